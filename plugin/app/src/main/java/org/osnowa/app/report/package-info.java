/** The HTML report. The way in is {@link Report}. */
package org.osnowa.app.report;
