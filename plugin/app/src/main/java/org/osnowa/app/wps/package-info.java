/** The WPS 1.0.0 endpoint. The way in is {@link WpsServer}. */
package org.osnowa.app.wps;
