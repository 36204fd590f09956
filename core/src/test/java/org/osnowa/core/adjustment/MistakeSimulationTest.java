package org.osnowa.core.adjustment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osnowa.core.Survey;
import org.osnowa.core.adjustment.AdjustmentCodes.NoConvergence;
import org.osnowa.core.finding.Statement;
import org.osnowa.core.finding.UnsolvableException;
import org.osnowa.core.mistake.MistakeCodes.Cause;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;
import org.osnowa.core.verdict.Verdict;

/** With {@code -Dsimulation.runs=500} it prints the figures in docs/mistakes.md. */
class MistakeSimulationTest {
    private static final int RUNS = Integer.getInteger("simulation.runs", 20);

    enum Kind {
        PLANE,
        SPATIAL,
        LEVELLING
    }

    private record Outcome(
            boolean named, boolean certain, boolean wronglyCertain, boolean accused, boolean falsePass) {}

    private static Survey simulate(Kind kind, long seed) {
        Survey survey = Survey.grid(seed, 4, Role.FIXED, kind == Kind.SPATIAL, kind != Kind.LEVELLING && seed % 2 == 0);
        if (kind == Kind.LEVELLING) {
            List<Sight> lines = survey.observations.stream()
                    .map(Observation::sight)
                    .distinct()
                    .filter(sight -> sight.station().compareTo(sight.target()) < 0)
                    .toList();
            survey.observations.clear();
            lines.forEach(line -> survey.level(line.station(), line.target()));
        }
        return survey;
    }

    private static Outcome run(Kind kind, PlantedMistake mistake, int run) {
        Survey survey = simulate(kind, 1_000_000L * kind.ordinal() + 10_000L * mistake.ordinal() + run);
        Predicate<Statement> isTrue = mistake.plantIn(survey);
        List<Statement> said;
        boolean falsePass = false;
        try {
            AdjustedNetwork adjusted = survey.adjust();
            said = Survey.warnings(adjusted);
            falsePass = IntStream.range(0, 3 * survey.points.size())
                    .filter(i -> adjusted.network().isObserved(i)
                            && !adjusted.network().isFixed(i)
                            && adjusted.assessment().verdict("P" + i / 3) == Verdict.PASSED)
                    .anyMatch(i -> Math.abs(adjusted.cofactors().coordinates()[i]
                                    - survey.truth.get("P" + i / 3).get(Axis.at(i)))
                            > 5e-3);
        } catch (UnsolvableException refused) {
            said = refused.finding().statement() instanceof NoConvergence diverged ? diverged.causes() : List.of();
        }
        List<Statement> certain = Survey.suspects(said.stream()
                .filter(warning -> warning instanceof Cause cause && cause.certain())
                .toList());
        return new Outcome(
                Survey.suspects(said).stream().anyMatch(isTrue),
                certain.stream().anyMatch(isTrue),
                certain.stream().anyMatch(isTrue.negate()),
                !Survey.suspects(said).isEmpty(),
                falsePass);
    }

    private static double percent(List<Outcome> outcomes, Predicate<Outcome> counted) {
        return 100.0 * outcomes.stream().filter(counted).count() / outcomes.size();
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void theTrueCauseIsNamedAsCertainAndNoOtherIs(Kind kind) {
        List<Outcome> faulty = new ArrayList<>();
        List<Outcome> distinct = new ArrayList<>();
        for (PlantedMistake mistake : PlantedMistake.values()) {
            if (mistake.fits(simulate(kind, 0))) {
                int runs = mistake == PlantedMistake.NONE ? 5 * RUNS : RUNS;
                List<Outcome> outcomes = IntStream.range(0, runs)
                        .parallel()
                        .mapToObj(run -> run(kind, mistake, run))
                        .toList();
                if (System.getProperty("simulation.runs") != null) {
                    System.out.printf(
                            Locale.ROOT,
                            "| %s | %s | named %.1f | certain %.1f | wrongly certain %.1f | accused %.1f | false pass %.1f |%n",
                            kind,
                            mistake,
                            percent(outcomes, Outcome::named),
                            percent(outcomes, Outcome::certain),
                            percent(outcomes, Outcome::wronglyCertain),
                            percent(outcomes, Outcome::accused),
                            percent(outcomes, Outcome::falsePass));
                }
                if (mistake == PlantedMistake.NONE) {
                    assertThat(percent(outcomes, Outcome::wronglyCertain))
                            .as("clean")
                            .isLessThanOrEqualTo(2);
                } else {
                    assertThat(percent(outcomes, Outcome::named))
                            .as("%s named", mistake)
                            .isGreaterThanOrEqualTo(95);
                    // A wrong instrument height and a wrong target height mostly look alike, and are named as rivals.
                    if (mistake != PlantedMistake.INSTRUMENT_HEIGHT && mistake != PlantedMistake.TARGET_HEIGHT) {
                        // The goal is 80 %; a short run gets two of its own sigmas on top.
                        assertThat(percent(outcomes, Outcome::certain))
                                .as("%s certain", mistake)
                                .isGreaterThanOrEqualTo(80 - 2 * Math.sqrt(80 * 20.0 / runs));
                        distinct.addAll(outcomes);
                    }
                    faulty.addAll(outcomes);
                }
            }
        }
        assertThat(percent(distinct, Outcome::certain)).isGreaterThanOrEqualTo(90);
        assertThat(percent(faulty, Outcome::wronglyCertain)).isLessThanOrEqualTo(2);
        assertThat(percent(faulty, Outcome::falsePass)).isLessThanOrEqualTo(1);
    }
}
