package org.osnowa.app.job;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osnowa.process.table.Timeline;
import org.osnowa.process.words.CommaList;

/** Whether files that are epochs go by their names, as labels in a table do, or by the order in which they were given. */
public final class FileOrder {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d");

    private FileOrder() {}

    /**
     * The option that keeps the order of the files; none where the names settle it.
     *
     * @param labels in the order of their files
     */
    public static Map<String, Object> option(List<String> labels, Collection<Path> files) {
        Timeline named = Timeline.of(labels);
        if (named.basis() == Timeline.Basis.ROWS) {
            return Map.of("epochs", CommaList.join(named.labels()));
        }
        // A number without a year may start again each year.
        boolean restarts = !labels.equals(named.labels())
                && labels.stream().noneMatch(YEAR.asPredicate())
                && named.years().isEmpty()
                && (liesInSeveralYears(files) || wrapsRound(labels, named.labels()));
        return restarts ? Map.of("epochs", CommaList.join(labels)) : Map.of();
    }

    private static boolean liesInSeveralYears(Collection<Path> files) {
        return files.stream()
                        .map(file -> YEAR.matcher(
                                        String.valueOf(file.toAbsolutePath().getParent()))
                                .results()
                                .map(MatchResult::group)
                                .toList())
                        .distinct()
                        .count()
                > 1;
    }

    /** As 11, 12, 01 does. With numbers of one width, no wildcard gives that order. */
    private static boolean wrapsRound(List<String> given, List<String> numbered) {
        int start = numbered.indexOf(given.get(0));
        return given.stream().allMatch(label -> label.matches(".*(?<!\\d)\\d\\d\\D*"))
                && IntStream.range(0, given.size())
                        .allMatch(i -> given.get(i).equals(numbered.get((start + i) % given.size())));
    }
}
