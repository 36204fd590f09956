package org.osnowa.app.sheet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osnowa.app.intake.ImportCodes.ListUnclear;
import org.osnowa.app.intake.Tally;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Place;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.TableCodes.NotANumber;

/**
 * Reads a list of points without a header. A line has an id, perhaps a date, some numbers and perhaps a code. The
 * meaning of the numbers follows from their count and their size.
 */
final class PointList {
    /** In metres, a list's sigmas are below the first limit and its heights below the second. */
    private static final double LARGEST_SIGMA = 1;

    private static final double HIGHEST = 1e4;

    /** @param rest the cells after the id and the date, of which the first few are numbers or empty */
    private record Parsed(int line, String id, String epoch, String code, List<String> rest, int numbers) {
        Parsed withFirstNumberAsCode() {
            return new Parsed(line, id, epoch, rest.get(0), rest.subList(1, rest.size()), numbers - 1);
        }
    }

    private final List<Parsed> rows = new ArrayList<>();

    private PointList() {}

    static Optional<Sheet> of(String name, List<Sheet.Line> lines) {
        var list = new PointList();
        Map<Integer, Tally.Use> skipped = new HashMap<>();
        List<Sheet.Line> unparsed = new ArrayList<>();
        for (Sheet.Line line : lines) {
            Parsed row = parse(line);
            if (line.isCommentOrRule() || line.cell(0).startsWith("#")) {
                skipped.put(line.number(), Tally.Use.NO_DATA);
            } else if (Summaries.isCaption(line.cell(0))) {
                skipped.put(line.number(), list.rows.isEmpty() ? Tally.Use.NO_DATA : Tally.Use.SUMMARY);
            } else if (row.numbers > 0
                    && !row.id.isEmpty()
                    && (!list.rows.isEmpty() || row.numbers > 1 || !isWhole(row.rest.get(0)))) {
                list.rows.add(row);
            } else {
                boolean data = line.hasFigures() || (row.numbers > 0 && row.id.matches(".*\\d.*"));
                skipped.put(line.number(), list.rows.isEmpty() && !data ? Tally.Use.NO_DATA : Tally.Use.LEFT_OUT);
                unparsed.add(line);
            }
        }
        if (list.rows.isEmpty()
                || Collections.frequency(skipped.values(), Tally.Use.LEFT_OUT) > list.rows.size()
                || !list.isOfPoints(unparsed)) {
            return Optional.empty();
        }
        return Optional.of(list.sheet(name, skipped));
    }

    private static Parsed parse(Sheet.Line line) {
        List<String> cells = new ArrayList<>(line.cells());
        String epoch = "";
        for (int i = 0; i < 2 && epoch.isEmpty() && i < cells.size(); i++) {
            if (cells.get(i).matches("\\d+[-./]\\w+[-./]\\d.*") && Headings.isDate(cells.get(i))) {
                epoch = cells.remove(i);
                epoch += i < cells.size() && cells.get(i).matches("\\d\\d?:\\d\\d.*") ? " " + cells.remove(i) : "";
            }
        }
        String id = cells.isEmpty() ? "" : cells.remove(0);
        boolean beforeNumbers = cells.size() > 2 && isNumber(cells.get(1)) && isNumber(cells.get(2));
        String code = beforeNumbers && !cells.get(0).isEmpty() && !isNumber(cells.get(0)) ? cells.remove(0) : "";
        int numbers = (int) cells.stream()
                .takeWhile(cell -> cell.matches("-?") || isNumber(cell))
                .count();
        while (numbers > 0 && !isNumber(cells.get(numbers - 1))) {
            numbers--;
        }
        return new Parsed(line.number(), id, epoch, code, cells, numbers);
    }

    /** A number with a space or a second comma after its decimals is probably two numbers, split at the wrong separator. */
    private static boolean isNumber(String cell) {
        return !cell.isEmpty()
                && !cell.matches(".*[.,]\\d+[ ,].*")
                && Spelling.number(cell).isPresent();
    }

    private static boolean isWhole(String cell) {
        return cell.matches("-?\\d+");
    }

    /**
     * Rules out other tables: observations, which repeat their stations; a list without ids, which has coordinates in
     * their place; and a table whose header was not understood.
     */
    private boolean isOfPoints(List<Sheet.Line> unparsed) {
        Parsed first = rows.get(0);
        Set<String> ids = rows.stream().map(Parsed::id).collect(Collectors.toSet());
        long distinct =
                rows.stream().map(row -> row.id + "\n" + row.epoch).distinct().count();
        int width = first.rest.size() + 1;
        Predicate<Sheet.Line> isHeader = line -> line.number() == first.line - 1
                && width > 2
                && line.filled().count() == width
                && (width > 4 || line.filled().allMatch(cell -> cell.length() <= 5));
        return 4 * distinct > 3L * rows.size()
                && rows.stream().noneMatch(row -> ids.contains(row.code))
                && !(first.id.length() > 1 && Heading.of(first.id).is("id"))
                && unparsed.stream()
                        .noneMatch(
                                line -> line.filled().filter(Headings::isDate).count() > 1)
                && !rows.stream().allMatch(row -> row.id.matches("-?\\d{3,}[.,]\\d+|-?\\d+[.,]\\d{3,}"))
                && rows.stream().noneMatch(row -> row.id.matches(".*(\\d[.,]\\d+[ \\t;]|[\\t;]|[ ,]-?\\d{4}).*"))
                && unparsed.stream().noneMatch(isHeader);
    }

