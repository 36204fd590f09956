package org.osnowa.core.network;

import org.osnowa.core.network.NetworkCodes.Reading;

/**
 * One measured value, in metres or radians.
 *
 * @param sigma NaN until the instrument supplies it
 */
public record Observation(ObservationType type, Sight sight, double value, double sigma, Face face, Source source) {
    public Observation withValue(double other) {
        return new Observation(type, sight, other, sigma, face, source);
    }

    public Observation withSigma(double other) {
        return new Observation(type, sight, value, other, face, source);
    }

    public Observation withSight(Sight other) {
        return new Observation(type, other, value, sigma, face, source);
    }

    public Observation withFace(Face other) {
        return new Observation(type, sight, value, sigma, other, source);
    }

    /** This observation less a computed value; angles go the short way round. */
    public double minus(double computed) {
        if (!type.isHorizontalAngle()) {
            return value - computed;
        }
        return face == Face.EITHER ? Angles.halfWrap(value - computed) : Angles.wrap(value - computed);
    }

    /** Names the observation so that a user can find it. */
    public Reading reading() {
        return new Reading(type, sight.station(), sight.target(), sight.backsight(), source.place());
    }

    /** An error of this observation, to be shown in its own unit. */
    public Difference off(double error) {
        return new Difference(error, source.unit());
    }
}
