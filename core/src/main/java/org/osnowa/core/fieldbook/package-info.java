/**
 * Readings as they were booked: faces, rounds and missing sigmas. The ways in are {@link FieldBook} and
 * {@link Instrument}.
 */
package org.osnowa.core.fieldbook;
