/** Reads instruments' files, with one small reader for each format. The way in is {@link InstrumentFormat}. */
package org.osnowa.app.instrument;
