package org.osnowa.app.files;

import java.nio.file.Path;
import java.util.Locale;
import org.osnowa.app.files.FileCodes.EndingMisleads;
import org.osnowa.core.finding.BadInputException;

/** What Osnowa writes, and the endings of such files. */
public enum OutputFormat {
    GEOPACKAGE("gpkg|sqlite|db"),
    REPORT("html?"),
    LIST("txt|csv");

    /** Other programs expect a certain format from these endings. Any other ending may be used for anything. */
    private static final String KNOWN = "gpkg|sqlite|db|html?|txt|csv|tsv|xls[xmb]?|od[stp]|docx?|rtf|md|pdf|pptx?"
            + "|shp|shx|dbf|(geo)?json|gml|xml|gkf|km[lz]|gpx|dxf|dwg|dgn|tab|mif|fgb|gdb|mdb|qg[sz]|qml|sld"
            + "|gsi|jxl|rw5|sdr|png|jpe?g|tiff?|svg|zip|gz|7z";

    private final String endings;

    OutputFormat(String endings) {
        this.endings = endings;
    }

    /** A file's ending in lower case and without its full stop, or an empty text if it has none. */
    public static String endingOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    public boolean isNamedBy(Path file) {
        return endingOf(file).matches(endings);
    }

    /** Refuses a name with the ending of another format, whose program would then fail to open the file. */
    public void requireFitting(Path file) {
        if (endingOf(file).matches(KNOWN) && !isNamedBy(file)) {
            throw new BadInputException(new EndingMisleads(file, this));
        }
    }
}
