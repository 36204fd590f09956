/**
 * Findings in words. {@link Wording} joins a language, the {@link Catalogue}, with the {@link Naming} of a front end.
 */
package org.osnowa.process.words;
