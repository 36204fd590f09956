package org.osnowa.core.adjustment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.Survey;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.fit.GaussNewton;
import org.osnowa.core.fit.Model;
import org.osnowa.core.fit.Reliability;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.progress.Progress;

/** A large network takes its second step with the first factor, which must not show in the result. */
class CloseStartTest {
    @ParameterizedTest
    @CsvSource({"FIXED, 0.0002", "FIXED, 0.3", "DATUM, 0.3", "FIXED, 3"})
    void theResultIsThatOfAStartAtTheSolution(Role corners, double offset) {
        Survey survey = Survey.grid(1, 32, corners, false, true);
        Network network = survey.network()
                .withPoints(point -> point.planeRole() != Role.NEW
                        ? point
                        : point.at(new Position(
                                point.position().east() + survey.random.nextDouble(-offset, offset),
                                point.position().north() + survey.random.nextDouble(-offset, offset),
                                Double.NaN)));
        Model model = Model.of(network, network.givenCoordinates());
        assertThat(model.unknowns().elimination.work()).isGreaterThan(GaussNewton.COSTLY);
        var solver = new GaussNewton(model, model.weights(), Progress.NONE);

        Fit fit = solver.solve(model.stateAt(network.givenCoordinates()));
        Fit settled = solver.solve(fit.state());

        assertThat(fit.isPlausible()).isTrue();
        assertThat(model.unknowns().fromParameters(fit.coordinates()))
                .containsExactly(model.unknowns().fromParameters(settled.coordinates()), within(1e-7));
        assertThat(new Reliability(fit).redundancy).containsExactly(new Reliability(settled).redundancy, within(2e-6));
    }
}
