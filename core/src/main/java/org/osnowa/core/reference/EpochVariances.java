package org.osnowa.core.reference;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.osnowa.core.congruence.DisplacementCodes.ResidualsTooSmall;
import org.osnowa.core.congruence.DisplacementCodes.VariancesDiffer;
import org.osnowa.core.congruence.DisplacementSettings;
import org.osnowa.core.congruence.Epoch;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.datum.PointField;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.motion.PointTrack;
import org.osnowa.core.motion.Scatter;
import org.osnowa.core.reference.SeriesCodes.EpochSetAside;
import org.osnowa.core.reference.SeriesCodes.FitsBadly;
import org.osnowa.core.reference.SeriesCodes.ScatterUnknown;
import org.osnowa.core.reference.SeriesCodes.SigmaFromScatter;
import org.osnowa.core.reference.SeriesCodes.SigmasBelowScatter;
import org.osnowa.core.reference.SeriesCodes.VariancePooled;
import org.osnowa.core.statistics.VarianceFactor;

/** Settles how accurate the epochs are: from their own fits, and then from how the points scatter between them. */
public final class EpochVariances {
    /** An epoch whose sigma0 is this many times the usual one has a mistake in it. */
    private static final double ILL_FITTING = 3;

    /** It takes this many epochs for the scatter to overrule given sigmas. Missing sigmas are estimated from fewer. */
    private static final int EPOCHS_TO_OVERRULE_SIGMAS = 8;

    private static final double SCATTER_LEVEL = 0.02;

    public final Series series;

    /** The parts whose sigmas neither a fit nor a long series has put to the test. */
    final Set<Part> untested = EnumSet.noneOf(Part.class);

    private final List<Epoch> given;
    private final Findings findings;
    private final VariancePool plane;
    private final VariancePool height;

    public EpochVariances(
            List<Epoch> given, DisplacementSettings settings, SeriesSettings seriesSettings, Findings findings) {
        this.given = given;
        this.findings = findings;
        plane = VariancePool.of(given, Part.PLANE, settings.confidence());
        height = VariancePool.of(given, Part.HEIGHT, settings.confidence());
        var replacements = new Replacements(seriesSettings.replacements(), given);
        List<Epoch> epochs = new ArrayList<>();
        for (int k = 0; k < given.size(); k++) {
            PointField shifted = replacements.shift(given.get(k).cofactors(), k, -1);
            epochs.add(given.get(k).with(shifted.scaled(plane.factors()[k], height.factors()[k])));
        }
        var pooled = new Series(epochs, settings, replacements, plane.test(), height.test());
        List<Part> parts = pooled.parts();
        parts.forEach(part -> checkFits(part, epochs, pooled.level()));
        Series scaled = pooled.with(epochs);
        for (Part part : parts) {
            scaled = byScatter(scaled, part, seriesSettings.sigmas());
        }
        series = scaled;
    }

    /**
     * Reports the epochs that fit worse than the rest, and sets aside those that fit far worse. The first and the
     * latest are what the user asked about, so they always stay.
     */
    private void checkFits(Part part, List<Epoch> epochs, double level) {
        VariancePool pool = part == Part.HEIGHT ? height : plane;
        double usual = Math.sqrt(pool.pooled().value());
        pool.worse().forEach((epoch, chance) -> {
            double sigma0 = Math.sqrt(given.get(epoch).variance(part).value());
            Statement said = new VariancesDiffer(part, usual, sigma0);
            boolean between = epoch > 0 && epoch < given.size() - 1;
            if (between && chance < level / 10 && sigma0 > ILL_FITTING * Math.max(1, usual)) {
                epochs.set(epoch, epochs.get(epoch).without(part));
                said = new EpochSetAside(new FitsBadly(part, usual, sigma0));
            }
            findings.in(given.get(epoch).label()).say(said);
        });
        if (given.size() > 2 && pool.test().isEstimated()) {
            findings.say(new VariancePooled(part, usual, (int) pool.pooled().degreesOfFreedom()));
        }
        if (given.stream()
                .filter(epoch -> epoch.cautious().isEmpty()
                        && (given.size() == 2 || !pool.test().isEstimated()))
                .map(epoch -> epoch.variance(part))
                .anyMatch(factor -> factor.isEstimated() && !factor.isMeasured())) {
            findings.say(new ResidualsTooSmall(part));
        }
    }

    private Series byScatter(Series pooled, Part part, SeriesSettings.Sigmas sigmas) {
        boolean missing = sigmas == SeriesSettings.Sigmas.MISSING;
        if (!missing && pooled.size() < EPOCHS_TO_OVERRULE_SIGMAS) {
            if (!pooled.test(part).isEstimated()) {
                untested.add(part);
            }
            return pooled;
        }
        List<String> candidates = pooled.candidates(part);
        // A change of scale must not count as scatter, because it has a test of its own.
        Series free = pooled.holdsScale() && candidates.size() > 2 ? pooled.freeingScale() : pooled;
        List<String> ids = missing ? List.copyOf(pooled.points.keySet()) : candidates;
        Set<String> carrying = Set.copyOf(candidates);
        Tracks tracks =
                Tracks.of(free, free.epochs, ids).laidOver(part, (epoch, i) -> carrying.contains(ids.get(i / 3)));
        Series scaled = pooled;
        for (Part each : part.separately()) {
            List<PointTrack> pointTracks = IntStream.range(0, ids.size())
                    .boxed()
                    .flatMap(point -> tracks.track(point, each).stream())
                    .toList();
            long defect = free.epochs.stream()
                    .mapToLong(epoch ->
                            epoch.motions().stream().filter(each::feels).count())
                    .max()
                    .orElse(0);
            double redundancy = Math.max(0, 1 - (double) defect / (pointTracks.size() * each.dimensions()));
            Optional<VarianceFactor> scatter = missing
                    ? Optional.of(Scatter.of(pointTracks, redundancy)).filter(any -> !pointTracks.isEmpty())
                    : Scatter.beyondClaim(pointTracks, redundancy, pooled.test(each), SCATTER_LEVEL);
            if (scatter.isPresent()) {
                if (!scatter.get().isEstimated()) {
                    throw new BadInputException(new ScatterUnknown(each));
                }
                double ratio = Math.sqrt(scatter.get().value());
                boolean raised = sigmas != SeriesSettings.Sigmas.TRUSTED;
                findings.say(
                        missing
                                ? new SigmaFromScatter(each, SeriesSettings.NOMINAL * ratio)
                                : new SigmasBelowScatter(each, ratio, raised));
                scaled = raised ? scaled.scaled(each, scatter.get()) : scaled;
            }
        }
        return scaled;
    }

    /** The placed epochs with their own marks and variances again, but for those that were set aside. */
    public List<Epoch> restored(List<Epoch> placed) {
        List<Epoch> restored = new ArrayList<>();
        for (int k = 0; k < placed.size(); k++) {
            if (placed.get(k).has(Part.SPATIAL)) {
                PointField shifted = series.replacements.shift(placed.get(k).cofactors(), k, 1);
                restored.add(placed.get(k).with(shifted.scaled(1 / plane.factors()[k], 1 / height.factors()[k])));
            }
        }
        return restored;
    }
}
