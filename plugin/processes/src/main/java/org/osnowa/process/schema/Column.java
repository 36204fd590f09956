package org.osnowa.process.schema;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.osnowa.core.network.Axis;
import org.osnowa.core.network.Unit;
import org.osnowa.process.words.Notation;

/**
 * One column of a layer. The constants are the names that several layers share, or that other code reads.
 *
 * @param title the heading in a report, in English and without the unit
 * @param decimals how many a report shows of a number
 * @param meaning for the manual, in Markdown. If it is empty, the column is explained together with the next one.
 */
public record Column(String name, Class<?> type, Presence presence, String title, int decimals, String meaning) {
    public static final String ID = "id";
    public static final String EPOCH = "epoch";
    public static final String ROLE = "role";
    public static final String HEIGHT_ROLE = "height_role";
    public static final String MONITORING = "monitoring";
    public static final String CODE = "code";
    public static final String ACCURACY_GROUP = "accuracy_group";
    public static final String EAST = "east";
    public static final String NORTH = "north";
    public static final String HEIGHT = "height";
    public static final String SIGMA_EAST_MM = "sigma_east_mm";
    public static final String SIGMA_NORTH_MM = "sigma_north_mm";
    public static final String SIGMA_HEIGHT_MM = "sigma_height_mm";
    public static final String SIGMAS_MM = "sigma_*_mm";
    public static final String WARNING_MM = "warning_mm";
    public static final String ALARM_MM = "alarm_mm";
    public static final String ALARM_MM_PER_YEAR = "alarm_mm_per_year";

    public static final String TYPE = "type";
    public static final String STATION = "station";
    public static final String TARGET = "target";
    public static final String BACKSIGHT = "backsight";
    public static final String SETUP = "setup";
    public static final String FACE = "face";
    public static final String VALUE = "value";
    public static final String UNIT = "unit";
    public static final String SIGMA = "sigma";
    public static final String INSTRUMENT_HEIGHT = "instrument_height";
    public static final String TARGET_HEIGHT = "target_height";
    public static final String LENGTH_KM = "length_km";
    public static final String STATIONS = "stations";
    public static final String ENABLED = "enabled";
    public static final String LABEL = "label";
    public static final String D_X = "d_x";
    public static final String D_Y = "d_y";
    public static final String D_Z = "d_z";
    public static final String D_EAST = "d_east";
    public static final String D_NORTH = "d_north";
    public static final String D_HEIGHT = "d_height";

    public static final String LABEL_A = "label_a";
    public static final String LABEL_B = "label_b";
    public static final String CORRELATION = "correlation";
    public static final String ID_A = "id_a";
    public static final String AXIS_A = "axis_a";
    public static final String ID_B = "id_b";
    public static final String AXIS_B = "axis_b";
    public static final String VALUE_MM2 = "value_mm2";
    public static final String D_EAST_MM = "d_east_mm";
    public static final String D_NORTH_MM = "d_north_mm";
    public static final String D_HEIGHT_MM = "d_height_mm";
    public static final String D_DISTANCE_MM = "d_distance_mm";
    public static final String RECORDED_AREA_M2 = "recorded_area_m2";
    public static final String RECORDED_AREA_HA = "recorded_area_ha";
    public static final String POLEEWIDENCYJNE = "poleewidencyjne";
    public static final String KIND = "kind";
    public static final String POINTS = "points";
    public static final String MISCLOSURE_MM = "misclosure_mm";
    public static final String OPTION = "option";

    public static final String SYMBOL = "symbol";
    public static final String LATEST = "latest";
    public static final String VERDICT = "verdict";
    public static final String EXAGGERATION = "exaggeration";
    public static final String CONFIDENCE = "confidence";
    public static final String CONFIDENCE_FACTOR = "confidence_factor";
    public static final String SEMI_MAJOR_MM = "semi_major_mm";
    public static final String SEMI_MINOR_MM = "semi_minor_mm";
    public static final String AZIMUTH_DEG = "azimuth_deg";
    public static final String FROM_EPOCH = "from_epoch";
    public static final String TO_EPOCH = "to_epoch";
    public static final String SIGNIFICANT = "significant";
    public static final String STABLE = "stable";
    public static final String SOURCE_LAYER = "source_layer";
    public static final String SOURCE_ROW = "source_row";
    public static final String EXCLUDED = "excluded";
    public static final String FROM_ID = "from_id";
    public static final String TO_ID = "to_id";
    public static final String D_HORIZONTAL_MM = "d_horizontal_mm";
    public static final String DETECTABLE_HEIGHT_MM = "detectable_height_mm";
    public static final String P_VALUE = "p_value";
    public static final String EPOCHS = "epochs";
    public static final String WITHIN_TOLERANCE = "within_tolerance";
    public static final String LIMIT_MM = "limit_mm";
    public static final String WITHIN_LIMIT = "within_limit";
    public static final String REDUNDANCY = "redundancy";
    public static final String OUTLIER = "outlier";
    public static final String RESIDUAL = "residual";
    public static final String NORMALISED_RESIDUAL = "normalised_residual";
    public static final String DETECTABLE_ERROR = "detectable_error";
    public static final String SIGMA_POSITION_MM = "sigma_position_mm";
    public static final String AREA_HA = "area_ha";
    public static final String STATUS = "status";
    public static final String ALARM = "alarm";
    public static final String TOTAL_MM = "total_mm";
    public static final String TOTAL_HEIGHT_MM = "total_height_mm";
    public static final String AXIS_AZIMUTH_DEG = "axis_azimuth_deg";
    public static final String LAST_EPOCH = "last_epoch";
    public static final String TOTALS_MM = "total_*_mm";
    public static final String PART = "part";
    public static final String METHOD = "method";
    public static final String STATISTIC = "statistic";
    public static final String CRITICAL_VALUE = "critical_value";

