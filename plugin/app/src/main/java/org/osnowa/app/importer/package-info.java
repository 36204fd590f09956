/** Makes a survey from tables and instrument files. The way in is {@link Importer}. */
package org.osnowa.app.importer;
