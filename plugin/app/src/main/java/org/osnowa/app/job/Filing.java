package org.osnowa.app.job;

import java.util.List;
import org.osnowa.process.option.Option;

/** The options that identify a job in its report. The processes never see them. */
public final class Filing {
    public static final Option<String> JOB_NUMBER =
            field("job_number", "Job number", "For the report: the number under which the job is filed.");

    public static final List<Option<String>> FIELDS = List.of(
            JOB_NUMBER,
            field("contractor", "Contractor", "For the report: the firm that did the job."),
            field("surveyor", "Surveyor", "For the report: who is in charge of the job."),
            field("licence", "Licence number", "For the report: the number of the surveyor's licence."));

    private Filing() {}

    private static Option<String> field(String key, String title, String description) {
        return Option.text(key, "TEXT", title, description);
    }
}
