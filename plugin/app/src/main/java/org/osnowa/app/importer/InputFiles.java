package org.osnowa.app.importer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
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
        boolean importing = analysis.takesFieldFiles() && Importer.isNeeded(files, analysis);
        var reading = new ImportOptions(key -> analysis.takesFieldFiles()
                        && !key.equals(ImportOptions.EPOCH.key)
                        && (importing || !key.equals(ImportOptions.CRS.key))
                ? options.apply(key)
                : "");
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
}
