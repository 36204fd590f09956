package org.osnowa.app.importer;

import java.util.List;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.util.SimpleInternationalString;
import org.osnowa.app.intake.ImportOptions;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.option.Option;
import org.osnowa.process.words.Notation;

/** An option of the import as the front ends offer it. One without choices takes any text. */
public record ImportSetting(
        ImportOptions.Key option, String label, String title, String description, List<String> words) {
    public static final List<ImportSetting> ALL = List.of(
            new ImportSetting(
                    ImportOptions.Key.CRS,
                    "EPSG:N",
                    "CRS of the coordinates",
                    "The CRS of the coordinates. By default that of the output, or a local grid."),
            new ImportSetting(
                    ImportOptions.Key.EPOCH, "E", "Epoch", "The date or label of observations that have none."),
            new ImportSetting(
                    ImportOptions.Key.ROLE,
                    "",
                    "Role of the listed points",
                    "The role of listed points that have coordinates but no role. Without a list, of the points typed into the instrument.",
                    "Errorless control",
                    "Control with sigmas",
                    "Datum points",
                    "Recorded points, to compare with"),
            new ImportSetting(
                    ImportOptions.Key.AXES,
                    "",
                    "Meaning of X and Y",
                    "What columns called X and Y mean, where the CRS does not settle it.",
                    "X is east",
                    "X is north"),
            new ImportSetting(
                    ImportOptions.Key.ANGLE_UNIT,
                    "",
                    "Unit of angles",
                    "The unit of angles that have none; packed-dms reads 12.3456 as 12-34-56.",
                    "Gon",
                    "Decimal degrees",
                    "Degrees, minutes and seconds",
                    "Degrees packed as 12.3456"),
            new ImportSetting(
                    ImportOptions.Key.LENGTH_UNIT,
                    "",
                    "Unit of heights and lengths",
                    "The unit of a table's heights and lengths that have none; in a local grid, of its coordinates too.",
                    "Metres",
                    "Feet",
                    "US survey feet"),
            new ImportSetting(
                    ImportOptions.Key.DATE_ORDER,
                    "",
                    "Order of dates",
                    "How to read a date such as 03/04/2025.",
                    "Day first",
                    "Month first"),
            new ImportSetting(
                    ImportOptions.Key.ENCODING,
                    "NAME",
                    "Encoding",
                    "The files' encoding, such as windows-1250, where it cannot be told."),
            new ImportSetting(
                    ImportOptions.Key.EARLIER_EPOCH,
                    "E",
                    "Epoch of the earlier observations",
                    "The epoch of the output's own observations, if they have none yet."));

    /** What an analysis takes for reading files; it has options of its own for the CRS and the epochs. */
    public static final List<ImportSetting> FOR_ANALYSES = ALL.stream()
            .filter(setting -> !setting.key().matches("crs|.*epoch"))
            .toList();

    private ImportSetting(ImportOptions.Key option, String label, String title, String description, String... words) {
        this(option, label, title, description, List.of(words));
    }

    public String key() {
        return Notation.word(option);
    }

    public String flag() {
        return Option.usualFlag(key());
    }

    /** Its description under some name. */
    public Parameter<?> field(String name) {
        return new Parameter<>(
                name,
                String.class,
                new SimpleInternationalString(title),
                new SimpleInternationalString(description),
                false,
                0,
                1,
                null,
                Map.of(
                        OsnowaProcessFactory.FLAG,
                        flag(),
                        Parameter.OPTIONS,
                        option.choices(),
                        Option.WORDS,
                        words,
                        Parameter.LEVEL,
                        key().matches("crs|epoch|role") ? "user" : "advanced"));
    }
}
