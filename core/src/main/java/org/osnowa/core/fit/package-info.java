/**
 * The observation equations and their least-squares solution. {@link GaussNewton} solves a {@link Model} and gives a
 * {@link Fit}.
 */
package org.osnowa.core.fit;
