/** Starting coordinates for new points, constructed from the observations. The way in is {@link Approximation}. */
package org.osnowa.core.approximation;
