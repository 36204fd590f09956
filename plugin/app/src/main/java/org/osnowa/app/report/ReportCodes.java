package org.osnowa.app.report;

import org.osnowa.core.finding.Statement;

/** The report's words about the findings. */
public interface ReportCodes {

    record ReadWarnings(int count) implements Statement.Phrase {}
}
