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

/** Merges the findings that several epochs have in common. */
public final class Repeats {
    private Repeats() {}

    /**
     * Warnings are merged if they differ only in figures and rows, and the worst one is kept. Other findings are merged
     * only if their texts are equal.
     *
     * @param words gives a finding's text, without its epochs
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
                // Two similar findings within one epoch are kept apart.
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
        List<String> epochs = alike.stream()
                .flatMap(finding -> finding.epochs().stream())
                .distinct()
                .toList();
        boolean identical =
                alike.stream().allMatch(finding -> finding.statement().equals(worst.statement()));
        String worstIn = identical || worst.level() != Finding.Level.WARNING
                ? ""
                : worst.epochs().get(0);
        return new Finding(worst.level(), worst.statement(), Subject.of(alike), worst.place(), epochs, worstIn);
    }
}
