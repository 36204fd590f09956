package org.osnowa.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.osnowa.app.cli.CommandCodes.ListWouldReplace;
import org.osnowa.app.cli.CommandCodes.ReportWouldReplace;
import org.osnowa.app.files.Destination;
import org.osnowa.app.files.OutputFormat;
import org.osnowa.app.job.Filing;
import org.osnowa.app.job.Job;
import org.osnowa.app.report.CoordinateList;
import org.osnowa.app.report.Invocation;
import org.osnowa.app.report.Report;
import org.osnowa.core.finding.BadInputException;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.OptionCodes.OptionIdle;
import picocli.CommandLine.ParseResult;

/** The report and the coordinate list that a run was asked for. */
final class OutputFiles {
    final Optional<Path> report;
    final Optional<Path> list;

    /** Refuses a place that cannot be written, or that holds something else. */
    OutputFiles(ParseResult arguments, Path output) {
        report = Optional.ofNullable(arguments.<Path>matchedOptionValue("--report", null));
        list = Optional.ofNullable(arguments.<Path>matchedOptionValue("--coordinates", null));
        List<Path> taken = new ArrayList<>(Syntax.files(arguments));
        taken.add(output);
        RulesFile.named(arguments.matchedOptionValue("--rules", "")).ifPresent(taken::add);
        report.ifPresent(file -> claim(file, OutputFormat.REPORT, taken, new ReportWouldReplace(file)));
        list.ifPresent(file -> claim(file, OutputFormat.LIST, taken, new ListWouldReplace(file)));
    }

    private static void claim(Path file, OutputFormat format, List<Path> taken, Statement.BadInput refusal) {
        Destination.requireWritable(file);
        if (taken.stream().anyMatch(other -> Destination.isSameFile(file, other))
                || (Destination.hasContent(file) && !format.isNamedBy(file))) {
            throw new BadInputException(refusal);
        }
        format.requireFitting(file);
        taken.add(file);
    }

    /** Returns a warning for each given option that only a report uses, if no report was asked for. */
    List<Finding> unusedOptions(Set<String> given) {
        return Filing.FIELDS.stream()
                .filter(field -> report.isEmpty() && given.contains(field.key))
                .map(field -> Finding.of(new OptionIdle(field.named(), Idle.NO_REPORT)))
                .toList();
    }

    /** Writes the results and these files. Each file is put in place only after the results, so that a failure leaves none. */
    void write(Job job, Invocation invocation, Runnable results) {
        Function<Path, String> listText =
                file -> CoordinateList.of(job, OutputFormat.endingOf(file).equals("csv"));
        writeAround(report, file -> Report.of(job, invocation), () -> writeAround(list, listText, results));
    }

    private static void writeAround(Optional<Path> wanted, Function<Path, String> text, Runnable rest) {
        wanted.ifPresentOrElse(
                file -> Destination.replace(file, draft -> {
                    Files.writeString(draft, text.apply(file));
                    rest.run();
                }),
                rest);
    }
}
