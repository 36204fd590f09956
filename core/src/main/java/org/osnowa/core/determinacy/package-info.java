/**
 * Finds the parts of a network that its readings do not determine, and throws {@link UndeterminedPartException} with
 * the readings to leave out.
 */
package org.osnowa.core.determinacy;
