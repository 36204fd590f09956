package org.osnowa.core.network;

import org.osnowa.core.finding.Figure;

/**
 * How far something is off.
 *
 * @param value in metres or radians
 * @param unit the one that the user booked it in
 */
public record Difference(double value, Unit unit) implements Figure {}
