/** From the results of {@code core} to the rows of layers, which {@link Results} gathers. */
package org.osnowa.process.rows;
