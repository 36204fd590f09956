/**
 * Two epochs: the group of points that kept its shape, and the displacements relative to it. The way in is {@link
 * EpochPair}, which gives a {@link Comparison}.
 */
package org.osnowa.core.congruence;
