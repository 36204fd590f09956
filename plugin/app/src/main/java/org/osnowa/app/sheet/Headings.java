package org.osnowa.app.sheet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.table.Dates;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.TableCodes.DateRemedy;
import org.osnowa.process.table.Timeline;
import org.osnowa.process.table.Vocabulary;

/** Reads a row of headings together, because the meaning of a word such as V, D or backsight depends on the others. */
final class Headings {
    private static final Vocabulary<String> STAFF = new Vocabulary<String>()
            .with(
                    "back",
                    "backsight, backsights, bs, back, back reading, wstecz, odczyt wstecz, t, ruckblick, rueckblick, ruck, r, rb")
            .with(
                    "fore",
                    "foresight, foresights, fs, fore, fore reading, w przod, odczyt w przod, przod, p, vorblick, vor, v, rf")
            .with(
                    "side",
                    "intermediate, intermediate sight, is, ifs, inter, side, sideshot, posredni, posrednie, odczyt posredni, s, zwischenblick, seitblick, mittelblick, z, zw, rz");
    private static final Pattern SIGHT_LENGTH =
            Pattern.compile("dist(ance)?|length|odleglosc|odl|dlugosc|celowa|zielweite|entfernung|strecke|distanz|hd");
    private static final Pattern NUMBERED = Pattern.compile("(.*?)[ _.]*(1|2|\\bI{1,2})");
    private static final Pattern HEIGHT_ON = Pattern.compile(
            "(?i)(?:(?:h|z|rl|height|elevation|rz[eę]dna|wysoko[sś][cć]|h[oö]e?he|pomiar|survey|messung)[ _]*)?[(]?(.*?)[)]?");

    private Headings() {}

    /** @param next the cells of the row below */
    static List<Heading> of(List<String> cells, Supplier<List<String>> next) {
        List<Heading> headings = new ArrayList<>(cells.stream().map(Heading::of).toList());
        if (headings.size() < 2) {
            return headings;
        }
        Predicate<String> has = pattern ->
                headings.stream().anyMatch(heading -> heading.column().matches(pattern));
        if (!has.test("hz|value|slope|d_east|d_x")) {
            List<Heading> book = asLevelBook(headings);
            if (Stream.of("back", "fore")
                    .allMatch(column ->
                            book.stream().anyMatch(heading -> heading.column().equals(column)))) {
                return book;
            }
        }
        if (has.test("station")) {
            headings.replaceAll(
                    heading -> heading.column().equals("longitude") && has.test("dh") && !has.test("length_km|distance")
                            ? heading.as("length_km")
                            : heading);
            return headings;
        }
        // A lone B or L may mean anything. Beside a latitude, though, a word for length means the longitude.
        if (has.test("latitude") && !has.test("longitude")) {
            headings.replaceAll(
                    heading -> heading.column().matches("length_km|distance") ? heading.as("longitude") : heading);
        }
        Heading first = headings.get(0);
        boolean named = has.test("id");
        if (named || first.written().matches("\\D*")) {
            headings.replaceAll(heading -> heading.column().isEmpty() ? dated(heading, named) : heading);
        }
        long dates = headings.stream().filter(Heading::isDated).count();
        if (!named
                && first.column().isEmpty()
                && (dates > 1
                        || (first.written().matches("[^\\d\\s]*")
                                && has.test("x|east|longitude")
                                && has.test("y|north|latitude")))) {
            headings.set(0, first.as("id"));
        }
        if (first.column().matches("epoch|time")
                && headings.stream()
                        .skip(1)
                        .allMatch(heading -> heading.column().isEmpty())
                && next.get().stream().limit(1).anyMatch(Headings::isDate)) {
            headings.replaceAll(heading -> heading.equals(first)
                    ? first.as("epoch")
                    : heading.written().isEmpty() ? heading : heading.as(Heading.NAMED + heading.name()));
        }
        headings.replaceAll(
                heading -> heading.written().equalsIgnoreCase("d") && !has.test("code") ? heading.as("code") : heading);
        return headings;
    }

    static boolean isDate(String text) {
        if (text.length() > 40 || !text.matches(".*\\d\\d.*")) {
            return false;
        }
        try {
            return Dates.dependsOnOrder(text)
                    || !Timeline.of(Dates.normalise(List.of(text), null, new DateRemedy(true))
                                    .values())
                            .years()
                            .isEmpty();
        } catch (BadInputException impossibleDate) {
            return false;
        }
    }

    /** A bare number is a year only beside a heading that is known for an id. */
    private static Heading dated(Heading heading, boolean named) {
        Matcher parts = HEIGHT_ON.matcher(heading.name());
        return parts.matches()
                        && isDate(parts.group(1))
                        && (named || Spelling.number(parts.group(1)).isEmpty())
                ? heading.as(Heading.DATED + parts.group(1))
                : heading;
    }

    /** A second column of one kind holds second readings. Several columns of distances go with the staffs in their order. */
    private static List<Heading> asLevelBook(List<Heading> headings) {
        List<Heading> book = new ArrayList<>();
        Set<String> taken = new LinkedHashSet<>();
        for (Heading heading : headings) {
            Matcher numbered = NUMBERED.matcher(heading.name());
            String key = Spelling.key(numbered.matches() ? numbered.group(1) : heading.name());
            String bare = SIGHT_LENGTH.matcher(key).replaceFirst("");
            String column = STAFF.find(bare)
                    .filter(any -> !(book.isEmpty() && heading.column().equals("id")))
                    .map(staff -> bare.equals(key) ? taken.add(staff) ? staff : staff + "_2" : staff + "_distance")
                    .orElse(
                            !key.isEmpty() && bare.isEmpty()
                                    ? "distance"
                                    : key.matches("hi|rise|fall|hpc|horyzont|ospozioma|steigen|fallen|ziellinie|dh")
                                                    || heading.column().matches("dh|instrument_height")
                                            ? "computed"
                                            : heading.column());
            book.add(heading.as(column));
        }
        if (book.stream().filter(heading -> heading.column().equals("distance")).count() > 1) {
            long count = book.stream()
                    .filter(heading -> heading.column().equals("distance"))
                    .count();
            Iterator<String> staffs = taken.stream()
                    .filter(staff -> count > 2 || !staff.equals("side"))
                    .iterator();
            book.replaceAll(heading -> heading.column().equals("distance") && staffs.hasNext()
                    ? heading.as(staffs.next() + "_distance")
                    : heading);
        }
        return book;
    }
}
