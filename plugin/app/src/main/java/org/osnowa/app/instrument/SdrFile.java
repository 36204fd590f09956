package org.osnowa.app.instrument;

import java.util.List;
import java.util.Set;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.SdrHeader;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Reading.AngleFormat;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.ValueUnit;

/**
 * Sokkia's SDR33. A record is a two-digit type, a two-letter derivation code, and fields of 16 characters. The header
 * ends in six digits: the units of angle, distance, pressure and temperature, the order of coordinates, and the sense of
 * angles.
 */
final class SdrFile extends RecordFile {
    private static final int FIELD = 16;
    private static final int FLAGS = 40;
    private static final int VERTICAL_OPTION = 50;

    /** These types carry nothing to adjust: collimation, atmosphere, scale, job, set and note. */
    private static final Set<String> WITHOUT_DATA = Set.of("04", "05", "06", "10", "12", "13");

    /** Quadrant bearings, the fourth unit, are only a way of showing degrees. */
    private static final List<AngleFormat> ANGLES =
            List.of(AngleFormat.DEG, AngleFormat.GON, AngleFormat.MIL, AngleFormat.DEG);

    private String line = "";
    private String flags = "";
    private boolean elevations;

    SdrFile(DecodedText text, Intake intake) {
        super(text, intake);
    }

    @Override
    boolean isCut(String last, List<String> earlier) {
        return last.matches("0[2389].*") && (last.length() - 4) % FIELD != 0;
    }

    @Override
    Use read(String record, Entry at) {
        line = record;
        String type = line.length() < 4 ? "" : line.substring(0, 2);
        if (type.equals("00")) {
            readHeader(at);
            return Use.NO_DATA;
        }
        if (flags.isEmpty() || (type.matches("0[2789]") && field(0).isEmpty())) {
            return Use.LEFT_OUT;
        }
        // The sightings of a resection are written as notes, before their station is known.
        if (line.matches("13(F1|F2|MD).*")) {
            setups.resect(at, field(1), pointing());
            return Use.USED;
        }
        switch (type) {
            case "01" -> elevations = line.length() > VERTICAL_OPTION && line.charAt(VERTICAL_OPTION) == '2';
            case "02" -> {
                setups.begin(field(0), position(), metres(field(4)), at);
                intake.mentioned.note(field(0), Position.UNKNOWN, field(5), at);
            }
            case "03" -> setups.targetHeight = metres(field(0));
            case "07" -> {
                setups.occupy(field(0), at);
                setups.orient(field(1), direction(3), at);
            }
            case "08" -> {
                return point(line.startsWith("08KI"), field(0), position(), field(4), at);
            }
            case "09" -> {
                // MC records are readings after reduction: azimuths from mark to mark, not what was measured.
                if (!line.matches("09(F1|F2|MD).*") || field(1).isEmpty() || field(1).equals(field(0))) {
                    return Use.LEFT_OUT;
                }
                setups.occupy(field(0), at);
                return usedIf(setups.sight(at, field(1), field(5), pointing()));
            }
            default -> {
                return WITHOUT_DATA.contains(type) ? Use.NO_DATA : Use.LEFT_OUT;
            }
        }
        return Use.USED;
    }

    private void readHeader(Entry entry) {
        String stripped = line.strip();
        flags = stripped.length() < FLAGS + 4 ? "" : stripped.substring(stripped.length() - 6);
        if (!stripped.startsWith("SDR33", 4) || !flags.matches("[1-4][1-3]\\d\\d[12][12]")) {
            throw new BadInputException(entry.place(), new SdrHeader());
        }
        unit = List.of(1.0, intake.lengths.foot(), ValueUnit.US_FT.toBase(1)).get(flags.charAt(1) - '1');
    }

    private Pointing pointing() {
        return Pointing.of(direction(4), elevations ? angle(3).fromZenith() : angle(3), metres(field(2)));
    }

    private String field(int index) {
        int from = Math.min(line.length(), 4 + FIELD * index);
        return line.substring(from, Math.min(line.length(), from + FIELD)).strip();
    }

    private Position position() {
        var written = new Position(metres(field(1)), metres(field(2)), metres(field(3)));
        return flags.charAt(4) == '1' ? written.swapped() : written;
    }

    private Reading angle(int index) {
        return ANGLES.get(flags.charAt(0) - '1').of(number(field(index)));
    }

    private Reading direction(int index) {
        return flags.charAt(5) == '2' ? angle(index).clockwise() : angle(index);
    }
}
