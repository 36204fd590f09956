package org.osnowa.core.series;

import java.util.Set;
import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.congruence.Part;
import org.osnowa.core.network.Monitoring;
import org.osnowa.core.network.Position;

/**
 * One point over the whole series, in metres and years. A coordinate that was not compared is NaN.
 *
 * @param position in its first epoch
 * @param since the epoch in which steady movement set out, or the first after a step; empty unless it moved
 * @param total from its first epoch to its latest
 * @param last between its latest two epochs
 * @param rate at present; NaN in a part that is at rest, and without dates
 * @param chance how often a point at rest would seem to move as clearly
 * @param parts those in which it moved
 * @param stable whether it carries the datum in its latest epoch
 * @param detectable the step in the latest epoch that would be found four times in five
 */
public record Movement(
        String id,
        Monitoring monitoring,
        Position position,
        Status status,
        String since,
        String firstEpoch,
        String lastEpoch,
        int epochs,
        Position total,
        DMatrixRMaj covariance,
        Position last,
        Position rate,
        double chance,
        Set<Part> parts,
        boolean stable,
        double detectable) {}
