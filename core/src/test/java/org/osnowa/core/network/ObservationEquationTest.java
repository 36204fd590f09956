package org.osnowa.core.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.osnowa.core.finding.Place;

class ObservationEquationTest {
    private static final Source SOURCE = new Source("test", Place.Kind.ROW, 1, Unit.M, 0);

    /** Mercator's projection of a sphere, with a scale of 0.9999 on the equator. */
    private static ObservationEquation onASphere(double refraction) {
        double radius = 0.9999 * Earth.RADIUS;
        var earth = new Earth(
                pairs -> Arrays.setAll(
                        pairs, i -> i % 2 == 0 ? pairs[i] / radius : Math.atan(Math.sinh(pairs[i] / radius))),
                Earth.RADIUS,
                0);
        return new ObservationEquation(
                new Reductions(earth, true, true, refraction, 0, new Position(0, 0, 0), true), 3);
    }

    @Property(tries = 200, seed = "2")
    void derivativesEqualNumericalOnes(@ForAll long seed, @ForAll ObservationType type) {
        double[] coordinates = new Random(seed).doubles(9, -200, 200).toArray();
        var observation = new Observation(type, new Sight("S", "T", "B", "", 1.6, 0.3), 0, 1, Face.UNSTATED, SOURCE);
        var equation = onASphere(0.13);
        double[] gradient = new double[9];
        double value = equation.evaluate(observation, coordinates, 0, 1, 2, gradient);

        for (int k = 0; k < 9; k++) {
            double[] ahead = coordinates.clone();
            double[] behind = coordinates.clone();
            ahead[k] += 1e-2;
            behind[k] -= 1e-2;
            double numerical = Angles.wrap(equation.evaluate(observation, ahead, 0, 1, 2, new double[9])
                            - equation.evaluate(observation, behind, 0, 1, 2, new double[9]))
                    / 2e-2;
            // The reductions are held constant: 500 m over twice the Earth's radius for a length. A horizontal distance
            // has all of its reduction at the station, so that share is added.
            double held = type == ObservationType.DISTANCE && k == 2 ? value / Earth.RADIUS : 0;
            assertThat(gradient[k] + held).isCloseTo(numerical, within(type.isAngular() ? 5e-7 : 5e-5));
        }
    }

    @Test
    void slopeDistanceAndZenithAngleAreThoseOnASphere() {
        double radius = Earth.RADIUS;
        double arc = 3000;
        double low = radius + 400;
        double high = radius + 900;
        double across = high * Math.sin(arc / radius);
        double up = high * Math.cos(arc / radius) - low;
        var equation = onASphere(0);
        double[] coordinates = {0, 0, 400, 0.9999 * arc, 0, 900};
        ToDoubleFunction<ObservationType> predicted = type -> equation.evaluate(
                new Observation(type, Sight.between("A", "B"), 0, 1, Face.UNSTATED, SOURCE),
                coordinates,
                0,
                1,
                -1,
                new double[9]);

        assertThat(predicted.applyAsDouble(ObservationType.SLOPE_DISTANCE))
                .isCloseTo(Math.hypot(across, up), within(1e-7));
        assertThat(predicted.applyAsDouble(ObservationType.ZENITH)).isCloseTo(Math.atan2(across, up), within(1e-11));
    }

    @Test
    void naturalOrderPutsTwoBeforeTen() {
        assertThat(Stream.of("P10", "7", "P2", "007", "p1", "P2a").sorted(NaturalOrder.INSTANCE))
                .containsExactly("007", "7", "p1", "P2", "P2a", "P10");
    }
}
