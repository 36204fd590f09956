package org.osnowa.process.words;

/** An argument that names an option, which each front end does in its own way. */
public record OptionKey(String key) {}
