/** The styles that are stored with result layers, fitted to each run by {@link Style}. */
package org.osnowa.app.styles;
