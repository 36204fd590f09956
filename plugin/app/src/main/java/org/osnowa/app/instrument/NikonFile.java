package org.osnowa.app.instrument;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Reading.AngleFormat;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.ValueUnit;

/** Nikon's RAW, as Nikon, Trimble, Spectra and Ruide write it: fields between commas, with the units in comments. */
final class NikonFile extends RecordFile {
    private static final Pattern SETTING =
            Pattern.compile("(?i)\\s*(dist units|angle units|(?:zero )?va|coord order)\\s*:\\s*(.*?)\\s*");
    private static final Pattern INSTRUMENT_HEIGHT = Pattern.compile("TI\\s+INPUT.*\\bih\\s+([-\\d.]+).*");

    /** A backsight that reads further than this from its setting was read before the circle was set. */
    private static final double SAME_CIRCLE = 0.02 * Unit.DEG.size();

    private boolean elevations;
    private boolean eastFirst;
    private boolean named;
    private String backsight = "";
    private Reading setting = Reading.NONE;

    /** This sets the circle. It runs after the readings that were taken before the circle was set. */
    private @Nullable Runnable orient;

    NikonFile(DecodedText text, Intake intake) {
        super(text, intake);
    }

    @Override
    boolean isStamped(String line) {
        return line.matches("(SS|CP|SO|F1|F2),.*\\d:\\d\\d:\\d\\d.*");
    }

    @Override
    Use read(String line, Entry at) {
        List<String> fields = List.of(line.split(",", -1));
        String type = field(fields, 0);
        if (type.equals("CO")) {
            return readComment(line.substring(line.indexOf(',') + 1), at);
        }
        if (!type.matches("F[12]")) {
            finish();
        }
        return switch (type) {
            case "UP", "MP", "MC" -> usedIf(setups.keyed(field(fields, 1), position(fields), field(fields, 6), at));
            case "CC", "RE" -> usedIf(setups.computed(field(fields, 1), position(fields), field(fields, 6), at));
            case "ST" -> readStation(fields, at);
            case "SS", "F1", "F2" -> readShot(fields, 2, at);
            case "CP", "SO" -> readShot(fields, 3, at);
            default -> Use.LEFT_OUT;
        };
    }

    private Use readComment(String comment, Entry at) {
        Matcher stated = SETTING.matcher(comment);
        if (stated.matches()) {
            String value = Spelling.key(stated.group(2));
            switch (Spelling.key(stated.group(1))) {
                case "distunits" ->
                    unit = switch (value) {
                        case "metres", "meters", "metre", "meter" -> 1;
                        case "feet" -> intake.lengths.foot();
                        case "feetint", "intfeet", "ift" -> ValueUnit.FT.toBase(1);
                        case "feetus", "usfeet", "usft" -> ValueUnit.US_FT.toBase(1);
                        default -> throw unknownSetting(comment, at);
                    };
                case "angleunits" ->
                    angles = switch (value) {
                        case "dddmmss" -> AngleFormat.PACKED_DMS;
                        case "gons", "gon", "grads" -> AngleFormat.GON;
                        case "degrees" -> AngleFormat.DEG;
                        case "mils", "mil", "mils6400", "mil6400" -> AngleFormat.MIL;
                        default -> throw unknownSetting(comment, at);
                    };
                case "coordorder" -> eastFirst = value.startsWith("e");
                default -> elevations = !value.equals("zenith");
            }
            return Use.USED;
        }
        // A job without station records still notes where the circle was set, or the instrument set up anew.
        Matcher height = INSTRUMENT_HEIGHT.matcher(comment);
        boolean turned = comment.matches("TI\\s+(HOLD|Hz ?=).*");
        if (!turned && !height.matches()) {
            return Use.NO_DATA;
        }
        double given = turned ? setups.instrumentHeight : metres(height.group(1));
        if (!named && (turned || given != setups.instrumentHeight)) {
            setups.leave();
        } else if (turned) {
            setups.reorient();
        }
        setups.instrumentHeight = given;
        return Use.USED;
    }

    private Use readStation(List<String> fields, Entry at) {
        named = true;
        backsight = field(fields, 3);
        setting = reading(field(fields, 7), at);
        setups.begin(field(fields, 1), Position.UNKNOWN, metres(field(fields, 5)), at);
        orient = () -> setups.orient(backsight, setting, at);
        return Use.USED;
    }

    /** @param first the place of the target height, which the distance, the two angles, the time and the code follow */
    private Use readShot(List<String> fields, int first, Entry at) {
        String target = field(fields, 1);
        Reading direction = reading(field(fields, first + 2), at);
        Reading vertical = reading(field(fields, first + 3), at);
        double slope = metres(field(fields, first + 1));
        if (orient != null && target.isEmpty()) {
            return Use.NO_DATA;
        }
        if (orient != null
                && target.equals(backsight)
                && field(fields, 0).equals("F1")
                && !(Math.abs(Angles.wrap(direction.radians() - setting.radians())) > SAME_CIRCLE)) {
            orient = null;
        }
        setups.targetHeight = metres(field(fields, first));
        Reading zenith = orient != null && !(slope > 0) ? Reading.NONE : elevations ? vertical.fromZenith() : vertical;
        String code = field(fields, field(fields, first + 4).matches("[\\d:]*") ? first + 5 : first + 4);
        return usedIf(setups.sight(at, target, code, Pointing.of(direction.turned(0), zenith, slope)));
    }

    @Override
    void finish() {
        if (orient != null) {
            orient.run();
        }
        orient = null;
    }

    private Position position(List<String> fields) {
        var written = new Position(metres(field(fields, 3)), metres(field(fields, 4)), metres(field(fields, 5)));
        return eastFirst ? written : written.swapped();
    }
}
