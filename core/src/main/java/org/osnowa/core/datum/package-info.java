/**
 * Coordinates with their covariance, and changes of their datum. Begin with {@link PointField} and
 * {@link DatumChange}.
 */
package org.osnowa.core.datum;
