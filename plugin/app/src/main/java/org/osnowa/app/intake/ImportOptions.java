package org.osnowa.app.intake;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.osnowa.core.finding.Finding;
import org.osnowa.process.option.Inputs;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.OptionCodes.OptionIdle;
import org.osnowa.process.table.Dates;
import org.osnowa.process.table.TableCodes.DateRemedy;

/** The options that say how files are to be read. An instance holds their values, and notes which were needed. */
public final class ImportOptions {
    public static final Option<String> CRS = Option.text(
                    "crs",
                    "EPSG:N",
                    "CRS of the coordinates",
                    "The CRS of the coordinates. By default that of the output, or a local grid.")
            .inShortHelp();
    public static final Option<String> EPOCH =
            Option.text("epoch", "E", "Epoch", "The date or label of observations that have none.");
    public static final Option<String> ROLE = Option.choice(
                    "role",
                    List.of("fixed", "weighted", "datum", "check"),
                    "Role of the listed points",
                    "The role of listed points that have coordinates but no role. Without a list, of the points typed into the instrument.")
            .worded("Errorless control", "Control with sigmas", "Datum points", "Recorded points, to compare with");
    public static final Option<String> AXES = Option.choice(
                    "axes",
                    List.of("east-north", "north-east"),
                    "Meaning of X and Y",
                    "What columns called X and Y mean, where the CRS does not settle it.")
            .worded("X is east", "X is north")
            .inShortHelp();
    public static final Option<String> ANGLE_UNIT = Option.choice(
                    "angle_unit",
                    List.of("gon", "deg", "dms", "packed-dms"),
                    "Unit of angles",
                    "The unit of angles that have none; packed-dms reads 12.3456 as 12-34-56.")
            .worded("Gon", "Decimal degrees", "Degrees, minutes and seconds", "Degrees packed as 12.3456")
            .inShortHelp();
    public static final Option<String> LENGTH_UNIT = Option.choice(
                    "length_unit",
                    List.of("m", "ft", "us_ft"),
                    "Unit of heights and lengths",
                    "The unit of a table's heights and lengths that have none; in a local grid, of its coordinates too.")
            .worded("Metres", "Feet", "US survey feet");
    public static final Option<String> DATE_ORDER = Option.choice(
                    "date_order",
                    List.of("day-first", "month-first"),
                    "Order of dates",
                    "How to read a date such as 03/04/2025.")
            .worded("Day first", "Month first");
    public static final Option<String> ENCODING = Option.text(
            "encoding", "NAME", "Encoding", "The files' encoding, such as windows-1250, where it cannot be told.");
    public static final Option<String> EARLIER_EPOCH = Option.text(
            "earlier_epoch",
            "E",
            "Epoch of the earlier observations",
            "The epoch of the output's own observations, if they have none yet.");

    /** The fields of the import command. */
    public static final List<Parameter<?>> FOR_IMPORT =
            describe(List.of(CRS, EPOCH, ROLE, AXES, ANGLE_UNIT, LENGTH_UNIT, DATE_ORDER, ENCODING, EARLIER_EPOCH));

    /** The fields that an analysis gains for reading files. It already has options for the CRS and the epochs. */
    public static final List<Parameter<?>> FOR_ANALYSES =
            describe(List.of(ROLE, AXES, ANGLE_UNIT, LENGTH_UNIT, DATE_ORDER, ENCODING));

    /** This is the order in which warnings and the record of a run name the options. */
    private static final List<Option<?>> ALL =
            List.of(CRS, EPOCH, AXES, ANGLE_UNIT, LENGTH_UNIT, DATE_ORDER, ENCODING, ROLE, EARLIER_EPOCH);

    private final Inputs inputs;
    private final Set<Option<?>> needed = new HashSet<>();

    /** @param given the user's text for an option's key, which is empty if the option was not given */
    public ImportOptions(UnaryOperator<String> given) {
        inputs = new Inputs(
                ALL, ALL.stream().map(option -> option.key).collect(Collectors.toMap(key -> key, given)), Set.of());
    }

    private static List<Parameter<?>> describe(List<Option<String>> options) {
        Set<Option<String>> plain = Set.of(CRS, EPOCH, ROLE);
        return options.stream()
                .<Parameter<?>>map(option -> option.describe(plain.contains(option)))
                .toList();
    }

    /** Returns the option's value, or empty text if it was not given. */
    public String get(Option<String> option) {
        return inputs.find(option).orElse("");
    }

    /** Returns the value and notes that it was needed. Call this where the files leave the question open. */
    public String need(Option<String> option) {
        needed.add(option);
        return get(option);
    }

    /** Maps each of some epoch labels to its normal form, which for a date is ISO 8601. */
    public Map<String, String> dates(Collection<String> labels) {
        if (labels.stream().anyMatch(Dates::dependsOnOrder)) {
            need(DATE_ORDER);
        }
        Dates.Order order = inputs.isChosen(DATE_ORDER) ? inputs.get(DATE_ORDER, Dates.Order.class) : null;
        return Dates.normalise(labels, order, new DateRemedy(true));
    }

    /** Returns the given options as words of a command line. The CRS is left out, because the analysis records it. */
    public List<String> flags() {
        return ALL.stream()
                .filter(option -> inputs.isChosen(option) && !option.equals(CRS))
                .flatMap(option -> Stream.of(
                        Option.usualFlag(option.key), inputs.get(option).toString()))
                .toList();
    }

    /** Returns a warning for each option that was given but never needed. */
    public List<Finding> unused() {
        return ALL.stream()
                .filter(option -> inputs.isChosen(option) && !needed.contains(option))
                .map(option -> Finding.of(new OptionIdle(option.named(), Idle.NOT_IN_FILES)))
                .toList();
    }
}
