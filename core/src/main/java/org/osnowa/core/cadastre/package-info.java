/**
 * Areas and checks, from any coordinates that have a covariance. The ways in are {@link Areas}, {@link
 * CoordinateComparison} and {@link TapedDistance}.
 */
package org.osnowa.core.cadastre;
