package org.osnowa.core.reference;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.reference.SeriesCodes.EpochScale;
import org.osnowa.core.reference.SeriesCodes.SigmasBelowScatter;
import org.osnowa.core.reference.SeriesCodes.SigmasUntested;
import org.osnowa.core.statistics.VarianceFactor;

/**
 * The frame that a series' results are given in, and the alternatives that the survey cannot rule out: a change of
 * scale, or sigmas that are too small.
 */
public final class FrameChoice {
    /** Another way to read the series: in another frame, or with the variances of some parts multiplied. */
    public record Alternative(SeriesFrame frame, Map<Part, VarianceFactor> variances) {}

    public final SeriesFrame frame;
    public final List<Alternative> alternatives = new ArrayList<>();

    private final Findings findings;

    /** The factors by which the variances of some parts may be too small. */
    private final Map<Part, VarianceFactor> doubted = new EnumMap<>(Part.class);

    /** Factors that are in doubt only if no change of scale is found, because one would explain the misfit too. */
    private final Map<Part, VarianceFactor> doubtedUnlessScale = new EnumMap<>(Part.class);

    /** @throws UnsolvableException if no two epochs can be compared */
    public FrameChoice(EpochVariances variances, SeriesSettings seriesSettings, Findings findings) {
        this.findings = findings;
        Series series = variances.series;
        for (Part part : variances.untested) {
            series = checkSigmas(series, part, seriesSettings.trustsSigmas());
        }
        ScaleChoice scale = ScaleChoice.of(series, doubtedPlaneVariance(), seriesSettings.scaleDecided());
        frame = scale.chosen();
        scale.scales()
                .forEach((epoch, ratio) -> findings.as(
                                seriesSettings.scaleDecided() ? Finding.Level.NOTE : Finding.Level.WARNING)
                        .in(epoch)
                        .say(new EpochScale(ratio, scale.freed())));
        scale.rival().ifPresent(free -> alternatives.add(new Alternative(free, Map.of())));
        if (scale.scales().isEmpty()) {
            doubted.putAll(doubtedUnlessScale);
        }
        reportDoubtedSigmas();
    }

    /** Raises a part's sigmas if they are clearly too small, and only notes the doubt if that is not clear. */
    private Series checkSigmas(Series series, Part part, boolean trusted) {
        Optional<SigmaCheck> check = SigmaCheck.of(series, part);
        Optional<SigmaCheck> withScaleFree = check.isPresent() && part != Part.HEIGHT && series.holdsScale()
                ? SigmaCheck.of(series.freeingScale(), part)
                : check;
        if (withScaleFree.isEmpty()) {
            check.ifPresent(found -> doubtedUnlessScale.put(part, found.factor()));
            return series;
        }
        VarianceFactor factor = withScaleFree.get().factor();
        if (trusted || !withScaleFree.get().isDecisive()) {
            doubted.put(part, factor);
            return series;
        }
        findings.say(new SigmasBelowScatter(part, Math.sqrt(factor.value()), true));
        return series.scaled(part, factor);
    }

    private double doubtedPlaneVariance() {
        return doubted.getOrDefault(Part.PLANE, doubted.getOrDefault(Part.SPATIAL, VarianceFactor.A_PRIORI))
                .value();
    }

    private void reportDoubtedSigmas() {
        Map<Part, VarianceFactor> raised = new EnumMap<>(Part.class);
        doubted.forEach((part, factor) -> {
            findings.say(new SigmasUntested(part, Math.sqrt(factor.value())));
            part.separately().forEach(each -> raised.put(each, factor));
        });
        if (!raised.isEmpty()) {
            alternatives.add(new Alternative(frame, raised));
        }
    }
}
