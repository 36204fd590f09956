package org.osnowa.core.network;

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
    public String describe() {
        String points;
        if (type.isCoordinate()) {
            points = "of " + sight.station();
        } else if (sight.backsight() != null) {
            points = "at " + sight.station() + " from " + sight.backsight() + " to " + sight.target();
        } else {
            points = "from " + sight.station() + " to " + sight.target();
        }
        return type.noun() + " " + points + " (" + source.place() + ")";
    }
}
