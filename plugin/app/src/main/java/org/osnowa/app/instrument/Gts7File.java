package org.osnowa.app.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Reading.AngleFormat;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.network.Position;

/** Topcon's GTS-7: a keyword and fields between commas. One record names a point, and the next ones measure it. */
final class Gts7File extends RecordFile {
    private static final Set<String> WITHOUT_DATA = Set.of(
            "JOB", "DATE", "NAME", "INST", "SCALE", "ATMOS", "TEMP", "NOTE", "CTL", "MLM", "TopSURV", "TopSurv",
            "MAGNET");

    private record Shot(Entry at, Pointing pointing) {}

    /** The next records are about this point, which may or may not be a target. */
    private String point = "";

    private boolean target;
    private boolean sighted;
    private String code = "";

    /** A measurement is held back, because an offset may follow it. */
    private @Nullable Shot shot;

    Gts7File(DecodedText text, Intake intake) {
        super(text, intake);
    }

    @Override
    Use read(String line, Entry at) {
        String[] parts = line.strip().split("\\s+", 2);
        String keyword = parts[0];
        List<String> fields = List.of((parts.length > 1 ? parts[1] : "").split(",", -1));
        if (WITHOUT_DATA.contains(keyword) || keyword.startsWith("GTS-")) {
            return Use.NO_DATA;
        }
        if (keyword.equals("OFFSET") && shot != null) {
            Shot raw = shot;
            shot = null;
            double[] by = IntStream.range(0, 3)
                    .mapToDouble(i -> field(fields, i).isEmpty() ? 0 : length(fields, i))
                    .toArray();
            boolean none = Arrays.stream(by).allMatch(offset -> offset == 0);
            shot = none ? raw : new Shot(raw.at, raw.pointing.offset(by[0], by[1], by[2]));
            return Use.USED;
        }
        finish();
        switch (keyword) {
            case "UNITS" -> {
                if (!field(fields, 0).matches("[MF].*") || !field(fields, 1).matches("[DG].*")) {
                    throw unknownSetting(line, at);
                }
                unit = field(fields, 0).startsWith("M") ? 1 : intake.lengths.foot();
                angles = field(fields, 1).startsWith("D") ? AngleFormat.PACKED_DMS : AngleFormat.GON;
            }
            case "STN" -> {
                name(fields, false);
                setups.begin(point, Position.UNKNOWN, length(fields, 1), at);
                intake.mentioned.note(setups.station(), Position.UNKNOWN, code, at);
            }
            case "BKB" -> {
                name(fields.subList(0, 1), false);
                setups.orient(point, reading(field(fields, 2), at).turned(0), at);
            }
            case "BS", "FS", "SS" -> {
                name(fields, true);
                setups.targetHeight = field(fields, 1).isEmpty() ? setups.targetHeight : length(fields, 1);
            }
            case "XYZ" -> {
                var place = new Position(length(fields, 0), length(fields, 1), length(fields, 2));
                return point(!target && !sighted, point, place, code, at);
            }
            case "HV", "SD", "HD" -> {
                Reading direction = reading(field(fields, 0), at).turned(0);
                if (target) {
                    Pointing pointing = keyword.equals("HD")
                            ? Pointing.reduced(direction, length(fields, 1), length(fields, 2))
                            : Pointing.of(direction, reading(field(fields, 1), at), length(fields, 2));
                    shot = new Shot(at, pointing);
                }
                return usedIf(target);
            }
            default -> {
                // Whatever this record was about, the next measurement must not go to the point before it.
                name(List.of(), false);
                return Use.LEFT_OUT;
            }
        }
        return Use.USED;
    }

    private void name(List<String> fields, boolean aimedAt) {
        point = field(fields, 0);
        code = field(fields, 2);
        target = aimedAt;
        sighted = intake.mentioned.contains(point) && !intake.mentioned.isKeyed(point);
    }

    @Override
    void finish() {
        if (shot != null && !setups.sight(shot.at, point, code, shot.pointing)) {
            intake.leaveOut(shot.at);
        }
        shot = null;
    }

    private double length(List<String> fields, int index) {
        return metres(field(fields, index));
    }
}
