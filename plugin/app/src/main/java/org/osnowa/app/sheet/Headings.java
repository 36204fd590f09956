package org.osnowa.app.sheet;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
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
    private static final String COMPUTED = "hi|rise|fall|hpc|horyzont|ospozioma|steigen|fallen|ziellinie|dh";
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
        Predicate<String> has = columns -> count(headings, columns) > 0;
        if (!has.test("hz|value|slope|d_east|d_x")) {
            List<Heading> book = asLevelBook(headings);
            if (count(book, "back") > 0 && count(book, "fore") > 0) {
                return book;
            }
        }
        if (has.test("station")) {
            headings.replaceAll(heading -> heading.is("longitude") && has.test("dh") && !has.test("length_km|distance")
                    ? heading.as("length_km")
                    : heading);
            return headings;
        }
        // A lone B or L may mean anything. Beside a latitude, though, a word for length means the longitude.
        if (has.test("latitude") && !has.test("longitude")) {
            headings.replaceAll(heading -> heading.is("length_km|distance") ? heading.as("longitude") : heading);
        }
        Heading first = headings.get(0);
        boolean named = has.test("id");
        if (named || first.written().matches("\\D*")) {
            headings.replaceAll(heading -> heading.is("") ? dated(heading, named) : heading);
        }
        long dates = headings.stream().filter(Heading::isDated).count();
        boolean hasPlane = has.test("x|east|longitude") && has.test("y|north|latitude");
        if (!named && first.is("") && (dates > 1 || (hasPlane && first.written().matches("[^\\d\\s]*")))) {
            headings.set(0, first.as("id"));
        }
        if (first.is("epoch|time")
                && count(headings, "") == headings.size() - 1
                && next.get().stream().limit(1).anyMatch(Headings::isDate)) {
            headings.replaceAll(heading -> heading.equals(first)
                    ? first.as("epoch")
                    : heading.written().isEmpty() ? heading : heading.as(Heading.NAMED + heading.name()));
        }
        headings.replaceAll(
                heading -> heading.written().equalsIgnoreCase("d") && !has.test("code") ? heading.as("code") : heading);
        return headings;
    }

    static long count(List<Heading> headings, String columns) {
        return headings.stream().filter(heading -> heading.is(columns)).count();
    }

    static boolean isDate(String text) {
        if (text.length() > 40 || !text.matches(".*\\d\\d.*")) {
            return false;
        }
        try {
            if (Dates.dependsOnOrder(text)) {
                return true;
            }
            Map<String, String> normal = Dates.normalise(List.of(text), null, new DateRemedy(true));
            return !Timeline.of(normal.values()).years().isEmpty();
        } catch (BadInputException impossibleDate) {
            return false;
        }
    }

    /** A bare number is a year only beside a heading that is known for an id. */
    private static Heading dated(Heading heading, boolean named) {
        Matcher parts = HEIGHT_ON.matcher(heading.name());
        String date = parts.matches() ? parts.group(1) : "";
        return isDate(date) && (named || Spelling.number(date).isEmpty()) ? heading.as(Heading.DATED + date) : heading;
    }

    /** A second column of one kind holds second readings. Several columns of distances go with the staffs in their order. */
    private static List<Heading> asLevelBook(List<Heading> headings) {
        List<Heading> book = new ArrayList<>();
        Set<String> taken = new LinkedHashSet<>();
        for (Heading heading : headings) {
            Matcher numbered = NUMBERED.matcher(heading.name());
            String key = Spelling.key(numbered.matches() ? numbered.group(1) : heading.name());
            String bare = SIGHT_LENGTH.matcher(key).replaceFirst("");
            String staff =
                    book.isEmpty() && heading.is("id") ? "" : STAFF.find(bare).orElse("");
            String column = heading.column();
            if (!staff.isEmpty()) {
                column = !bare.equals(key) ? staff + "_distance" : taken.add(staff) ? staff : staff + "_2";
            } else if (!key.isEmpty() && bare.isEmpty()) {
                column = "distance";
            } else if (key.matches(COMPUTED) || heading.is("dh|instrument_height")) {
                column = "computed";
            }
            book.add(heading.as(column));
        }
        long count = count(book, "distance");
        if (count > 1) {
            taken.removeIf(staff -> count == 2 && staff.equals("side"));
            Iterator<String> staffs = taken.iterator();
            book.replaceAll(heading ->
                    heading.is("distance") && staffs.hasNext() ? heading.as(staffs.next() + "_distance") : heading);
        }
        return book;
    }
}
