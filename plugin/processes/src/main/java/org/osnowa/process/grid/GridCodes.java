package org.osnowa.process.grid;

import org.osnowa.core.finding.Statement;

/** What is said of a coordinate system. */
public interface GridCodes {

    record CrsUnknown(String text) implements Statement.BadInput {}

    record CrsRegisterUnavailable() implements Statement.BadInput {}

    record CrsGeographic(String layer, String name) implements Statement.BadInput {}

    record CrsWestward(String layer, String name) implements Statement.BadInput {}

    record CrsUnit(String name, double metres, boolean heightInMetres) implements Statement.Note {}

    record CrsUnreadable(String name) implements Statement.BadInput {}

    record CrsUntransformable(String from, String to) implements Statement.BadInput {}

    record ProjectionUnusable(String name) implements Statement.BadInput {}

    record CrsDistorts(double east, double north, String name, double distortion) implements Statement.BadInput {}

    record CrsNotConformal(double east, double north, String name, double bending) implements Statement.BadInput {}

    record DatumTransformed(String from, String to, double accuracy) implements Statement.Doubt {}
}
