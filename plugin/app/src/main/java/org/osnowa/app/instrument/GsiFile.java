package org.osnowa.app.instrument;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.MentionedPoints;
import org.osnowa.app.intake.Pointing;
import org.osnowa.app.intake.Reading;
import org.osnowa.app.intake.Reading.AngleFormat;
import org.osnowa.app.intake.Tally.Use;
import org.osnowa.core.network.Position;

/**
 * Leica's GSI-8 and GSI-16. A line is a block of words; a word is an index of two or three digits, characters of which
 * the last is the unit, a sign, and 8 or 16 characters of data.
 */
final class GsiFile extends RecordFile {
    private static final Pattern WORD = Pattern.compile("(\\d\\d)([\\d.]{4})([+-])(.{8}|.{16})(?: |$)");

    /** A block with one of these codes begins a set-up. Its word 42 is the station, and 43 the instrument height. */
    private static final Set<String> STATION_CODES = Set.of("2", "21");

    /** These indices carry no observation: serial numbers, time, corrections, remarks, codes and a level's statistics. */
    private static final Pattern WITHOUT_DATA = Pattern.compile("1[2-9]|25|[23]9\\d|[457]\\d");

    private record Word(char unit, boolean negative, String data) {
        String text() {
            return data.strip().replaceFirst("^0+(?=.)", "");
        }

        double digits() {
            if (!data.matches(" *\\d+")) {
                throw new NumberFormatException(data);
            }
            return (negative ? -1 : 1) * Double.parseDouble(data);
        }
    }

    private Map<String, Word> words = Map.of();
    private Position stationAt = Position.UNKNOWN;
    private boolean levelling;

    GsiFile(DecodedText text, Intake intake) {
        super(text, intake);
        intake.markPaddedIds(name);
    }

    @Override
    boolean isStamped(String line) {
        return line.matches(".* (21\\.|33[1-6]).*");
    }

    @Override
    boolean isCut(String line, List<String> earlier) {
        return !split(line);
    }

    private boolean split(String line) {
        words = new HashMap<>();
        String rest = line.replaceFirst("^\\s*\\*?", "");
        Matcher word = WORD.matcher(rest);
        int at = 0;
        while (!rest.substring(at).isBlank()) {
            if (!word.region(at, rest.length()).lookingAt()) {
                return false;
            }
            // A digital level's words have three-digit indices; the block number of words 11 and 41 is no such digit.
            boolean longIndex =
                    Character.isDigit(word.group(2).charAt(0)) && word.group(1).matches("29|3[3579]");
            words.put(
                    longIndex ? word.group(1) + word.group(2).charAt(0) : word.group(1),
                    new Word(word.group(2).charAt(3), word.group(3).equals("-"), word.group(4)));
            at = word.end();
        }
        return true;
    }

    @Override
    Use read(String line, Entry at) {
        if (!split(line)) {
            return Use.LEFT_OUT;
        }
        if (words.containsKey("41") && !words.containsKey("11")) {
            return readCodeBlock(at);
        }
        if (words.keySet().stream().anyMatch(index -> index.matches("33\\d"))) {
            return readStaff(at);
        }
        if (has("83") && !has("21", "22", "31", "32", "81", "84")) {
            return readHeight(at);
        }
        if (!has("16") && hasNoDataExcept("11")) {
            return Use.NO_DATA;
        }
        return readTotalStation(at);
    }

    private boolean has(String... indices) {
        return Arrays.stream(indices).anyMatch(words::containsKey);
    }

    private boolean hasNoDataExcept(String indices) {
        return words.keySet().stream()
                .allMatch(index -> WITHOUT_DATA.matcher(index).matches() || index.matches(indices));
    }

    /** A code that begins with a question mark is a level's method, and starts a line. */
    private Use readCodeBlock(Entry at) {
        if (text("41").startsWith("?")) {
            level.finish();
            levelling = true;
            return Use.USED;
        }
        boolean begins = STATION_CODES.contains(text("41")) && !text("42").isEmpty();
        if (begins) {
            begin(text("42"), Position.UNKNOWN, length("43"), at);
        }
        return usedIf(begins);
    }

