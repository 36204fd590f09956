package org.osnowa.core.mistake;

import org.osnowa.core.finding.Statement;
import org.osnowa.core.fit.Fit;
import org.osnowa.core.mistake.MistakeCodes.End;
import org.osnowa.core.mistake.MistakeCodes.OtherPoint;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.network.Sight;

/** Some readings name the wrong point. {@link IdCandidates} suggests the point that fits. */
record IdMistake(int[] rows, End end, int booked, int fitting, double penalty) implements Hypothesis {
    /** The sigma, in metres, of the given position of a point that the survey does not reach. */
    private static final double GIVEN_SIGMA = 0.02;

    @Override
    public Amendment undo(Amendment amendment, double[] sizes) {
        Network network = amendment.network();
        String id = network.id(fitting);
        Position at = network.point(fitting).position();
        boolean unreached = !network.isObservedPoint(fitting);
        Amendment renamed = amendment.changing(rows, reading -> {
            Sight sight = reading.sight();
            Observation named = reading.withSight(new Sight(
                    end == End.STATION ? id : sight.station(),
                    end == End.TARGET ? id : sight.target(),
                    end == End.BACKSIGHT ? id : sight.backsight(),
                    end == End.STATION ? sight.setup() + '\0' + booked : sight.setup(),
                    sight.instrumentHeight(),
                    sight.targetHeight()));
            Position other = network.point(network.indexOf(end == End.STATION ? sight.target() : sight.station()))
                    .position();
            double reach =
                    !reading.type().isAngular() ? 1 : other.hasPlane() ? Math.max(1, other.planeDistance(at)) : 100;
            return unreached && reading.type().seesPlane()
                    ? named.withSigma(Math.hypot(reading.sigma(), GIVEN_SIGMA / reach))
                    : named;
        });
        return !unreached
                ? renamed
                : renamed.changing(
                        fitting,
                        point -> point.withRoles(
                                at.hasPlane() ? Role.FIXED : Role.NEW, at.hasHeight() ? Role.FIXED : Role.NEW));
    }

    @Override
    public Statement describe(Fit fit, HypothesisScore score) {
        Network network = fit.network();
        return new OtherPoint(end, network.id(booked), network.named(fitting), ReadingGroups.readings(network, rows));
    }

    @Override
    public MistakeKind kind() {
        return MistakeKind.ID;
    }

    @Override
    public int variant() {
        return fitting;
    }
}
