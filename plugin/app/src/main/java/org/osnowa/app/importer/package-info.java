/** From tables and instrument files to a survey GeoPackage. The way in is {@link Importer}. */
package org.osnowa.app.importer;
