/** GeoPackages, through {@link GeoPackageReader} and {@link GeoPackageWriter}. */
package org.osnowa.app.geopackage;
