/**
 * Every layer and column, declared once. {@link InputLayers} has the layers that are read, and {@link ResultLayers}
 * lists those that are written. Each is a {@link Layer} of {@link Column}s.
 */
package org.osnowa.process.schema;
