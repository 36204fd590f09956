package org.osnowa.app.instrument;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.MetresAssumed;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Reading.AngleFormat;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.ValueUnit;

/** Carlson's RW5, and the TDS raw format that it extends: each field begins with its name, and a note with two dashes. */
final class Rw5File extends RecordFile {
    private static final Pattern BEARING = Pattern.compile("([NS])\\s*([\\d.]+)\\s*([EW])");

    private Map<String, String> fields = Map.of();
    private boolean hasUnit;

    /** These are the circle's reading on the backsight and the backsight's azimuth, in radians. */
    private double circle;

    private double azimuth;

    Rw5File(DecodedText text, Intake intake) {
        super(text, intake);
    }

    @Override
    Use read(String line, Entry at) {
        // The mode holds even where it has been made a comment.
        String[] parts = line.strip().replaceFirst("^--(?=MO,)", "").split(",?--", 2);
        if (parts[0].isEmpty()) {
            return Use.NO_DATA;
        }
        List<String> written = List.of(parts[0].split(",", -1));
        fields = new HashMap<>();
        written.stream()
                .skip(1)
                .filter(field -> field.length() >= 2)
                .forEach(field -> fields.put(
                        field.substring(0, 2).strip(), field.substring(2).strip()));
        String code = parts.length > 1 ? parts[1].strip() : "";
        switch (written.get(0)) {
            case "MO" -> readMode(line, at);
            case "SP", "GS", "AP" -> {
                return point(written.get(0).equals("SP"), text("PN"), position(), code, at);
            }
            case "OC" -> {
                setups.begin(text("OP").isEmpty() ? text("PN") : text("OP"), position(), setups.instrumentHeight, at);
                intake.mentioned.note(setups.station(), Position.UNKNOWN, code, at);
                circle = 0;
                azimuth = 0;
            }
            case "LS" -> {
                setups.instrumentHeight = has("HI") ? length("HI") : setups.instrumentHeight;
                setups.targetHeight = has("HR") ? length("HR") : setups.targetHeight;
            }
            case "BK" -> {
                occupy(at);
                circle = angle("BC", at).radians();
                azimuth = angle("BS", at).radians();
                setups.orient(text("BP"), angle("BC", at), at);
            }
            case "SS", "TR", "BD", "BR", "FD", "FR", "RB", "RF", "SK" -> {
                occupy(at);
                setups.targetHeight = has("HR") ? length("HR") : setups.targetHeight;
                return usedIf(setups.sight(at, has("FP") ? text("FP") : text("BP"), code, pointing(at)));
            }
            case "RS" -> setups.resect(at, text("PN"), pointing(at));
            // An offset's readings are skipped, because the shot that results from them follows.
            case "JB", "OF" -> {
                return Use.NO_DATA;
            }
            default -> {
                return Use.LEFT_OUT;
            }
        }
        return Use.USED;
    }

    private void readMode(String line, Entry at) {
        if (!text("UN").matches("[012]") || !text("AU").matches("[01]?")) {
            throw unknownSetting(line, at);
        }
        unit = List.of(ValueUnit.FT, ValueUnit.M, ValueUnit.US_FT)
                .get(Integer.parseInt(text("UN")))
                .toBase(1);
        hasUnit = true;
        angles = text("AU").equals("1") ? AngleFormat.GON : AngleFormat.PACKED_DMS;
    }

    private void occupy(Entry at) {
        double height = setups.instrumentHeight;
        setups.occupy(text("OP"), at);
        setups.instrumentHeight = height;
    }

    private Pointing pointing(Entry at) {
        Reading direction = direction(at);
        if (has("CE") && has("HD")) {
            return Pointing.reduced(direction, length("HD"), length("CE"));
        }
        Reading zenith = has("VA") ? angle("VA", at).fromZenith() : angle("ZE", at);
        return new Pointing(direction, zenith, length("SD"), length("HD"), Double.NaN);
    }

    /** Converts any kind of recorded angle to the reading of the circle. */
    private Reading direction(Entry at) {
        if (has("AR") || has("CR")) {
            return angle(has("AR") ? "AR" : "CR", at);
        }
        if (has("AL")) {
            return angle("AL", at).clockwise();
        }
        if (has("DR") || has("DL")) {
            return (has("DR") ? angle("DR", at) : angle("DL", at).clockwise()).turned(circle + Math.PI);
        }
        Matcher bearing = BEARING.matcher(text("BR"));
        Reading grid = angle("AZ", at);
        if (bearing.matches()) {
            boolean north = bearing.group(1).equals("N");
            fields.put("BR", bearing.group(2));
            Reading within = angle("BR", at);
            grid = (north == bearing.group(3).equals("E") ? within : within.clockwise()).turned(north ? 0 : Math.PI);
        }
        if (grid.exists() && Double.isNaN(circle - azimuth)) {
            throw new NumberFormatException("no azimuth of the backsight");
        }
        return grid.turned(circle - azimuth);
    }

    private boolean has(String field) {
        return !text(field).isEmpty();
    }

    private String text(String field) {
        return fields.getOrDefault(field, "");
    }

    private Position position() {
        return new Position(length("E"), length("N"), length("EL"));
    }

    private double length(String field) {
        if (!hasUnit) {
            hasUnit = true;
            intake.say(new MetresAssumed(name));
        }
        return metres(text(field));
    }

    private Reading angle(String field, Entry at) {
        return reading(text(field), at);
    }
}
