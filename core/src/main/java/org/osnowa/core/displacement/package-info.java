/**
 * Which points held between epochs, and how the others moved. {@link FreeEpochs} adjusts the epochs, and
 * {@link DisplacementAnalysis} compares them.
 */
package org.osnowa.core.displacement;
