package org.osnowa.app.files;

import java.nio.file.Path;
import org.osnowa.core.finding.Statement;

/** What is said of any file. */
public interface FileCodes {

    record FileIsFolder(Path file) implements Statement.BadInput {}

    record FolderMissing(Path folder) implements Statement.BadInput {}

    record FileReadOnly(Path file) implements Statement.BadInput {}

    record FileUnreadable(Path file) implements Statement.BadInput {}

    record FileNotWritten(Path file, String reason) implements Statement.BadInput {}

    record EndingMisleads(Path file, OutputFormat format) implements Statement.BadInput {}

    record FileMissing(Path file) implements Statement.BadInput {}

    record FileEmpty(Path file) implements Statement.BadInput {}

    record FileTooLarge(Path file, long megabytes) implements Statement.BadInput {}

    record EncodingUnknown(String file, String label) implements Statement.BadInput {}
}
