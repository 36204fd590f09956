package org.osnowa.app.cli;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.osnowa.app.job.Tool;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.FindingLayers;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.PointLayers;
import org.osnowa.process.schema.ResultLayers;

/** Writes the tables of docs/layers.md from the schema. */
final class LayerTables {
    /** The page does not list a template's copies of input layers among the results. */
    private static final List<Layer<?>> RESULTS = Stream.concat(ResultLayers.ALL.stream(), Stream.of(FindingLayers.RUN))
            .filter(layer -> !layer.has(Layer.Trait.TEMPLATE))
            .toList();

    /** Neighbouring columns that share a meaning, in Markdown. */
    private record Group(String names, String meaning) {
        String inline() {
            return meaning.isEmpty() ? names : names + " (" + meaning.replaceFirst("^The ", "the ") + ")";
        }
    }

    /** The covariance result has the columns of the input layer, and so needs no table. */
    private final Set<Layer<?>> described = new HashSet<>(Set.of(PointLayers.COVARIANCE));

    /** A table of one kind, for the layers whose names are separated by spaces. */
    String of(String kind, String names) {
        return switch (kind) {
            case "overview" -> overview();
            case "input" -> rowForEachGroup(find(InputLayers.ALL, names));
            case "result" -> rowForEachGroup(find(RESULTS, names));
            case "inputs" ->
                find(InputLayers.ALL, names).stream()
                        .map(layer -> row(code(layer.name()), layer.rowMeaning(), inline(layer)))
                        .collect(joining("", head("Layer", "One row for each", "Columns"), ""));
            case "results" ->
                find(RESULTS, names).stream()
                        .map(layer -> row(code(layer.name()), inline(layer)))
                        .collect(joining("", head("Layer", "Columns"), ""));
            default -> throw new IllegalArgumentException(kind);
        };
    }

    List<String> withoutTable() {
        return Stream.concat(InputLayers.ALL.stream(), RESULTS.stream())
                .filter(layer -> !described.contains(layer))
                .map(Layer::name)
                .toList();
    }

    private List<Layer<?>> find(List<? extends Layer<?>> among, String names) {
        List<Layer<?>> found = Stream.of(names.split(" ", -1))
                .<Layer<?>>map(name -> among.stream()
                        .filter(layer -> layer.name().equals(name))
                        .findFirst()
                        .orElseThrow())
                .toList();
        described.addAll(found);
        return found;
    }

    /** Layers of the same commands stand together, and those of the most commands first. */
    private static String overview() {
        return RESULTS.stream()
                .sorted(Comparator.<Layer<?>>comparingInt(
                                layer -> -commands(layer).size())
                        .thenComparing(layer -> commands(layer).toString()))
                .collect(groupingBy(
                        layer -> (commands(layer).size() == Tool.all().size()
                                        ? "All analyses"
                                        : String.join(", ", commands(layer)))
                                + " | " + layer.rowMeaning(),
                        LinkedHashMap::new,
                        mapping(layer -> code(layer.name()), joining(", "))))
                .entrySet()
                .stream()
                .map(alike -> row(alike.getValue(), alike.getKey()))
                .collect(joining("", head("Layer", "Written by", "One row for each"), ""));
    }

    private static List<String> commands(Layer<?> layer) {
        return Tool.all().stream()
                .filter(tool -> layer == FindingLayers.RUN || tool.outputs().containsKey(layer.name()))
                .map(tool -> code(tool.command()))
                .toList();
    }

    /** One table for layers that are alike. A row that not all of them have names those that do. */
    private static String rowForEachGroup(List<Layer<?>> layers) {
        Map<Group, List<String>> owners = new LinkedHashMap<>();
        layers.forEach(layer -> groups(layer)
                .forEach(group ->
                        owners.computeIfAbsent(group, key -> new ArrayList<>()).add(code(layer.name()))));
        var table = new StringBuilder(head("Column", "Meaning"));
        owners.forEach((group, names) -> {
            if (group.meaning.isEmpty()) {
                throw new AssertionError("The schema gives no meaning for " + group.names + " of " + names);
            }
            table.append(row(
                    group.names,
                    (names.size() < layers.size() ? String.join(", ", names) + " only. " : "") + group.meaning));
        });
        return table.toString();
    }

    private static String inline(Layer<?> layer) {
        return groups(layer).stream().map(Group::inline).collect(joining(", "));
    }

    private static List<Group> groups(Layer<?> layer) {
        List<Group> groups = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Column column : layer.columns()) {
            // The page explains these two once, for all layers.
            if (column.meaning().isEmpty()
                    && Set.of(Column.SYMBOL, Column.LATEST).contains(column.name())) {
                continue;
            }
            names.add(
                    column.presence() == Column.Presence.REQUIRED
                            ? "**" + code(column.name()) + "**"
                            : code(column.name()));
            if (!column.meaning().isEmpty()) {
                groups.add(new Group(abbreviated(names), column.meaning()));
                names.clear();
            }
        }
        if (!names.isEmpty()) {
            groups.add(new Group(abbreviated(names), ""));
        }
        return groups;
    }

    /** The columns of the three axes become one with a star, and an ellipsoid shows only its first axis. */
    private static String abbreviated(List<String> names) {
        return String.join(", ", names)
                .replaceAll("`(\\w+_)east(\\w*)`, `\\1north\\2`, `\\1height\\2`", "`$1*$2`")
                .replaceAll(", `ellipsoid_[bc]_\\w+`", "");
    }

    private static String code(String name) {
        return "`" + name + "`";
    }

    static String head(String... titles) {
        return row(titles) + "|---".repeat(titles.length) + "|\n";
    }

    static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
