/** Reads users' tables, from text or from workbooks. The way in is {@link Sheets}. */
package org.osnowa.app.sheet;
