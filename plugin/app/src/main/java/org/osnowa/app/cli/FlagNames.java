package org.osnowa.app.cli;

import org.osnowa.app.job.Tool;
import org.osnowa.process.option.Option;
import org.osnowa.process.words.Naming;

/** Options as the command line has them. */
final class FlagNames implements Naming {
    /** The key by which the catalogue means the file for the results. */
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
