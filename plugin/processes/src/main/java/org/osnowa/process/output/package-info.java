/** The result layers, column by column. Each is a {@link Layer}. */
package org.osnowa.process.output;
