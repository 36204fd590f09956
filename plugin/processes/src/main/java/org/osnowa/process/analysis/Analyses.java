package org.osnowa.process.analysis;

import java.util.List;
import org.osnowa.process.option.Option;
import org.osnowa.process.words.Naming;
import org.osnowa.process.words.Wording;

/** The analyses that Osnowa has. */
public final class Analyses {
    /** Those that compute something from a survey. */
    public static final List<Analysis> COMPUTING =
            List.of(Adjust.ANALYSIS, Displace.ANALYSIS, Datum.ANALYSIS, Polar.ANALYSIS, Design.ANALYSIS);

    /** The one that only draws results anew. */
    public static final Analysis REDRAW = Redraw.ANALYSIS;

    /**
     * The wording for callers of the processes. An option or a command that no process has keeps its name from the
     * command line.
     */
    public static final Wording BY_PARAMETER = new Wording(new Naming() {
        @Override
        public String option(String key, String value) {
            boolean known = COMPUTING.stream()
                    .flatMap(analysis -> analysis.inputs().stream())
                    .anyMatch(option -> option.key.equals(key));
            return known ? key + (value.isEmpty() ? "" : "=" + value) : (Option.usualFlag(key) + " " + value).strip();
        }

        @Override
        public String command(String name) {
            return COMPUTING.stream()
                    .map(Analysis::name)
                    .filter(name::equalsIgnoreCase)
                    .map(process -> "osnowa:" + process)
                    .findFirst()
                    .orElse("osnowa " + name);
        }
    });

    private Analyses() {}
}
