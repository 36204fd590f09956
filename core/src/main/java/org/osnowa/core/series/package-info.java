/**
 * Many epochs: which points moved, how far and how fast. {@link FreeEpochs} adjusts the epochs, and {@link
 * SeriesAnalysis} compares them.
 */
package org.osnowa.core.series;
