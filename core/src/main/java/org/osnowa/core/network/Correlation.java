package org.osnowa.core.network;

/** The correlation coefficient of two observations, named by their indices in the network. */
public record Correlation(int first, int second, double coefficient) {}
