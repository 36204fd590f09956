package org.osnowa.core.finding;

/** An argument of a statement that refers to something in the survey. */
interface Concerning {
    Subject subject();
}
