package org.osnowa.core.network;

/** A surveyed mark as the user describes it. */
public record Point(String id, Position position, Role planeRole, Role heightRole, Monitoring monitoring) {
    public Role role(Axis axis) {
        return axis == Axis.HEIGHT ? heightRole : planeRole;
    }

    public Point at(Position other) {
        return new Point(id, other, planeRole, heightRole, monitoring);
    }

    /** The same point with another role in plane, or in height. */
    public Point withRole(Axis axis, Role role) {
        return axis == Axis.HEIGHT ? withRoles(planeRole, role) : withRoles(role, heightRole);
    }

    public Point withRoles(Role plane, Role height) {
        return new Point(id, position, plane, height, monitoring);
    }
}
