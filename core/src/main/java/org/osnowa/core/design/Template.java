package org.osnowa.core.design;

import org.osnowa.core.network.Network;
import org.osnowa.core.network.Point;
import org.osnowa.core.network.Role;

/**
 * The model networks of Latoś and Preweda: straight traverses of equal sides between control points and nodes, with
 * every angle round a node observed.
 */
public enum Template {
    /** One traverse between two control points. */
    U0(new double[][] {}),
    /** Three traverses meeting at a node. */
    U1(new double[][] {{0, 120, 240}}),
    /** Five traverses, with two nodes and four control points. */
    U2(new double[][] {{210, 330}, {30, 150}}),
    /** Eight traverses, with three nodes in a row and six control points. */
    U3(new double[][] {{210, 330}, {0, 180}, {30, 150}});

    /**
     * For each node, the azimuths of its traverses to control points, in degrees. The nodes lie one traverse apart,
     * from west to east.
     */
    @SuppressWarnings("ImmutableEnumChecker") // Never written to.
    private final double[][] arms;

    Template(double[][] arms) {
        this.arms = arms;
    }

    /**
     * The plan, with no values and no sigmas.
     *
     * @param oriented whether each control point also has an angle to a far known point, which acts as an azimuth
     * @param layer the name of the layer that messages give for the observations
     */
    public Network plan(int sides, double sideLength, boolean oriented, String layer) {
        var plan = new Traverses(sides, sideLength, layer);
        if (this == U0) {
            plan.toControl(plan.control(0, 0), Math.PI / 2);
        }
        Point previous = null;
        for (int k = 0; k < arms.length; k++) {
            Point node = plan.add("N" + (k + 1), k * sides * sideLength, 0, Role.NEW);
            if (previous != null) {
                plan.join(previous, node);
            }
            for (double azimuth : arms[k]) {
                plan.toControl(node, Math.toRadians(azimuth));
            }
            previous = node;
        }
        return plan.network(oriented);
    }
}
