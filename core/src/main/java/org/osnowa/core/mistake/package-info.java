/**
 * The usual mistakes of a survey. Each kind is a {@link Hypothesis}, and {@link Hypotheses} lists those that a network
 * could have.
 */
package org.osnowa.core.mistake;
