/** Coordinate systems: units, the order of axes and the scale of projections. The way in is {@link Grid}. */
package org.osnowa.process.grid;
