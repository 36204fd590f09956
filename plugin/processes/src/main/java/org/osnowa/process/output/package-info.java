/** Messages as features outside any analysis, by {@link MessageLayers}. */
package org.osnowa.process.output;
