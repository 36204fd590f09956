/** The limits and conventions of an office, kept as data. The way in is {@link org.osnowa.process.rules.Rules#of}. */
package org.osnowa.process.rules;
