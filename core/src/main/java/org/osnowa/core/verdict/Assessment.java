package org.osnowa.core.verdict;

import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osnowa.core.cadastre.ParcelArea;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.diagnosis.Diagnosis;
import org.osnowa.core.diagnosis.Fault;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.mistake.MistakeCodes;
import org.osnowa.core.verdict.Reason.Kind;

/**
 * How far each point of one epoch can be relied on, and why. It begins with what the adjustment shows, and each further
 * piece of evidence gives a new one. A point passes unless there is a reason against it.
 */
public final class Assessment {
    /** This assessment has no reason against any point. */
    public static final Assessment NONE = new Assessment(new EnumMap<>(Verdict.class));

    /** With a sigma0 above this that nothing explains, no point can be relied on. */
    private static final double UNEXPLAINED = 3;

    /** For each verdict, the points that it applies to, with the first reason that was found. */
    private final EnumMap<Verdict, Map<String, Reason>> reasons;

    private Assessment(EnumMap<Verdict, Map<String, Reason>> reasons) {
        this.reasons = reasons;
    }

    /**
     * What an adjustment shows of its own points.
     *
     * @param unresolved the faults that are still in the result, each with its finding
     * @param detectableSigmas how many sigmas an error must be for the outlier test to find it
     * @param scaled whether the errors are scaled by sigma0, and so allow for a moderate misfit
     */
    public static Assessment of(
            Diagnosis diagnosis,
            Map<Fault, Statement> unresolved,
            PointField cofactors,
            double detectableSigmas,
            boolean scaled) {
        var effects = new ErrorEffects(diagnosis, cofactors);
        Assessment assessment = NONE;
        for (Map.Entry<Fault, Statement> fault : unresolved.entrySet()) {
            assessment = assessment.with(new Reason(Kind.MISTAKE, fault.getValue()), effects.of(fault.getKey()));
        }
        boolean unexplained = diagnosis.unexplained() > (scaled ? UNEXPLAINED : 1);
        return assessment
                .with(new Reason(Kind.ORIENTATION), effects.throughOrientations(unresolved.keySet()))
                .with(new Reason(Kind.IGNORED_HEIGHTS), effects.ofIgnoredHeights())
                .with(new Reason(Kind.UNDIAGNOSED_OUTLIER), effects.ofUndiagnosedOutliers())
                .with(new Reason(Kind.UNEXPLAINED_MISFIT), unexplained ? effects.computedPoints() : List.of())
                .with(new Reason(Kind.UNSEEN_ERROR), effects.ofUnseenErrors(detectableSigmas))
                .with(new Reason(Kind.NO_CHECKED_READING), effects.beyondCheckedReadings());
    }

    /** Adds a reason against some points. */
    public Assessment with(Reason reason, Collection<String> ids) {
        return ids.isEmpty()
                ? this
                : changing(reason.verdict(), points -> ids.forEach(id -> points.putIfAbsent(id, reason)));
    }

    /** Also doubts the points that warnings name. A diagnosed mistake is skipped, as its effect is already counted. */
    public Assessment withWarnings(List<Finding> findings) {
        Map<String, Reason> warned = new HashMap<>();
        for (Finding finding : findings) {
            if (finding.castsDoubt() && !(finding.statement() instanceof MistakeCodes.Cause)) {
                var reason = new Reason(Kind.WARNING, finding.statement());
                finding.subject().marked().forEach(id -> warned.putIfAbsent(id, reason));
            }
        }
        return changing(Verdict.DOUBTFUL, points -> warned.forEach(points::putIfAbsent));
    }

    /** Also doubts the points that another adjustment of them doubts. */
    public Assessment withDoubtsOf(Assessment other) {
        return changing(
                Verdict.DOUBTFUL, points -> other.reasonsFor(Verdict.DOUBTFUL).forEach(points::putIfAbsent));
    }

    /** Drops all doubts, for a survey whose misfit is put down to chance. */
    public Assessment withoutDoubts() {
        return changing(Verdict.DOUBTFUL, Map::clear);
    }

    /** Some points agree with an independent check, so they are no longer unchecked. Any doubt of them stays. */
    public Assessment confirming(Collection<String> ids) {
        return changing(Verdict.UNCHECKED, points -> ids.forEach(points::remove));
    }

    /** Some points are over their tolerances. */
    public Assessment failing(Collection<String> ids) {
        return with(new Reason(Kind.OVER_TOLERANCE), ids);
    }

    private Assessment changing(Verdict verdict, Consumer<Map<String, Reason>> change) {
        Map<String, Reason> points = new HashMap<>(reasonsFor(verdict));
        change.accept(points);
        var changed = new EnumMap<>(reasons);
        changed.put(verdict, points);
        return new Assessment(changed);
    }

    private Map<String, Reason> reasonsFor(Verdict verdict) {
        return reasons.getOrDefault(verdict, Map.of());
    }

    /** The gravest reason against a point; empty if it passes. */
    public Optional<Reason> reason(String id) {
        return gravest(id, Verdict.FAILED);
    }

    private Optional<Reason> gravest(String id, Verdict atMost) {
        Reason gravest = null;
        for (Map.Entry<Verdict, Map<String, Reason>> points : reasons.entrySet()) {
            if (points.getKey().compareTo(atMost) <= 0) {
                gravest = points.getValue().getOrDefault(id, gravest);
            }
        }
        return Optional.ofNullable(gravest);
    }

    public Verdict verdict(String id) {
        return reason(id).map(Reason::verdict).orElse(Verdict.PASSED);
    }

    /** Whether nothing checks a point, whatever else is held against it. */
    boolean isUnchecked(String id) {
        return reasonsFor(Verdict.UNCHECKED).containsKey(id);
    }

    /**
     * A parcel is as doubtful or unchecked as its worst corner, but fails only by its own tolerance.
     *
     * @param tolerance the largest sigma, as a share of the area
     */
    public Verdict ofParcel(ParcelArea parcel, double tolerance) {
        if (Double.isNaN(parcel.relativeSigma())) {
            return Verdict.DOUBTFUL;
        }
        return parcel.relativeSigma() > tolerance
                ? Verdict.FAILED
                : parcel.corners().stream()
                        .flatMap(id -> gravest(id, Verdict.DOUBTFUL).stream())
                        .map(Reason::verdict)
                        .reduce(Verdict.PASSED, Verdict::or);
    }
}
