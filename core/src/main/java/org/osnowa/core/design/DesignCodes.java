package org.osnowa.core.design;

import org.osnowa.core.finding.Statement;

/** What is said of a plan. */
public interface DesignCodes {

    record PlanHasNoAngles() implements Statement.BadInput {}
}
