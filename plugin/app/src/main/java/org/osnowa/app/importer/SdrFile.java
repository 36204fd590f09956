package org.osnowa.app.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.importer.ImportCodes.RecordCut;
import org.osnowa.app.importer.ImportCodes.SdrHeader;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.ValueUnit;

/**
 * Sokkia's SDR33. A record is a two-digit type, a two-letter derivation code, and fields of 16 characters. The header
 * ends in six digits: the units of angle, distance, pressure and temperature, the order of coordinates, and the
 * sense of angles.
 */
final class SdrFile {
    private static final int FIELD = 16;
    private static final int FLAGS = 40;
    private static final int VERTICAL_OPTION = 50;

    /** Types that carry nothing to adjust: collimation, atmosphere, scale, job, set, note. */
    private static final Set<String> IDLE = Set.of("04", "05", "06", "10", "12", "13");

    private final String name;
    private final Intake intake;
    private String line = "";
    private String flags = "";
    private boolean elevations;
    private String station = "";
    private String setup = "";
    private double instrumentHeight = Double.NaN;
    private double targetHeight = Double.NaN;

    /** The backsight record's reading, until it is known whether an observation repeats it. */
    private @Nullable Runnable pendingBacksight;

    private String backsight = "";

    SdrFile(String name, Intake intake) {
        this.name = name;
        this.intake = intake;
    }

    static boolean recognises(String start) {
        return start.matches("(?s)[\\s\\x02]*00[A-Z]{2}SDR.*");
    }

    void read(String text) {
        List<String> lines =
                text.replaceAll("[\\x02\\x1a]|\\x03\\d*", "").lines().toList();
        List<Integer> strange = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            line = lines.get(i);
            if (i == lines.size() - 1
                    && line.matches("0[2389].*")
                    && (line.length() - 4) % FIELD != 0
                    && text.endsWith(line)) {
                throw new BadInputException(Place.line(name, i + 1), new RecordCut());
            }
            try {
                if (!line.isBlank() && !understand(Entry.at(name, i + 1))) {
                    strange.add(i + 1);
                }
            } catch (NumberFormatException garbled) {
                strange.add(i + 1);
            }
        }
        flushBacksight();
        intake.notUnderstood(name, strange);
    }

    private boolean understand(Entry entry) {
        String type = line.length() < 4 ? "" : line.substring(0, 2);
        if (type.equals("00")) {
            readHeader(entry);
            return true;
        }
        if (flags.isEmpty() || (type.matches("0[2789]") && field(0).isEmpty())) {
            return false;
        }
        switch (type) {
            case "01" -> elevations = line.length() > VERTICAL_OPTION && line.charAt(VERTICAL_OPTION) == '2';
            case "02" -> {
                begin(field(0), length(4));
                intake.mention(station, position(), entry);
            }
            case "03" -> targetHeight = length(0);
            case "07" -> readBacksight(entry);
            case "08" -> intake.mention(field(0), position(), entry);
            case "09" -> {
                return readObservation(entry);
            }
            default -> {
                return IDLE.contains(type);
            }
        }
        return true;
    }

    private void readHeader(Entry entry) {
        String stripped = line.strip();
        flags = stripped.length() < FLAGS + 4 ? "" : stripped.substring(stripped.length() - 6);
        if (!stripped.startsWith("SDR33", 4) || !flags.matches("[1-4][1-3]\\d\\d[12][12]")) {
            throw new BadInputException(entry.place(), new SdrHeader());
        }
    }

    private void begin(String id, double height) {
        flushBacksight();
        station = id;
        setup = intake.newSetup();
        instrumentHeight = height;
    }

    /** Orienting anew may turn the circle, so it begins a set-up. */
    private void readBacksight(Entry entry) {
        Sighting.Reading reading = direction(3);
        begin(field(0), field(0).equals(station) ? instrumentHeight : Double.NaN);
        backsight = field(1);
        if (!backsight.isEmpty() && !backsight.equals(station)) {
            entry.with("station", station).with("target", backsight).with("setup", setup);
            pendingBacksight = () ->
                    new Sighting(intake, entry).add(reading, Sighting.Reading.NONE, Double.NaN, Double.NaN, Double.NaN);
        }
    }

    private void flushBacksight() {
        if (pendingBacksight != null) {
            pendingBacksight.run();
        }
        pendingBacksight = null;
    }

    /** MC records are readings after reduction: azimuths from mark to mark, not what was measured. */
    private boolean readObservation(Entry entry) {
        if (!line.substring(2, 4).matches("F1|F2|MD") || field(1).isEmpty() || field(1).equals(field(0))) {
            return false;
        }
        if (!field(0).equals(station)) {
            begin(field(0), Double.NaN);
        }
        Sighting.Reading vertical = angle(3);
        Sighting.Reading zenith = elevations
                ? new Sighting.Reading((circle(vertical) * 1.25 - vertical.value()) % circle(vertical), vertical.unit())
                : vertical;
        entry.with("station", station)
                .with("target", field(1))
                .with("setup", setup)
                .with("instrument_height", instrumentHeight)
                .with("target_height", targetHeight);
        Sighting.Reading direction = direction(4);
        if (field(1).equals(backsight) && direction.exists()) {
            pendingBacksight = null;
        }
        return new Sighting(intake, entry).add(direction, zenith, length(2), Double.NaN, Double.NaN);
    }

    private String field(int index) {
        int from = Math.min(line.length(), 4 + FIELD * index);
        return line.substring(from, Math.min(line.length(), from + FIELD)).strip();
    }

    private double number(int index) {
        return field(index).isEmpty()
                ? Double.NaN
                : Spelling.number(field(index)).orElseThrow(NumberFormatException::new);
    }

    private double length(int index) {
        return List.of(ValueUnit.M, ValueUnit.FT, ValueUnit.US_FT)
                .get(flags.charAt(1) - '1')
                .toBase(number(index));
    }

    private Position position() {
        boolean northFirst = flags.charAt(4) == '1';
        boolean whole = !Double.isNaN(length(1) + length(2));
        return whole
                ? new Position(length(northFirst ? 2 : 1), length(northFirst ? 1 : 2), length(3))
                : Position.UNKNOWN;
    }

    /** Quadrant bearings, the fourth unit, are only a way of showing degrees. */
    private Sighting.Reading angle(int index) {
        return switch (flags.charAt(0)) {
            case '2' -> new Sighting.Reading(number(index), Unit.GON);
            case '3' -> new Sighting.Reading(number(index) / 16, Unit.GON);
            default -> new Sighting.Reading(number(index), Unit.DEG);
        };
    }

    private Sighting.Reading direction(int index) {
        Sighting.Reading reading = angle(index);
        return flags.charAt(5) == '2'
                ? new Sighting.Reading(circle(reading) - reading.value(), reading.unit())
                : reading;
    }

    private static double circle(Sighting.Reading reading) {
        return reading.unit() == Unit.GON ? 400 : 360;
    }
}
