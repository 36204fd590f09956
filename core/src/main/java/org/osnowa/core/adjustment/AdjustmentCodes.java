package org.osnowa.core.adjustment;

import java.util.List;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.mistake.MistakeCodes.Misfit;
import org.osnowa.core.network.ObservationType;

/** What an adjustment says of its network and its fit. */
public interface AdjustmentCodes {

    record NoObservations() implements Statement.BadInput {}

    record NoHeightReaches(PointIds points) implements Statement.Note {}

    record StartReplaced(PointIds point) implements Statement.Note {}

    record FoundByTrial(PointIds points) implements Statement.Doubt {}

    record Downweighted(List<Misfit> readings) implements Statement.Note {}

    record NoRedundancy() implements Statement.Weakness {}

    record FitPassed(double sigma0) implements Statement.Result {}

    record FitTooGood(double sigma0, boolean scaled) implements Statement.Note {}

    record FitFailed(double sigma0, boolean scaled) implements Statement.Consequence {
        @Override
        public double size() {
            return sigma0;
        }
    }

    record SigmaFactor(ObservationType type, double factor) implements Statement.Phrase {}

    record SigmaFactors(List<SigmaFactor> factors) implements Statement.Note {}

    record DistancesUnreduced() implements Statement.Note {}

    record Reduction(double least, double most) implements Statement.Phrase {}

    record DistancesReduced(Reduction reduction) implements Statement.Note {}

    record ReductionLarge(Reduction reduction) implements Statement.SharedMistake {}

    record TiesHeld(PointIds points, double sigma0, boolean scaled) implements Statement.Note {}

    record SigmasKept(int freedom, double sigma0) implements Statement.Note {}

    record NoConvergence(List<Statement> causes, List<Misfit> worst) implements Statement.Unsolvable {}

    record GrossErrors(List<Misfit> worst) implements Statement.Mistake {}

    record Excluded(Misfit misfit, double sigmas) implements Statement.Omission {
        @Override
        public double size() {
            return sigmas;
        }
    }

    record MisfitByChance(double sigma0, int epochs) implements Statement.Note {}
}
