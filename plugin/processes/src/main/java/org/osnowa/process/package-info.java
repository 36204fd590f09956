/** The analyses as GeoTools processes. {@link OsnowaProcessFactory} is the one class that other programs may use. */
package org.osnowa.process;
