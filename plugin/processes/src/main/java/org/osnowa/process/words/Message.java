package org.osnowa.process.words;

import org.osnowa.core.finding.Finding;

/**
 * A finding in words.
 *
 * @param label a few words for the map; empty unless it is a warning
 */
public record Message(Finding finding, String text, String label) {}
