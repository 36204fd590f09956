package org.osnowa.app.importer;

import static org.osnowa.process.schema.Column.*;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.FilesOneEpoch;
import org.osnowa.app.intake.ImportCodes.ListNoEpoch;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.intake.Intake;
import org.osnowa.app.intake.LevelRun;
import org.osnowa.app.job.FileOrder;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;

/**
 * Makes each field file of a series an epoch, unless its rows have epochs. The label is the date in the file's name, or
 * else that name.
 */
final class EpochsFromFileNames {
    private static final Pattern DATE =
            Pattern.compile("(?<!\\d)((?:19|20)\\d\\d)[-_.]?(0[1-9]|1[0-2])[-_.]?(0[1-9]|[12]\\d|3[01])(?!\\d)");

    private static final Pattern DAY_OR_MONTH_FIRST = Pattern.compile("(?<!\\d)\\d\\d?-\\d\\d?-(?:19|20)\\d\\d(?!\\d)");

    private final Intake intake;
    private final List<Path> files;
    private final List<String> labels = new ArrayList<>();
    private final Map<String, List<Entry>> lists = new LinkedHashMap<>();
    private final Set<String> used = new LinkedHashSet<>();

    /** These hold the names of the files of measurements by their label, and the date of each list by its name. */
    private final Map<String, List<String>> measuredIn = new LinkedHashMap<>();

    private final Map<String, String> datedLists = new LinkedHashMap<>();
    private boolean measured;
    private boolean rowsHaveEpochs;

    /** @param files empty if the files are not epochs */
    EpochsFromFileNames(Intake intake, List<Path> files) {
        this.intake = intake;
        this.files = files;
        Set<String> taken = new HashSet<>();
        for (Path file : files) {
            String label = labelOf(file);
            // Files with one date are one epoch. Other files with one name come from different folders, and are
            // numbered.
            boolean keepsLabel = taken.add(label) || DATE.matcher(label).matches();
            labels.add(keepsLabel ? label : label + " (" + (labels.size() + 1) + ")");
        }
    }

    /** A date such as 05-03-2024 counts only if the user has said whether the day comes first. */
    private String labelOf(Path file) {
        String name = String.valueOf(file.getFileName());
        String stem = name.replaceFirst("\\.[^.]*$", "").replace(',', ' ').strip();
        Matcher date = DATE.matcher(stem);
        if (date.find()) {
            return date.group(1) + "-" + date.group(2) + "-" + date.group(3);
        }
        Matcher unclear = DAY_OR_MONTH_FIRST.matcher(stem.replace('_', '-'));
        return unclear.find() && !intake.options.get(ImportOptions.DATE_ORDER).isEmpty()
                ? intake.options.dates(List.of(unclear.group())).getOrDefault(unclear.group(), stem)
                : stem;
    }

    void read(int index, Runnable reading) {
        if (labels.isEmpty()) {
            reading.run();
            return;
        }

        int lines = intake.levelledLines().size();
        Map<Layer<?>, Integer> sizes = new HashMap<>();
        intake.layers().forEach((layer, rows) -> sizes.put(layer, rows.size()));
        reading.run();
        List<Entry> rows = Stream.concat(
                        Stream.of(InputLayers.OBSERVATIONS, InputLayers.VECTORS, InputLayers.CORRELATIONS)
                                .flatMap(layer -> intake.rows(layer).stream().skip(sizes.getOrDefault(layer, 0))),
                        intake.levelledLines().stream()
                                .skip(lines)
                                .flatMap(LevelRun.Line::legsAndSides)
                                .map(LevelRun.Leg::where))
                .toList();
        List<Entry> points = intake.takeListedPoints();
        measured |= !rows.isEmpty();
        String name = String.valueOf(files.get(index).getFileName());
        String label = labels.get(index);
        if (label(rows, label)) {
            measuredIn.computeIfAbsent(label, key -> new ArrayList<>()).add(name);
        } else if (rows.isEmpty() && !points.isEmpty() && DATE.matcher(label).matches()) {
            datedLists.put(name, label);
        }
        lists.computeIfAbsent(label, key -> new ArrayList<>()).addAll(points);
    }

    /** Returns whether any row lacked an epoch, and so took the label. */
    private boolean label(List<Entry> rows, String label) {
        List<Entry> unlabelled =
                rows.stream().filter(row -> row.text(EPOCH).isEmpty()).toList();
        if (!unlabelled.isEmpty()) {
            used.add(label);
        }
        rowsHaveEpochs |= unlabelled.size() < rows.size();
        unlabelled.forEach(row -> row.with(EPOCH, label));
        return !unlabelled.isEmpty();
    }

    /** Lists of points become epochs only if nothing was measured and no row has a date. */
    void finish() {
        boolean dated = lists.values().stream()
                .flatMap(List::stream)
                .anyMatch(point -> !point.text(EPOCH).isEmpty());
        lists.forEach((label, points) -> {
            if (!measured && !dated && points.stream().anyMatch(Entry::hasCoordinates)) {
                label(points, label);
            }
            points.forEach(intake::addPoint);
        });
        reportFilesThatAreNoEpoch(dated);
        // If rows name epochs, a list made of the files would leave those out. The rows are in the files' order anyway.
        if (used.size() > 1 && !rowsHaveEpochs) {
            List<String> normal =
                    intake.options.dates(used).values().stream().distinct().toList();
            List<Path> epochs = IntStream.range(0, files.size())
                    .filter(i -> used.contains(labels.get(i)))
                    .mapToObj(files::get)
                    .toList();
            FileOrder.option(normal, epochs).forEach(intake::imply);
        }
    }

    /** A list dated before the first survey is taken for its control, and is not reported. */
    private void reportFilesThatAreNoEpoch(boolean dated) {
        measuredIn.forEach((day, names) -> {
            if (names.size() > 1) {
                intake.say(new FilesOneEpoch(names, day));
            }
        });
        datedLists.forEach((name, day) -> {
            if (!dated
                    && !used.contains(day)
                    && used.stream().anyMatch(epoch -> DATE.matcher(epoch).matches() && epoch.compareTo(day) < 0)) {
                intake.say(new ListNoEpoch(name, day));
            }
        });
    }
}
