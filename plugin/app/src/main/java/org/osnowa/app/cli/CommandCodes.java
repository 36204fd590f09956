package org.osnowa.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Statement;

/** The messages of the command line itself. */
public interface CommandCodes {

    record Wrote(
            int layers,
            Path file,
            @Nullable Path report,
            @Nullable Path list) implements Statement.Phrase {}

    record SurveyCreated(Path file) implements Statement.Result {}

    record Redrawn(List<String> layers, double factor) implements Statement.Result {}

    record Serving(String address, String page) implements Statement.Result {}

    record Announced(Finding.Level level, String text) implements Statement.Phrase {}

    record ReportWouldReplace(Path file) implements Statement.BadInput {}

    record ListWouldReplace(Path file) implements Statement.BadInput {}

    record PrintingFailed() implements Statement.BadInput {}

    record OutputNeeded() implements Statement.BadInput {}

    record NothingToRedraw(Path file) implements Statement.BadInput {}

    record CommandUnknown(String given, String overview) implements Statement.BadInput {}

    record Usage(String complaint, String help) implements Statement.BadInput {}

    record OutOfMemory(long megabytes, long gigabytes) implements Statement.Failure {}

    record OwnFault() implements Statement.Failure {}
}
