/** Least-squares adjustment, with its tests and its diagnosis of mistakes. The way in is {@link Adjustment}. */
package org.osnowa.core.adjustment;
