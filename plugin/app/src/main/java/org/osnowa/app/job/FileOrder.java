package org.osnowa.app.job;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osnowa.process.table.Timeline;
import org.osnowa.process.words.CommaList;

/** Decides whether files that are epochs are ordered by their names, as labels in a table are, or as they were given. */
public final class FileOrder {
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(19|20)\\d\\d");

    private FileOrder() {}

    /**
     * Returns the option that keeps the order of the files, or no option if the names settle the order.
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
        Set<List<String>> years = new HashSet<>();
        for (Path file : files) {
            String folder = String.valueOf(file.toAbsolutePath().getParent());
            years.add(YEAR.matcher(folder).results().map(MatchResult::group).toList());
        }
        return years.size() > 1;
    }

    /** Tells whether the numbers start again, as in 11, 12, 01. No wildcard gives that order for numbers of one width. */
    private static boolean wrapsRound(List<String> given, List<String> numbered) {
        int start = numbered.indexOf(given.get(0));
        return given.stream().allMatch(label -> label.matches(".*(?<!\\d)\\d\\d\\D*"))
                && IntStream.range(0, given.size())
                        .allMatch(i -> given.get(i).equals(numbered.get((start + i) % given.size())));
    }
}