    public static final String OBSERVATIONS = "observations";
    public static final String UNKNOWNS = "unknowns";
    public static final String DEFECT = "defect";
    public static final String DEGREES_OF_FREEDOM = "degrees_of_freedom";
    public static final String SIGMA0 = "sigma0";
    public static final String GLOBAL_TEST_PASSED = "global_test_passed";
    public static final String OUTLIERS = "outliers";
    public static final String VARIANCE = "variance";
    public static final String UNSEEN_MOTIONS = "unseen_motions";
    public static final String DISTANCES = "distances";
    public static final String REDUCTION_PPM = "reduction_ppm";
    public static final String CONTROL_MODEL = "control_model";
    public static final String REQUIRED_ANGLE_SIGMA_ARCSEC = "required_angle_sigma_arcsec";
    public static final String MAX_POSITION_ERROR_MM = "max_position_error_mm";
    public static final String WEAKEST_POINT = "weakest_point";
    public static final String FORMAT_VERSION = "format_version";
    public static final String OPTIONS = "options";
    public static final String LAYERS = "layers";

    /** Whether an input layer must have a column. A new survey has the required and the usual ones. */
    public enum Presence {
        REQUIRED,
        USUAL,
        RARE
    }

    /** The unit that ends a column's name. */
    public enum Suffix {
        MM_PER_YEAR("mm/year", 1, metres -> 1e3 * metres),
        MM("mm", 1, metres -> 1e3 * metres),
        MM2("mm²", 1, squareMetres -> 1e6 * squareMetres),
        M("m", 3, metres -> metres),
        M2("m²", 0, squareMetres -> squareMetres),
        /** Rules round the hectares, so they are converted before they come here. */
        HA("ha", 4, hectares -> hectares),
        PPM("ppm", 0, ratio -> 1e6 * ratio),
        PERCENT("%", 3, ratio -> 100 * ratio),
        URAD("µrad", 0, radians -> 1e6 * radians),
        DEG("°", 0, Math::toDegrees),
        ARCSEC("″", 2, radians -> radians / Unit.DEG.fineSize()),
        NONE("", 2, number -> number);

        public final String symbol;
        final int decimals;

        /** Converts from the metres, radians and ratios that the computations use. */
        @SuppressWarnings("ImmutableEnumChecker") // The functions above hold no state.
        final DoubleUnaryOperator convert;

        Suffix(String symbol, int decimals, DoubleUnaryOperator convert) {
            this.symbol = symbol;
            this.decimals = decimals;
            this.convert = convert;
        }

        static Suffix of(String name) {
            return Arrays.stream(values())
                    .filter(unit -> name.endsWith("_" + Notation.word(unit)))
                    .findFirst()
                    .orElse(NONE);
        }
    }

    /** A column whose title and decimals follow from its name. */
    public static Column of(String name, Class<?> type, Presence presence) {
        Suffix unit = Suffix.of(name);
        String title = (unit == Suffix.NONE
                        ? name
                        : name.substring(0, name.length() - unit.name().length() - 1))
                .replaceFirst("^d_", "Δ ")
                .replaceFirst("^sigma_", "σ ")
                .replace('_', ' ');
        return new Column(name, type, presence, title, type == Double.class ? unit.decimals : 0, "");
    }

    /** The name of an axis's column, from a pattern such as {@code sigma_*_mm}. */
    public static String along(String pattern, Axis axis) {
        return pattern.replace("*", Notation.word(axis));
    }

    public Suffix unit() {
        return Suffix.of(name);
    }

    public Column titled(String heading) {
        return new Column(name, type, presence, heading, decimals, meaning);
    }

    Column withDecimals(int count) {
        return new Column(name, type, presence, title, count, meaning);
    }

    Column withMeaning(String text) {
        return new Column(name, type, presence, title, decimals, text);
    }
}
