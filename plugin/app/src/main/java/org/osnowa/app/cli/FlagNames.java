package org.osnowa.app.cli;

import org.osnowa.app.job.Tool;
import org.osnowa.process.option.Option;
import org.osnowa.process.words.Naming;

/** Names options by their flags on the command line. */
final class FlagNames implements Naming {
    /** The catalogue refers to the file for the results by this key. */
    static final String RESULTS_FILE = "results_file";

    @Override
    public String option(String key, String value) {
        String flag = Tool.all().stream()
                .flatMap(tool -> tool.options().stream())
                .filter(option -> option.key.equals(key))
                .map(Tool::flag)
                .findFirst()
                .orElse(key.equals(RESULTS_FILE) ? "-o" : Option.usualFlag(key));
        return (flag + " " + value).strip();
    }

    @Override
    public String command(String name) {
        return "osnowa " + name;
    }
}
