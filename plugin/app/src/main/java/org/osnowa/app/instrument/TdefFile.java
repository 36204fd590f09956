package org.osnowa.app.instrument;

import static org.osnowa.process.schema.Column.*;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.HeightsEllipsoidal;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.network.Position;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.ValueUnit;

/** Trimble's exchange format: sections of "key=value" lines, of which the stations and the GNSS vectors are read. */
final class TdefFile extends RecordFile {
    /** The fields of a vector give the upper triangle of its covariance in this order. */
    static final List<String> COVARIANCES = List.of("xx", "xy", "xz", "yy", "yz", "zz");

    private static final Pattern DEGREES = Pattern.compile("(-?[\\d.]+)([NSEW]?)");
    private static final int ENABLED_FIELD = 22;

    private final Map<String, String> general = new HashMap<>(Map.of("Separator", ":", "MissingValue", "?"));
    private String section = "";

    TdefFile(DecodedText text, Intake intake) {
        super(text, intake);
    }

    @Override
    boolean isStamped(String line) {
        return line.startsWith("Vector=");
    }

    @Override
    boolean isCut(String line, List<String> earlier) {
        return line.startsWith("Vector=")
                ? fields(line).size() <= ENABLED_FIELD
                : line.startsWith("Station=") && fields(line).size() < 7;
    }

    private List<String> fields(String text) {
        return Arrays.stream(text.split(Pattern.quote(general.getOrDefault("Separator", ":")), -1))
                .map(field -> field.strip().equals(general.get("MissingValue")) ? "" : field)
                .toList();
    }

    @Override
    Use read(String line, Entry at) {
        String[] parts = line.strip().split("=", 2);
        if (parts[0].startsWith("[")) {
            section = parts[0];
            return Use.NO_DATA;
        }
        if (parts.length == 2 && section.equals("[General]")) {
            if (!parts[1].isEmpty()) {
                general.put(parts[0], parts[1]);
            }
            return Use.NO_DATA;
        }

        List<String> fields = fields(parts[parts.length - 1]);
        return switch (parts[0]) {
            case "Station" -> usedIf(readStation(fields, at));
            case "Vector" -> usedIf(readVector(fields, at));
            // Coordinates of unknown quality are a receiver's rough ones.
            case "LLCoord" -> field(fields, 7).equals("U") ? Use.NO_DATA : Use.LEFT_OUT;
            default -> Use.LEFT_OUT;
        };
    }

    /** A station gets its height above the ellipsoid, because that is the height which goes with vectors. */
    private boolean readStation(List<String> fields, Entry at) {
        String id = field(fields, 2);
        if (id.isEmpty()) {
            return false;
        }
        Position place = Position.UNKNOWN;
        if (!field(fields, 3).isEmpty()) {
            require("AngularUnits", "degrees", at);
            double height = number(field(fields, 5)) * unitOf("ElevationHeightUnits", at);
            place = intake.geographic(degrees(field(fields, 4)), degrees(field(fields, 3)), height, at);
            if (place.hasHeight()) {
                intake.sayOnce(new HeightsEllipsoidal(name));
            }
        }
        intake.mentioned.note(id, place, "", at);
        return true;
    }

    private static double degrees(String field) {
        Matcher parts = DEGREES.matcher(field);
        if (!parts.matches()) {
            throw new NumberFormatException(field);
        }
        return number(parts.group(1)) * (parts.group(2).matches("[SW]") ? -1 : 1);
    }

    private boolean readVector(List<String> fields, Entry at) {
        require("GPSVectors", "MarkToMark", at);
        double metres = unitOf("DistanceUnits", at);
        at.with(STATION, field(fields, 2))
                .with(TARGET, field(fields, 3))
                .with(ENABLED, field(fields, ENABLED_FIELD).equals("D") ? false : null);
        for (int i = 0; i < 3; i++) {
            at.with("d_" + "xyz".charAt(i), metres * number(field(fields, 4 + i)));
        }
        for (int i = 0; i < COVARIANCES.size(); i++) {
            at.with("cov_" + COVARIANCES.get(i) + "_mm2", 1e6 * metres * metres * number(field(fields, 7 + i)));
        }
        return intake.addVector(at);
    }

    private void require(String key, String value, Entry at) {
        if (!general.getOrDefault(key, value).equalsIgnoreCase(value)) {
            throw unknownSetting(key + "=" + general.get(key), at);
        }
    }

    private double unitOf(String key, Entry at) {
        return switch (Spelling.key(general.getOrDefault(key, "meters"))) {
            case "meters", "metres" -> 1;
            case "ussurveyfeet", "usfeet", "sfeet" -> ValueUnit.US_FT.toBase(1);
            case "internationalfeet", "feet", "ifeet" -> ValueUnit.FT.toBase(1);
            default -> throw unknownSetting(key + "=" + general.get(key), at);
        };
    }
}
