package org.osnowa.core.diagnosis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.RobustFit;
import org.osnowa.core.mistake.Hypothesis;
import org.osnowa.core.mistake.HypothesisScore;
import org.osnowa.core.mistake.MistakeCodes.AngleUnit;
import org.osnowa.core.mistake.MistakeCodes.AxesSwapped;
import org.osnowa.core.mistake.MistakeCodes.Blunder;
import org.osnowa.core.mistake.MistakeCodes.CircleReset;
import org.osnowa.core.mistake.MistakeCodes.CircleTurned;
import org.osnowa.core.mistake.MistakeCodes.ConstantOff;
import org.osnowa.core.mistake.MistakeCodes.ControlOff;
import org.osnowa.core.mistake.MistakeCodes.ControlPoint;
import org.osnowa.core.mistake.MistakeCodes.DistanceConstant;
import org.osnowa.core.mistake.MistakeCodes.DistanceScale;
import org.osnowa.core.mistake.MistakeCodes.HeightOff;
import org.osnowa.core.mistake.MistakeCodes.Inquiry;
import org.osnowa.core.mistake.MistakeCodes.InstrumentHeight;
import org.osnowa.core.mistake.MistakeCodes.Mirrored;
import org.osnowa.core.mistake.MistakeCodes.Misfit;
import org.osnowa.core.mistake.MistakeCodes.OtherPoint;
import org.osnowa.core.mistake.MistakeCodes.Remedy;
import org.osnowa.core.mistake.MistakeCodes.ScaleOff;
import org.osnowa.core.mistake.MistakeCodes.SlipKind;
import org.osnowa.core.mistake.MistakeCodes.Standing;
import org.osnowa.core.mistake.MistakeCodes.TargetHeight;
import org.osnowa.core.mistake.MistakeCodes.UnitOff;
import org.osnowa.core.mistake.MistakeCodes.WrongId;
import org.osnowa.core.mistake.MistakeCodes.WrongReading;
import org.osnowa.core.mistake.MistakeCodes.WrongSight;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.NetworkCodes.Reading;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.ObservationType;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Sight;
import org.osnowa.core.network.Unit;
import org.osnowa.core.progress.Progress;

/** Turns a diagnosis into findings: one for each kind of cause that a fault could have. */
public final class MistakeFindings {
    /** A corrected reading must fit to this many sigmas of the error's estimate. */
    private static final double FITS = 4;

    /** A slip is only told from a blunder of any other size when it is this many sigmas large. */
    private static final double TELLS_A_SLIP = 20;

    /** Where so many readings fit equally well, a finding of its own would lend any other rival a weight that it lacks. */
    private static final int TOO_MANY_TO_TELL = 5;

    private static final int MOST_MISFITS = 20;

    private final Diagnosis diagnosis;
    private final Network network;

    public MistakeFindings(Diagnosis diagnosis) {
        this.diagnosis = diagnosis;
        network = diagnosis.fit.network();
    }

    /**
     * The findings of one fault, the likeliest cause first.
     *
     * @param removable whether to say that snooping would leave it out
     */
    public List<Finding> of(Fault fault, Remedy remedy, boolean removable) {
        Map<Function<Inquiry, Statement>, List<Statement>> byKind = new LinkedHashMap<>();
        Map<String, Function<Inquiry, Statement>> kinds = new HashMap<>();
        List<Hypothesis> readings = fault.rivals().stream()
                .map(HypothesisScore::hypothesis)
                .filter(Hypothesis.Readings.class::isInstance)
                .toList();
        for (HypothesisScore rival : fault.rivals()) {
            Function<Inquiry, Statement> kind =
                    kindOf(readings.size() < TOO_MANY_TO_TELL ? rival.hypothesis() : readings.get(0), removable);
            var blank = new Inquiry(Standing.RIVAL, List.of(), List.of(), 0, remedy);
            byKind.computeIfAbsent(
                            kinds.computeIfAbsent(kind.apply(blank).code(), code -> kind), unseen -> new ArrayList<>())
                    .add(suspect(rival));
        }
        Standing standing = fault.rivals().size() > 1
                ? Standing.AMONG_RIVALS
                : diagnosis.isCertain(fault) ? Standing.CERTAIN : Standing.LIKELY;
        List<Statement> others =
                byKind.values().stream().skip(1).flatMap(List::stream).toList();
        List<Finding> findings = new ArrayList<>();
        byKind.forEach((kind, suspects) -> findings.add(Finding.of(kind.apply(
                findings.isEmpty()
                        ? new Inquiry(standing, suspects, others, fault.sigmas(), remedy)
                        : new Inquiry(Standing.RIVAL, suspects, List.of(), fault.sigmas(), remedy)))));
        return findings;
    }