    private Use readStaff(Entry at) {
        String id = text("11").equals("0") ? "" : text("11");
        boolean used = false;
        for (String index : List.of("331", "335", "332", "336", "333", "334")) {
            double reading = length(index);
            if (!Double.isNaN(reading)) {
                switch (index) {
                    case "331", "335" -> level.back(id, reading, length("32"), at);
                    case "332", "336" -> level.fore(id, reading, length("32"), at);
                    default -> level.side(id, reading, length("32"), at);
                }
                used = true;
                levelling = true;
            }
        }
        return usedIf(used);
    }

    /** A height alone starts a levelled line, or is the level's result for a set-up. */
    private Use readHeight(Entry at) {
        if (!levelling && !setups.station().isEmpty()) {
            return usedIf(setups.keyed(text("11"), new Position(Double.NaN, Double.NaN, length("83")), text("71"), at));
        }
        if (level.isFresh()) {
            level.height(text("11"), length("83"));
            return Use.USED;
        }
        level.result(length("83"), at);
        return Use.NO_DATA;
    }

    private Use readTotalStation(Entry at) {
        boolean measured = has("21", "22", "31", "32", "33");
        var stationGiven = new Position(length("84"), length("85"), length("86"));
        var computed = new Position(length("81"), length("82"), length("83"));
        boolean moved = stationGiven.hasPlane() && !(stationGiven.planeDistance(stationAt) == 0);
        // An output mask may repeat the station's words in every block, so beside a point's they count only if they
        // changed.
        boolean station = !measured
                && has("11")
                && (computed.hasPlane()
                        ? moved && stationGiven.planeDistance(computed) < MentionedPoints.SAME_POINT
                        : stationGiven.hasPlane() || has("88"));
        if (has("16") || station) {
            begin(has("16") ? text("16") : text("11"), stationGiven, length("88"), at);
        } else if (measured && (setups.station().isEmpty() || stationGiven.planeDistance(stationAt) > 0)) {
            begin("", stationGiven, length("88"), at);
        }
        setups.instrumentHeight = has("88") ? length("88") : setups.instrumentHeight;
        setups.targetHeight = has("87") ? length("87") : setups.targetHeight;
        if (!measured) {
            return usedIf(setups.keyed(text("11"), computed, code(), at) || hasNoDataExcept("11|8[4-8]"));
        }
        String target = setups.distinct(text("11"), computed);
        var pointing = new Pointing(
                angle("21"), angle("22"), length("31"), length("32"), has("21") ? length("33") : Double.NaN);
        boolean sighted = setups.sight(at, target, code(), pointing);
        boolean placed = !target.equals(setups.station()) && computed.hasPlane();
        return usedIf((placed && setups.computed(target, computed, code(), at)) || sighted);
    }

    private String code() {
        return text("71").matches("[-0.]*") ? "" : text("71");
    }

    private void begin(String id, Position at, double height, Entry entry) {
        stationAt = at;
        setups.begin(id, at, height, entry);
    }

    private String text(String index) {
        Word word = words.get(index);
        return word == null ? "" : word.text();
    }

    /** Returns metres, or NaN if the word is missing or dashed out. A code block's words have no unit, and are in millimetres. */
    private double length(String index) {
        Word word = words.get(index);
        if (word == null || word.data.endsWith("--")) {
            return Double.NaN;
        }
        if (word.unit == '.' && word.data.matches(" *\\d*\\.\\d+")) {
            return Double.parseDouble(word.data);
        }
        return switch (word.unit) {
            case '.' -> word.digits() / 1e3;
            case '0' -> setups.metres(word.digits() / 1e3, 1);
            case '6' -> setups.metres(word.digits() / 1e4, 1);
            case '8' -> setups.metres(word.digits() / 1e5, 1);
            case '1' -> setups.metres(word.digits() / 1e3, intake.lengths.foot());
            case '7' -> setups.metres(word.digits() / 1e4, intake.lengths.foot());
            default -> throw new NumberFormatException("unit " + word.unit);
        };
    }

    private Reading angle(String index) {
        Word word = words.get(index);
        if (word == null || word.data.endsWith("--")) {
            return Reading.NONE;
        }
        return switch (word.unit) {
            case '2' -> AngleFormat.GON.of(word.digits() / 1e5);
            case '3' -> AngleFormat.DEG.of(word.digits() / 1e5);
            case '4' -> AngleFormat.PACKED_DMS.of(word.digits() / 1e5);
            case '5' -> AngleFormat.MIL.of(word.digits() / 1e4);
            default -> throw new NumberFormatException("unit " + word.unit);
        };
    }
}
