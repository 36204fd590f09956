/** A network, adjusted with its mistakes dealt with. {@link Adjustment} gives an {@link AdjustedNetwork}. */
package org.osnowa.core.adjustment;
