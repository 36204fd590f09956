package org.osnowa.app.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.intake.DecodedText;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.process.rules.RuleCodes.RulesUnknown;
import org.osnowa.process.rules.Rules;

/** An office's own rules. Only the command line reads them from a file; the processes get their text. */
final class RulesFile {
    private RulesFile() {}

    /** Returns the file that the option names, or nothing for built-in rules and for rules that are written out. */
    static Optional<Path> named(String given) {
        if (given.isBlank() || Rules.BUILT_IN.contains(given.strip().toLowerCase(Locale.ROOT))) {
            return Optional.empty();
        }
        if (new File(given).exists()) {
            return Optional.of(Path.of(given));
        }
        if (given.contains("=")) {
            return Optional.empty();
        }
        throw new BadInputException(new RulesUnknown(given, Rules.BUILT_IN, true));
    }

    /** Returns the file's text. It is checked here, so that an error names the file. */
    static String read(Path file) {
        TextFile content = TextFile.read(file);
        String text = DecodedText.of(content, new ImportOptions(key -> "")).text();
        Rules.read(text, content.name());
        return text;
    }
}
