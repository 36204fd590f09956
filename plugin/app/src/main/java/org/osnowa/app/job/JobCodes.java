package org.osnowa.app.job;

import java.nio.file.Path;
import java.util.List;
import org.osnowa.core.finding.Statement;

/** The findings and refusals about the files that a run reads and writes. */
public interface JobCodes {

    record CrsDiffers(String first, String firstCrs, String second, String secondCrs) implements Statement.BadInput {}

    record ReductionsDiffer(String first, String second) implements Statement.BadInput {}

    record NoSurveyLayers(String file) implements Statement.BadInput {}

    record NotASurveyFile(Path file) implements Statement.BadInput {}

    record WouldReplaceInput(String layer) implements Statement.BadInput {}

    /** The reasons why a front end did not pass some layers on. */
    enum Unread {
        WHOLE_FILES,
        NOT_CHOSEN,
        TEMPLATE
    }

    record LayersUnread(List<String> layers, Unread reason) implements Statement.Omission {}

    record LayersRemoved(List<String> layers) implements Statement.Note {}
}
