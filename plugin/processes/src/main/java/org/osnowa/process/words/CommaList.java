package org.osnowa.process.words;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Ids or epochs in one text, in an option or a column. One that has a comma stands in double quotes, as in CSV. */
public final class CommaList {
    /** Quotes count only around a whole item, or around one end of a pair, so that an id such as 5" needs none. */
    private static final Pattern QUOTED = Pattern.compile("(?<![^,:\\s])\"((?:[^\"]|\"\")++)\"(?![^,:\\s])");

    private static final Pattern ITEM = Pattern.compile("(?:" + QUOTED.pattern() + "|[^,])++");

    private CommaList() {}

    public static String join(Collection<String> items) {
        return items.stream()
                .map(item -> item.contains(",") || item.contains("\"") ? '"' + item.replace("\"", "\"\"") + '"' : item)
                .collect(Collectors.joining(","));
    }

    /** Splits a list, and leaves out empty items. */
    public static List<String> split(String text) {
        return ITEM.matcher(text)
                .results()
                .map(item -> QUOTED.matcher(item.group().strip())
                        .replaceAll(quoted ->
                                Matcher.quoteReplacement(quoted.group(1).replace("\"\"", "\""))))
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