    /** The readings that are farthest off a solution that gross errors do not bend. */
    public static List<Misfit> worst(Fit fit, Progress progress) {
        Fit robust = RobustFit.ignoringGrossErrors(fit, progress);
        boolean anyGross = !robust.grossErrors().isEmpty();
        return IntStream.range(0, fit.network().observations().size())
                .filter(row -> !anyGross || robust.sigmasOff(row) > Fit.GROSS)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -robust.sigmasOff(row)))
                .limit(MOST_MISFITS)
                .map(row -> misfit(robust, row))
                .toList();
    }

    /** A reading, with how far it is off a fit. */
    public static Misfit misfit(Fit fit, int row) {
        Observation reading = fit.network().observations().get(row);
        return new Misfit(reading.reading(), reading.off(fit.equations().misclosures[row]));
    }

    private static Function<Inquiry, Statement> kindOf(Hypothesis hypothesis, boolean removable) {
        if (hypothesis instanceof Hypothesis.Height height) {
            return height.instrument() ? InstrumentHeight::new : TargetHeight::new;
        }
        return requireNonNull(Map.<Class<?>, Function<Inquiry, Statement>>of(
                        Hypothesis.Readings.class, found -> new Blunder(found, removable),
                        Hypothesis.OtherId.class, WrongId::new,
                        Hypothesis.Control.class, ControlPoint::new,
                        Hypothesis.Constant.class, DistanceConstant::new,
                        Hypothesis.Scale.class, DistanceScale::new,
                        Hypothesis.Circle.class, CircleReset::new,
                        Hypothesis.Mirror.class, AxesSwapped::new,
                        Hypothesis.OtherUnit.class, AngleUnit::new)
                .get(hypothesis.getClass()));
    }

    private Statement suspect(HypothesisScore score) {
        Hypothesis hypothesis = score.hypothesis();
        int[] rows = hypothesis.rows();
        double[] sizes = score.sizes();
        Observation first = network.observations().get(rows[0]);
        if (hypothesis instanceof Hypothesis.Readings wrong) {
            Map<ObservationType, Misfit> ofType = new LinkedHashMap<>();
            for (int k = 0; k < rows.length; k++) {
                ofType.putIfAbsent(
                        network.observations().get(rows[k]).type(),
                        misfit(rows[k], wrong.error(diagnosis.fit, sizes, k)));
            }
            List<Misfit> misfits = List.copyOf(ofType.values());
            return rows.length > 1
                    ? new WrongSight(readings(rows), misfits)
                    : new WrongReading(
                            first.reading(),
                            misfits.get(0).error(),
                            slip(first, misfits.get(0).error().value(), score.explained()));
        }
        if (hypothesis instanceof Hypothesis.OtherId other) {
            return new OtherPoint(
                    other.end(), network.id(other.booked()), network.named(other.fitting()), readings(rows));
        }
        if (hypothesis instanceof Hypothesis.Control control) {
            return controlOff(control, sizes, score.rank());
        }
        if (hypothesis instanceof Hypothesis.Height height) {
            Sight sight = first.sight();
            return new HeightOff(
                    height.instrument(),
                    PointIds.of(height.instrument() ? sight.station() : sight.target()),
                    height.instrument() ? sight.instrumentHeight() : sight.targetHeight(),
                    sizes[0],
                    first.reading(),
                    readings(rows));
        }
        if (hypothesis instanceof Hypothesis.Constant constant) {
            return new ConstantOff(network.named(constant.stations()), network.named(constant.target()), sizes[0]);
        }
        if (hypothesis instanceof Hypothesis.Scale) {
            return new ScaleOff(sizes[0] / (1 - sizes[0]), network.reductions().reducesDistances());
        }
        if (hypothesis instanceof Hypothesis.Circle circle) {
            return new CircleTurned(
                    network.named(network.station(rows[0])),
                    first.reading(),
                    first.off(sizes[0]),
                    readings(circle.unsure()));
        }
        return hypothesis instanceof Hypothesis.OtherUnit unit ? new UnitOff(unit.marked()) : new Mirrored();
    }

    private Misfit misfit(int row, double error) {
        Observation reading = network.observations().get(row);
        return new Misfit(reading.reading(), reading.off(error));
    }

    private List<Reading> readings(int[] rows) {
        return Arrays.stream(rows)
                .mapToObj(row -> network.observations().get(row).reading())
                .toList();
    }

    /** Where the survey sees only one component of the shift, it has no size to give. */
    private ControlOff controlOff(Hypothesis.Control control, double[] sizes, int rank) {
        PointIds point = network.named(control.point());
        if (control.height()) {
            return new ControlOff(point, Double.NaN, Double.NaN, sizes[0], false);
        }
        Position given = control.given();
        double fromSwapped =
                given.swapped().planeDistance(new Position(given.east() - sizes[0], given.north() - sizes[1], 0));
        return rank < 2
                ? new ControlOff(point, Double.NaN, Double.NaN, Double.NaN, false)
                : new ControlOff(
                        point,
                        sizes[0],
                        sizes[1],
                        Double.NaN,
                        fromSwapped < Math.min(1, 0.01 * Math.hypot(sizes[0], sizes[1])));
    }

    /** The way of booking a reading that would give just this error, if there is one. */
    private static @Nullable SlipKind slip(Observation observation, double error, double explained) {
        double reading = observation.value();
        Map<SlipKind, Double> corrections = new EnumMap<>(SlipKind.class);
        if (observation.type().isAngular()) {
            boolean degrees = observation.source().unit() == Unit.DEG;
            corrections.put(
                    degrees ? SlipKind.GON_AS_DEGREES : SlipKind.DEGREES_AS_GON,
                    degrees ? reading * 0.9 : reading / 0.9);
            corrections.put(SlipKind.FACE_TWO, reading + Math.PI);
        }
        if (observation.type() == ObservationType.ANGLE) {
            corrections.put(SlipKind.ENDS_SWAPPED, -reading);
        } else if (observation.type() == ObservationType.ZENITH) {
            corrections.put(SlipKind.ELEVATION, Math.PI / 2 - reading);
        } else if (observation.type() == ObservationType.HEIGHT_DIFFERENCE) {
            corrections.put(SlipKind.SIGN, -reading);
        }
        double tolerance = FITS * Math.max(2 * observation.sigma(), Math.abs(error) / Math.sqrt(explained));
        return corrections.entrySet().stream()
                .filter(own -> explained > TELLS_A_SLIP * TELLS_A_SLIP
                        && Math.abs(observation.withValue(own.getValue()).minus(reading - error)) < tolerance)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }
}
