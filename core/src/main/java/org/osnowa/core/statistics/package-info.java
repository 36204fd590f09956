/** Tests, ellipses and small dense algebra. {@link VarianceFactor} chooses between chi-squared and F. */
package org.osnowa.core.statistics;