    private Stream<String> column(int index) {
        return rows.stream()
                .filter(row -> index < row.numbers)
                .map(row -> row.rest.get(index))
                .filter(PointList::isNumber);
    }

    private boolean all(int index, DoublePredicate test) {
        return column(index).allMatch(cell -> test.test(Spelling.number(cell).orElseThrow()));
    }

    private boolean isSmall(int index) {
        return all(index, value -> value >= 0 && value < LARGEST_SIGMA) && !all(index, value -> value == 0);
    }

    private boolean isWhole(int index) {
        return column(index).allMatch(PointList::isWhole);
    }

    /** Returns the meaning of each column of numbers. Whole numbers after decimal ones are a code. */
    private List<String> layout(String name) {
        int count = rows.stream().mapToInt(Parsed::numbers).max().orElseThrow();
        if (count > 2
                && isWhole(0)
                && !isWhole(1)
                && all(0, value -> value < HIGHEST)
                && all(1, value -> Math.abs(value) > HIGHEST)
                && all(2, value -> Math.abs(value) > HIGHEST)) {
            rows.replaceAll(row -> row.code.isEmpty() ? row.withFirstNumberAsCode() : row);
            count--;
        }
        boolean rounded = isWhole(0) && (count < 2 || isWhole(1));
        while (count > (rounded ? 3 : 2)
                && isWhole(count - 1)
                && (count != 3 || !(isWhole(0) || isWhole(1)) || all(2, value -> value < 0))) {
            count--;
        }
        int small = 0;
        while (small < count - 1 && isSmall(count - 1 - small)) {
            small++;
        }
        String columns = switch (count + " " + small) {
            case "1 0" -> "height";
            case "2 1" -> "height sigma_h";
            case "2 0" -> "x y";
            case "3 0" -> "x y height";
            case "3 1" -> all(2, value -> value < 0.5) ? "" : "x y height";
            case "4 2" -> "x y sigma_x sigma_y";
            case "5 2", "5 3" -> "x y height sigma_x sigma_y";
            case "6 3", "6 4" -> "x y height sigma_x sigma_y sigma_h";
            default -> "";
        };
        if (columns.isEmpty()) {
            throw new BadInputException(Place.line(name, rows.get(0).line), new ListUnclear(count));
        }
        return List.of(columns.split(" ", -1));
    }

    /** Refuses a garbled number, which would pass for a code and move the others into the wrong columns. */
    private void requireSoundNumbers(String name) {
        int plain = rows.stream()
                .filter(row -> row.code.isEmpty())
                .mapToInt(Parsed::numbers)
                .max()
                .orElse(0);
        int most = rows.stream().mapToInt(Parsed::numbers).max().orElse(0);
        for (Parsed row : rows) {
            String next = row.numbers < row.rest.size() ? row.rest.get(row.numbers) : "";
            boolean before = !row.code.isEmpty() && row.numbers < plain;
            if (before || (row.numbers < most && next.matches("#.*|[^.,\\s]*\\d[^.,\\s]*[.,]\\d\\S*"))) {
                throw new BadInputException(
                        Place.line(name, row.line), new NotANumber(row.id, before ? row.code : next));
            }
        }
    }

    private Sheet sheet(String name, Map<Integer, Tally.Use> skipped) {
        requireSoundNumbers(name);
        List<String> numbers = layout(name);
        boolean dated = rows.stream().anyMatch(row -> !row.epoch.isEmpty());
        List<Sheet.Line> lines = new ArrayList<>();
        boolean coded = false;
        for (Parsed row : rows) {
            List<String> values = new ArrayList<>(row.rest.subList(0, Math.min(row.numbers, numbers.size())));
            String code = Stream.concat(Stream.of(row.code), row.rest.stream().skip(values.size()))
                    .filter(cell -> !cell.isEmpty())
                    .collect(Collectors.joining(" "));
            int given = values.size();
            // A short line lacks its height, or is a benchmark among points.
            if (numbers.contains("height") && numbers.get(0).equals("x")) {
                if (given == 1
                        && !isWhole(values.get(0))
                        && Math.abs(Spelling.number(values.get(0)).orElseThrow()) < HIGHEST
                        && code.chars().noneMatch(Character::isDigit)) {
                    values.addAll(0, List.of("", ""));
                } else if (given == 4 && numbers.size() > 4) {
                    values.add(2, "");
                }
            }
            if (numbers.get(0).equals("x") && values.size() == 1) {
                skipped.put(row.line, Tally.Use.LEFT_OUT);
                continue;
            }
            values.addAll(Collections.nCopies(numbers.size() - values.size(), ""));
            values.addAll(0, dated ? List.of(row.id, row.epoch) : List.of(row.id));
            values.add(code);
            coded |= !code.isEmpty();
            lines.add(new Sheet.Line(row.line, values));
        }
        String columns = (dated ? "id epoch " : "id ") + String.join(" ", numbers) + (coded ? " code" : "");
        List<Heading> headings =
                Stream.of(columns.split(" ", -1)).map(Heading::of).toList();
        return new Sheet(name, headings, lines, true, skipped);
    }
}
