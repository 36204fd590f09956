package org.osnowa.app.intake;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.osnowa.app.intake.ImportCodes.FileRead;
import org.osnowa.app.intake.ImportCodes.RecordsNotUnderstood;
import org.osnowa.app.intake.ImportCodes.RecordsRepeated;
import org.osnowa.app.intake.ImportCodes.TotalsSkipped;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.finding.Statement;

/** Records what became of each line of one file, so that no line is lost without a message. */
public final class Tally {
    /** What became of a line. */
    public enum Use {
        USED,
        /** The line is a header, a note or a setting, or a result that the instrument computed from other lines. */
        NO_DATA,
        /** The line was not understood, or is incomplete. */
        LEFT_OUT,
        /** The line is a copy of an earlier one. */
        REPEATED,
        /** The line is a total or a footer. */
        SUMMARY
    }

    private final String file;
    private final NavigableMap<Long, Use> uses = new TreeMap<>();

    Tally(String file) {
        this.file = file;
    }

    /** Counting a line again replaces what was recorded for it. */
    public void count(long line, Use use) {
        uses.put(line, use);
    }

    FileRead summary() {
        int used = Collections.frequency(uses.values(), Use.USED);
        int withoutData = Collections.frequency(uses.values(), Use.NO_DATA);
        return new FileRead(file, used, withoutData, uses.size() - used - withoutData);
    }

    void reportOmissions(List<Finding> findings) {
        report(Use.LEFT_OUT, RecordsNotUnderstood::new, findings);
        report(Use.REPEATED, RecordsRepeated::new, findings);
        report(Use.SUMMARY, TotalsSkipped::new, findings);
    }

    private void report(Use use, BiFunction<String, List<LineNumber>, Statement> statement, List<Finding> findings) {
        List<LineNumber> lines = uses.entrySet().stream()
                .filter(line -> line.getValue() == use)
                .map(line -> new LineNumber(file, line.getKey()))
                .toList();
        if (!lines.isEmpty()) {
            findings.add(Finding.of(statement.apply(file, lines)));
        }
    }
}
