package org.osnowa.core.finding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Says once what several epochs say alike. */
public final class Repeats {
    private Repeats() {}

    /**
     * Warnings are alike if they differ only in figures and rows; the worst then speaks for all. Other findings must
     * read the same.
     *
     * @param words what a finding reads like, without its epochs
     */
    public static List<Finding> merged(List<Finding> findings, Function<Finding, String> words) {
        Map<Object, List<Finding>> alike = new LinkedHashMap<>();
        Map<Object, Integer> seen = new HashMap<>();
        Set<Object> said = new HashSet<>();
        for (Finding finding : findings) {
            String text = words.apply(finding);
            if (said.add(List.of(text, finding.epochs()))) {
                Object key = finding.level() == Finding.Level.WARNING
                                && !finding.epochs().isEmpty()
                        ? withoutFigures(finding.statement())
                        : text;
                // Two of a kind in one epoch are two facts.
                int occurrence = seen.merge(List.of(key, finding.epochs()), 1, Integer::sum);
                alike.computeIfAbsent(List.of(key, finding.level(), occurrence), unseen -> new ArrayList<>())
                        .add(finding);
            }
        }
        return alike.values().stream().map(Repeats::join).toList();
    }

    private static Object withoutFigures(@Nullable Object argument) {
        if (argument == null || argument instanceof Number || argument instanceof Place || argument instanceof Figure) {
            return "";
        }
        if (argument instanceof Statement statement) {
            return List.of(
                    statement.code(), withoutFigures(statement.arguments().values()));
        }
        return argument instanceof Collection<?> items
                ? items.stream().map(Repeats::withoutFigures).toList()
                : argument;
    }

    private static Finding join(List<Finding> alike) {
        Finding worst = Collections.min(alike, Finding.ORDER);
        if (alike.size() == 1) {
            return worst;
        }
        return new Finding(
                worst.level(),
                worst.statement(),
                Subject.of(alike.stream().<Concerning>map(own -> own::subject).toList()),
                worst.place(),
                alike.stream().flatMap(own -> own.epochs().stream()).distinct().toList(),
                alike.stream().allMatch(own -> own.statement().equals(worst.statement()))
                                || worst.level() != Finding.Level.WARNING
                        ? ""
                        : worst.epochs().get(0));
    }
}
