package org.osnowa.core.polar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Book;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Source;
import org.osnowa.core.polar.PolarCodes.ControlErrorless;
import org.osnowa.core.polar.PolarCodes.ControlModelUnsupported;
import org.osnowa.core.statistics.Matrices;

/** Gives the control the covariance that a model prescribes, as observations of its coordinates. */
final class WeightedControl {
    private final ControlAccuracy accuracy;
    private final ControlModel model;
    private final Set<String> errorless = new HashSet<>();
    private final Set<String> errorlessHeights = new HashSet<>();

    WeightedControl(ControlAccuracy accuracy, ControlModel model) {
        this.accuracy = accuracy;
        this.model = model;
    }

    /** The points that the model had to take as errorless, for want of a sigma. */
    Optional<ControlErrorless> errorless() {
        return errorless.isEmpty() && errorlessHeights.isEmpty()
                ? Optional.empty()
                : Optional.of(new ControlErrorless(PointIds.of(errorless), PointIds.of(errorlessHeights)));
    }

    Network apply(Network network, IntPredicate isControl) {
        int[] control = IntStream.range(0, 3 * network.points().size())
                .filter(i -> network.isObserved(i)
                        && isControl.test(i)
                        && !Double.isNaN(network.point(i / 3).position().get(Axis.at(i))))
                .toArray();
        double[] uniform = {uniformSigma(control, false), uniformSigma(control, true)};
        List<Point> points = new ArrayList<>(network.points());
        Book book = Book.of(network.observations(), network.correlations());
        List<Integer> correlated = new ArrayList<>();
        for (int i : control) {
            Axis axis = Axis.at(i);
            Point point = points.get(i / 3);
            double sigma = switch (model) {
                case ERRORLESS -> 0;
                case UNIFORM -> uniform[axis == Axis.HEIGHT ? 1 : 0];
                case DIAGONAL, FULL -> Double.isNaN(accuracy.sigmaOf(i)) ? accuracy.usualSigma() : accuracy.sigmaOf(i);
            };
            if (Double.isNaN(sigma)) {
                (axis == Axis.HEIGHT ? errorlessHeights : errorless).add(point.id());
            }
            Role role = sigma * sigma > Book.HELD ? Role.WEIGHTED : Role.FIXED;
            // East and north share a role; if only one of them has a sigma, the other gets the least there is.
            boolean uneven = axis == Axis.NORTH && role != point.planeRole();
            if (uneven) {
                book.observations.add(observed(points, role == Role.FIXED ? i : i - 1, Math.sqrt(Book.HELD)));
            }
            points.set(i / 3, point.withRole(axis, uneven ? Role.WEIGHTED : role));
            if (role == Role.WEIGHTED
                    && model == ControlModel.FULL
                    && accuracy.listed().get(i)) {
                correlated.add(i);
            } else if (role == Role.WEIGHTED) {
                book.observations.add(observed(points, i, sigma));
            }
        }
        int[] members = correlated.stream().mapToInt(i -> i / 3).distinct().toArray();
        int[] rows = correlated.stream()
                .mapToInt(i -> Axis.at(i).of(Arrays.binarySearch(members, i / 3)))
                .toArray();
        book.addCorrelated(
                correlated.stream().map(i -> observed(points, i, Double.NaN)).toList(),
                Matrices.pick(accuracy.covariance().block(members), rows));
        return book.network(points, network.reductions());
    }

    private Observation observed(List<Point> points, int coordinate, double sigma) {
        Source source = accuracy.sources().get(coordinate / 3);
        return Book.coordinate(points.get(coordinate / 3), Axis.at(coordinate), sigma, source);
    }

    /** The one sigma for all control: as the user gave it, or else the root mean square of the points' own sigmas. */
    private double uniformSigma(int[] control, boolean height) {
        if (model != ControlModel.UNIFORM || !Double.isNaN(accuracy.usualSigma())) {
            return accuracy.usualSigma();
        }
        OptionalDouble variance = Arrays.stream(control)
                .filter(i -> (Axis.at(i) == Axis.HEIGHT) == height)
                .mapToDouble(i -> Math.pow(accuracy.sigmaOf(i), 2))
                .filter(Double::isFinite)
                .average();
        if (variance.isEmpty() && !height) {
            throw new BadInputException(new ControlModelUnsupported(model.number()));
        }
        return variance.isEmpty() ? uniformSigma(control, false) : Math.sqrt(variance.getAsDouble());
    }
}
