/**
 * How far each point can be relied on, and why. {@link Assessment} holds the rules; the other classes gather its
 * evidence.
 */
package org.osnowa.core.verdict;
