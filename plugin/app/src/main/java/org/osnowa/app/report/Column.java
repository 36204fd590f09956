package org.osnowa.app.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Unit;
import org.osnowa.process.rules.Rule;
import org.osnowa.process.table.Row;

/**
 * One column of a report's table.
 *
 * @param decimals below zero for text
 */
record Column(String name, String heading, int decimals, Conventions conventions) {
    private static final Pattern WITH_UNIT =
            Pattern.compile("(.*?)(?:_(mm_per_year|mm|m2|m|ha|ppm|urad|deg|arcsec|percent))?");
    private static final Map<String, String> UNITS =
            Map.of("m2", "m²", "percent", "%", "urad", "µrad", "deg", "°", "arcsec", "″");
    private static final Map<String, Rule> ROUNDED = Map.of(
            "east",
            Rule.COORDINATE_DECIMALS,
            "north",
            Rule.COORDINATE_DECIMALS,
            "height",
            Rule.HEIGHT_DECIMALS,
            "area_ha",
            Rule.HECTARE_DECIMALS);

    /** Those in the fine unit of their row's reading. */
    private static final Set<String> FINE = Set.of("residual", "sigma", "detectable_error");

    /** From definitions parted by spaces: a name, perhaps =its heading, and for a number :its decimals. */
    static List<Column> all(String definitions, Conventions conventions) {
        List<Column> columns = new ArrayList<>(Pattern.compile(" ")
                .splitAsStream(definitions)
                .map(own -> of(own, conventions))
                .toList());
        for (int i = 1; i < columns.size() && conventions.rules().axes().get(0) == Axis.NORTH; i++) {
            if (columns.get(i).name.contains("north") && columns.get(i - 1).name.contains("east")) {
                Collections.swap(columns, i - 1, i);
            }
        }
        return columns;
    }

    private static Column of(String definition, Conventions conventions) {
        String[] parts = definition.split(":", -1);
        String[] names = parts[0].split("=", -1);
        Matcher words = WITH_UNIT.matcher(names[names.length - 1]);
        String unit = words.matches() && words.group(2) != null ? words.group(2) : "";
        String shown = unit.equals("mm_per_year")
                ? conventions.text("mm/year")
                : unit.equals("deg") && conventions.shown(Unit.DEG) == Unit.GON
                        ? conventions.text("gon")
                        : UNITS.getOrDefault(unit, unit);
        String heading = conventions.lettered(words.group(1)
                .replaceFirst("^d_", "Δ ")
                .replaceFirst("^sigma_", "σ ")
                .replace('_', ' '));
        int decimals = parts.length > 1 ? Integer.parseInt(parts[1]) : -1;
        return new Column(
                names[0],
                heading + (unit.isEmpty() ? "" : " (" + shown + ")"),
                ROUNDED.containsKey(names[0])
                        ? conventions.rules().decimals(ROUNDED.get(names[0]), decimals)
                        : decimals,
                conventions);
    }

    Listing.Cell cell(Row row) {
        Object value = row.value(name);
        if (value instanceof Number number && decimals >= 0) {
            return new Listing.Cell(number(number.doubleValue(), row), true);
        }
        String text =
                switch (name) {
                    case "verdict" -> conventions.constant("Verdict", row.text(name));
                    case "type" -> conventions.constant("ObservationType", row.text(name));
                    case "status", "alarm", "variance" -> conventions.text(row.text(name));
                    case "unit" -> conventions.shown(unitOf(row)).fineName().replace("arcsec", "″");
                    default -> value instanceof Boolean flag ? conventions.text(flag ? "yes" : "no") : row.text(name);
                };
        return new Listing.Cell(text, decimals >= 0);
    }

    private String number(double value, Row row) {
        if (name.equals("value")) {
            return conventions.reading(value, unitOf(row));
        }
        double factor = FINE.contains(name)
                ? unitOf(row).fineSize() / conventions.shown(unitOf(row)).fineSize()
                : name.endsWith("_deg")
                        ? Unit.DEG.size() / conventions.shown(Unit.DEG).size()
                        : 1;
        return conventions.number(factor * value, decimals);
    }

    private static Unit unitOf(Row row) {
        return Arrays.stream(Unit.values())
                .filter(unit -> unit.fineName().equals(row.text("unit")))
                .findFirst()
                .orElseThrow();
    }
}
