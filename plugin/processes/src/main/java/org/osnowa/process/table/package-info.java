/** Layers as tables of loosely typed cells. {@link Table} reads one, and {@link Rows} builds one. */
package org.osnowa.process.table;
