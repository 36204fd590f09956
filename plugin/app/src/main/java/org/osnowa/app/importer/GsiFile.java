package org.osnowa.app.importer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.importer.ImportCodes.IdsReused;
import org.osnowa.app.importer.ImportCodes.RecordCut;
import org.osnowa.app.importer.ImportCodes.RecordsRepeated;
import org.osnowa.app.importer.ImportCodes.StationUnnamed;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.LineNumber;
import org.osnowa.core.finding.Place;
import org.osnowa.core.finding.PointIds;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Unit;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.table.ValueUnit;

/**
 * Leica's GSI-8 and GSI-16. A line is a block of words; a word is a two-digit index, four characters of which the
 * last is the unit, a sign, and 8 or 16 characters of data.
 */
final class GsiFile {
    private static final Pattern WORD = Pattern.compile("(\\d\\d)([\\d.]{4})([+-])(.{8}|.{16})(?: |$)");
    private static final Pattern START =
            Pattern.compile("(?m)\\A\\s*\\*?[14]\\d[\\d.]{4}[+-](\\S{8}|\\S{16})( \\d\\d[\\d.]{4}[+-]|\\s*$)");

    /** The codes of a block that begins a set-up; its word 42 is the station, and 43 the instrument height. */
    private static final Set<String> STATION_CODES = Set.of("2", "21");

    /** Indices that carry no observation: serial numbers, time, corrections, remarks, codes, the circle's orientation. */
    private static final Pattern IDLE = Pattern.compile("1[2-9]|25|4\\d|5\\d|7\\d");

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

    private final String name;
    private final Intake intake;
    private final Map<String, List<Position>> seenFromHere = new HashMap<>();
    private final Set<String> renamed = new HashSet<>();
    private Map<String, Word> words = Map.of();
    private String station = "";
    private String setup = "";
    private Position stationAt = Position.UNKNOWN;
    private double instrumentHeight = Double.NaN;
    private double targetHeight = Double.NaN;

    GsiFile(String name, Intake intake) {
        this.name = name;
        this.intake = intake;
    }

    static boolean recognises(String start) {
        return START.matcher(start).find();
    }

