package org.osnowa.app.intake;

import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.osnowa.app.intake.ImportCodes.FileRead;
import org.osnowa.app.intake.ImportCodes.RecordsNotUnderstood;
import org.osnowa.app.intake.ImportCodes.RecordsRepeated;
import org.osnowa.app.intake.ImportCodes.TotalsSkipped;
import org.osnowa.core.finding.Findings;
import org.osnowa.core.finding.LineNumber;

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

    void reportOmissions(Findings findings) {
        findings.sayIfAny(linesOf(Use.LEFT_OUT), lines -> new RecordsNotUnderstood(file, lines));
        findings.sayIfAny(linesOf(Use.REPEATED), lines -> new RecordsRepeated(file, lines));
        findings.sayIfAny(linesOf(Use.SUMMARY), lines -> new TotalsSkipped(file, lines));
    }

    private List<LineNumber> linesOf(Use use) {
        return uses.entrySet().stream()
                .filter(line -> line.getValue() == use)
                .map(line -> new LineNumber(file, line.getKey()))
                .toList();
    }
}
