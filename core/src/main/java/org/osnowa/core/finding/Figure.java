package org.osnowa.core.finding;

/** An argument that is a measured amount, and so differs a little each time that the same thing is found. */
public interface Figure {}
