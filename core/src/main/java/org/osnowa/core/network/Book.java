package org.osnowa.core.network;

import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/** Observations as they are gathered, before they become a network. */
public final class Book {
    /** A variance below (1 µm)² is that of a coordinate that was held fixed. */
    public static final double HELD = 1e-12;

    public final List<Observation> observations = new ArrayList<>();
    public final List<Correlation> correlations = new ArrayList<>();

    public static Book of(List<Observation> observations, List<Correlation> correlations) {
        var book = new Book();
        book.observations.addAll(observations);
        book.correlations.addAll(correlations);
        return book;
    }

    /** A given coordinate as an observation of itself. */
    public static Observation coordinate(Point point, Axis axis, double sigma, Source source) {
        double value = point.position().get(axis);
        Sight sight = Sight.between(point.id(), point.id());
        var inMetres = new Source(source.layer(), source.kind(), source.row(), Unit.M, value);
        return new Observation(ObservationType.coordinate(axis), sight, value, sigma, Face.UNSTATED, inMetres);
    }

    /** Adds observations with their covariance, which gives their sigmas. */
    public void addCorrelated(List<Observation> members, DMatrixRMaj covariance) {
        int first = observations.size();
        for (int i = 0; i < members.size(); i++) {
            double sigma = Math.sqrt(Math.max(HELD, covariance.get(i, i)));
            observations.add(members.get(i).withSigma(sigma));
            for (int j = 0; j < i; j++) {
                if (covariance.get(i, j) != 0) {
                    double sigmas = sigma * observations.get(first + j).sigma();
                    correlations.add(new Correlation(first + j, first + i, covariance.get(i, j) / sigmas));
                }
            }
        }
    }

    public Network network(List<Point> points, Reductions reductions) {
        return new Network(points, observations, correlations, reductions);
    }
}
