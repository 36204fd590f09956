package org.osnowa.app.report;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.osnowa.app.job.Job;
import org.osnowa.app.job.Tool;
import org.osnowa.process.table.Vocabulary;

/**
 * Where a run's inputs were, so that its report can say how to repeat it.
 *
 * @param optionFiles by key, the files that options named
 */
public record Invocation(List<String> files, Map<String, String> optionFiles) {
    /** The paths are made absolute, since the command must work from any folder. */
    public static Invocation of(List<Path> files, Map<String, Path> optionFiles) {
        return new Invocation(
                files.stream().map(Invocation::whole).toList(),
                optionFiles.entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, file -> whole(file.getValue()))));
    }

    /** Inputs that came in a request have names, but no paths. */
    public static Invocation of(Job job) {
        return new Invocation(job.input().files(), Map.of());
    }

    private static String whole(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }

    /** The command writes to new files, so that repeating a run does not replace the filed results. */
    String command(Job job) {
        List<String> words = new ArrayList<>(List.of("osnowa", job.analysis().command()));
        words.addAll(files);
        for (Parameter<?> option : job.analysis().options()) {
            String value = optionFiles.getOrDefault(option.key, job.option(option.key));
            if (option.type == Boolean.class) {
                Vocabulary.BOOLEANS.find(value).filter(set -> set).ifPresent(set -> words.add(Tool.flag(option)));
            } else if (!value.isEmpty()) {
                words.addAll(List.of(Tool.flag(option), value));
            }
        }
        words.addAll(job.input().flags());
        words.addAll(List.of("-o", "repeated.gpkg", "--report", "repeated.html"));
        return words.stream().map(Invocation::quoted).collect(Collectors.joining(" "));
    }

    /** Quotes a word for the shell of the machine that made the report. */
    private static String quoted(String word) {
        if (word.matches("[\\w.,:/+=-]+")) {
            return word;
        }
        return File.separatorChar == '/'
                ? "'" + word.replace("'", "'\\''") + "'"
                : '"' + word.replace("\"", "\"\"") + '"';
    }
}
