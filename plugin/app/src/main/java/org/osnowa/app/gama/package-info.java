/** Reads GNU Gama's local XML as input layers. The way in is {@link GamaFile}. */
package org.osnowa.app.gama;
