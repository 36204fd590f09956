package org.osnowa.app.importer;

import static org.osnowa.app.intake.ImportOptions.CRS;
import static org.osnowa.app.intake.ImportOptions.EPOCH;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.gama.GamaFile;
import org.osnowa.app.instrument.InstrumentFormat;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.app.job.Input;
import org.osnowa.app.job.MergedSurveys;
import org.osnowa.app.job.Tool;

/** Reads the files that an analysis was given, importing them on the way if they need it. */
public final class InputFiles {
    private InputFiles() {}

    /**
     * Returns the layers of all the files as one input.
     *
     * @param options what the user gave for an option's key; empty for nothing
     * @param inPlace whether the results will go into one of the files
     */
    public static Input read(List<Path> files, Tool analysis, UnaryOperator<String> options, boolean inPlace) {
        if (files.isEmpty()) {
            return Input.NONE;
        }
        boolean takesFieldFiles = analysis.takesFieldFiles();
        boolean combined = files.size() > 1 && !analysis.files().filePerEpoch();
        boolean importing = takesFieldFiles && (combined || files.stream().anyMatch(InputFiles::needsImport));
        // The analysis itself uses these options.
        List<String> withheld = importing ? List.of(EPOCH.key) : List.of(EPOCH.key, CRS.key);
        var reading = new ImportOptions(key -> takesFieldFiles && !withheld.contains(key) ? options.apply(key) : "");
        if (importing) {
            return Importer.read(files, reading, analysis);
        }
        List<Input> inputs =
                files.stream().map(file -> Input.read(file, analysis)).toList();
        if (inPlace) {
            inputs.forEach(input -> input.requireReplaceable(analysis));
        }
        return MergedSurveys.join(inputs, files).saying(reading.unused());
    }

    /** An analysis reads only a GeoPackage or a Gama file as it is. */
    private static boolean needsImport(Path file) {
        if (Destination.isSqlite(file)) {
            return false;
        }
        TextFile start = TextFile.head(file);
        return !GamaFile.isXml(start) || InstrumentFormat.of(start).isPresent();
    }
}
