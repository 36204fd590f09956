/**
 * Sparse normal equations. {@link Elimination} orders them, {@link Cholesky} solves them, and {@link SelectedInverse}
 * gives the part of the inverse that is needed.
 */
package org.osnowa.core.sparse;
