package org.osnowa.core.finding;

/** An argument that points at something in the survey. */
interface Concerning {
    Subject subject();
}
