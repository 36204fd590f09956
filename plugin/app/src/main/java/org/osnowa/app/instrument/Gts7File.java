package org.osnowa.app.instrument;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Tally;
import org.osnowa.core.network.Position;

/** Topcon's GTS-7: a keyword and fields between commas. One record names a point, and the next ones measure it. */
final class Gts7File extends RecordFile {
    private static final Set<String> WITHOUT_DATA = Set.of(
            "JOB", "DATE", "NAME", "INST", "SCALE", "ATMOS", "TEMP", "NOTE", "CTL", "MLM", "TopSURV", "TopSurv",
            "MAGNET");

    private record Shot(Entry at, Pointing pointing) {}

    private double unit = 1;
    private Reading.@Nullable AngleFormat angles;

    /** The next records are about this point, which may or may not be a target. */
    private String point = "";

    private boolean target;
    private boolean sighted;
    private String code = "";

    /** A measurement is held back, because an offset may follow it. */
    private @Nullable Shot shot;

    Gts7File(FieldText text, Intake intake) {
        super(text, intake);
    }

    @Override
    Tally.Use read(String line, Entry at) {
        String[] parts = line.strip().split("\\s+", 2);
        String keyword = parts[0];
        List<String> fields = List.of((parts.length > 1 ? parts[1] : "").split(",", -1));
        if (WITHOUT_DATA.contains(keyword) || keyword.startsWith("GTS-")) {
            return Tally.Use.NO_DATA;
        }
        if (keyword.equals("OFFSET") && shot != null) {
            Shot raw = shot;
            shot = null;
            double[] by = IntStream.range(0, 3)
                    .mapToDouble(i -> field(fields, i).isEmpty() ? 0 : length(fields, i))
                    .toArray();
            shot = new Shot(
                    raw.at,
                    Arrays.stream(by).allMatch(offset -> offset == 0)
                            ? raw.pointing
                            : raw.pointing.offset(by[0], by[1], by[2]));
            return Tally.Use.USED;
        }
        finish();
        switch (keyword) {
            case "UNITS" -> {
                if (!field(fields, 0).matches("[MF].*") || !field(fields, 1).matches("[DG].*")) {
                    throw unknownSetting(line, at);
                }
                unit = field(fields, 0).startsWith("M") ? 1 : intake.lengths.foot();
                angles = field(fields, 1).startsWith("D") ? Reading.AngleFormat.PACKED_DMS : Reading.AngleFormat.GON;
            }
            case "STN" -> {
                name(fields, false);
                setups.begin(point, Position.UNKNOWN, length(fields, 1), at);
                intake.mentioned.note(setups.station(), Position.UNKNOWN, code, at);
            }
            case "BKB" -> {
                name(fields.subList(0, 1), false);
                setups.orient(point, angle(fields, 2, at).turned(0), at);
            }
            case "BS", "FS", "SS" -> {
                name(fields, true);
                setups.targetHeight = field(fields, 1).isEmpty() ? setups.targetHeight : length(fields, 1);
            }
            case "XYZ" -> {
                var place = new Position(length(fields, 0), length(fields, 1), length(fields, 2));
                return usedIf(
                        (target || sighted)
                                ? setups.computed(point, place, code, at)
                                : setups.keyed(point, place, code, at));
            }
            case "HV", "SD", "HD" -> {
                Reading direction = angle(fields, 0, at).turned(0);
                shot = target
                        ? new Shot(
                                at,
                                keyword.equals("HD")
                                        ? Pointing.reduced(direction, length(fields, 1), length(fields, 2))
                                        : Pointing.of(direction, angle(fields, 1, at), length(fields, 2)))
                        : null;
                return usedIf(target);
            }
            default -> {
                // Whatever this record was about, the next measurement must not go to the point before it.
                name(List.of(), false);
                return Tally.Use.LEFT_OUT;
            }
        }
        return Tally.Use.USED;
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
        return setups.metres(number(field(fields, index)), unit);
    }

    private Reading angle(List<String> fields, int index, Entry at) {
        return angle(field(fields, index), angles, at);
    }
}