    void read(String text) {
        List<String> lines = text.replace("\u001a", "").lines().toList();
        List<Integer> strange = new ArrayList<>();
        List<LineNumber> repeated = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).stripLeading();
            if (line.isBlank()) {
                continue;
            }
            boolean whole = split(line);
            if (!whole && i == lines.size() - 1 && !text.endsWith("\n") && !text.endsWith("\r")) {
                throw new BadInputException(Place.line(name, i + 1), new RecordCut());
            }
            // Each block has its own number, so an honest repeat differs. After a new set-up the numbers may begin
            // anew.
            if (whole && words.containsKey("21") && !seen.add(setup + " " + line.strip())) {
                repeated.add(new LineNumber(name, i + 1));
                continue;
            }
            try {
                if (!whole || !understand(Entry.at(name, i + 1))) {
                    strange.add(i + 1);
                }
            } catch (NumberFormatException garbled) {
                strange.add(i + 1);
            }
        }
        intake.notUnderstood(name, strange);
        if (!repeated.isEmpty()) {
            intake.findings.add(Finding.of(new RecordsRepeated(name, repeated)));
        }
        if (!renamed.isEmpty()) {
            intake.findings.add(Finding.of(new IdsReused(name, PointIds.of(renamed))));
        }
    }

    private boolean split(String line) {
        words = new HashMap<>();
        String rest = line.startsWith("*") ? line.substring(1) : line;
        Matcher word = WORD.matcher(rest);
        int at = 0;
        while (!rest.substring(at).isBlank()) {
            if (!word.region(at, rest.length()).lookingAt()) {
                return false;
            }
            // A digital level's words have three-digit indices; the block number of words 11 and 41 is no such digit.
            boolean longIndex =
                    Character.isDigit(word.group(2).charAt(0)) && word.group(1).matches("[23]\\d");
            words.put(
                    longIndex ? word.group(1) + word.group(2).charAt(0) : word.group(1),
                    new Word(word.group(2).charAt(3), word.group(3).equals("-"), word.group(4)));
            at = word.end();
        }
        return true;
    }

    private boolean understand(Entry entry) {
        if (words.containsKey("41") && !words.containsKey("11")) {
            boolean begins = STATION_CODES.contains(text("41")) && !text("42").isEmpty();
            if (begins) {
                begin(text("42"), Position.UNKNOWN, length("43"), entry);
            }
            return begins;
        }
        boolean measured = Stream.of("21", "22", "31", "32", "33").anyMatch(words::containsKey);
        var ownPlace = new Position(length("84"), length("85"), length("86"));
        if (words.containsKey("16")
                || (!measured && words.containsKey("11") && (ownPlace.hasPlane() || words.containsKey("88")))) {
            begin(words.containsKey("16") ? text("16") : text("11"), ownPlace, length("88"), entry);
        } else if (measured && (station.isEmpty() || ownPlace.planeDistance(stationAt) > 0)) {
            begin("", ownPlace, length("88"), entry);
        }
        instrumentHeight = words.containsKey("88") ? length("88") : instrumentHeight;
        targetHeight = words.containsKey("87") ? length("87") : targetHeight;
        var computed = new Position(length("81"), length("82"), length("83"));
        String target = measured && computed.hasPlane() ? distinct(text("11"), computed) : text("11");
        if (measured && (target.isEmpty() || target.equals(station))) {
            return false;
        }
        if (measured) {
            entry.with("station", station)
                    .with("target", target)
                    .with("setup", setup)
                    .with("instrument_height", instrumentHeight)
                    .with("target_height", targetHeight);
            // The instrument's height difference is between the marks already.
            measured = new Sighting(intake, entry)
                    .betweenMarks()
                    .add(
                            angle("21"),
                            angle("22"),
                            length("31"),
                            length("32"),
                            words.containsKey("21") ? length("33") : Double.NaN);
        }
        if (computed.hasPlane() && !Double.isNaN(computed.north()) && !target.isEmpty()) {
            intake.mention(target, computed, entry);
            return true;
        }
        return measured
                || words.keySet().stream()
                        .allMatch(index -> IDLE.matcher(index).matches() || index.matches("11|8[4-8]"));
    }

    /** One set-up cannot see one point in two places: the number was used again, and the later point gets a suffix. */
    private String distinct(String id, Position computed) {
        List<Position> places = seenFromHere.computeIfAbsent(id, key -> new ArrayList<>());
        int same = IntStream.range(0, places.size())
                .filter(i -> places.get(i).planeDistance(computed) < Intake.SAME_POINT)
                .findFirst()
                .orElse(places.size());
        if (same == places.size()) {
            places.add(computed);
        }
        if (same == 0 || id.isEmpty()) {
            return id;
        }
        renamed.add(id + "~" + (same + 1));
        return id + "~" + (same + 1);
    }

    private void begin(String id, Position at, double height, Entry entry) {
        setup = intake.newSetup();
        seenFromHere.clear();
        station = id.isEmpty() ? "station-" + setup : id;
        if (id.isEmpty()) {
            intake.findings.add(
                    Finding.of(new StationUnnamed(PointIds.of(station))).at(entry.place()));
        }
        stationAt = at;
        instrumentHeight = height;
        intake.mention(station, Double.isNaN(at.north()) ? Position.UNKNOWN : at, entry);
    }

    private String text(String index) {
        Word word = words.get(index);
        return word == null ? "" : word.text();
    }

    /** In metres; NaN if the word is missing, or dashed out. A code block's words have no unit, and are in millimetres. */
    private double length(String index) {
        Word word = words.get(index);
        if (word == null || word.data.endsWith("--")) {
            return Double.NaN;
        }
        if (word.unit == '.' && word.data.matches(" *\\d*\\.\\d+")) {
            return Double.parseDouble(word.data);
        }
        return switch (word.unit) {
            case '0', '.' -> word.digits() / 1e3;
            case '6' -> word.digits() / 1e4;
            case '8' -> word.digits() / 1e5;
            case '1' -> ValueUnit.FT.toBase(word.digits() / 1e3);
            case '7' -> ValueUnit.FT.toBase(word.digits() / 1e4);
            default -> throw new NumberFormatException("unit " + word.unit);
        };
    }

    private Sighting.Reading angle(String index) {
        Word word = words.get(index);
        if (word == null || word.data.endsWith("--")) {
            return Sighting.Reading.NONE;
        }
        return switch (word.unit) {
            case '2' -> new Sighting.Reading(word.digits() / 1e5, Unit.GON);
            case '3' -> new Sighting.Reading(word.digits() / 1e5, Unit.DEG);
            case '4' ->
                new Sighting.Reading(
                        Spelling.packedDegrees(BigDecimal.valueOf((long) word.digits(), 5))
                                .orElseThrow(NumberFormatException::new),
                        Unit.DEG);
            // 6400 mil are 400 gon.
            case '5' -> new Sighting.Reading(word.digits() / 16e4, Unit.GON);
            default -> throw new NumberFormatException("unit " + word.unit);
        };
    }
}
