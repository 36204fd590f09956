package org.osnowa.process.schema;

import static org.osnowa.process.schema.Column.*;
import static org.osnowa.process.schema.Column.Presence.RARE;
import static org.osnowa.process.schema.Column.Presence.REQUIRED;
import static org.osnowa.process.schema.Column.Presence.USUAL;

import java.util.List;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.osnowa.process.schema.Layer.Trait;
import org.osnowa.process.table.Features;

/** The layers of a survey, which a user or an import fills in. */
public final class InputLayers {
    /** The role that results give to coordinates that the survey did not determine. */
    public static final String UNOBSERVED = "unobserved";

    public static final Layer<Void> POINTS = named("points")
            .with(Trait.IDENTIFIES_SURVEY)
            .given(USUAL, Point.class, Features.GEOMETRY)
            .given(REQUIRED, String.class, ID)
            .means("Compared as text, so `007` is not `7`")
            .given(USUAL, String.class, ROLE)
            .means("How east and north enter the adjustment; see below. Empty means `new`.")
            .given(USUAL, String.class, HEIGHT_ROLE)
            .means("How the height enters. Empty means the same as `role`.")
            .given(USUAL, String.class, MONITORING)
            .means(
                    "For `displace`: `reference` (should be stable), `object` (is watched) or `auxiliary` (is never compared). Empty means `object` for a new point and `reference` for any other.")
            .given(USUAL, Double.class, EAST, NORTH, HEIGHT)
            .means(
                    "Used if the geometry lacks them. If the two differ by over 1 mm, the geometry counts and you get a warning.")
            .given(USUAL, Double.class, SIGMA_EAST_MM, SIGMA_NORTH_MM, SIGMA_HEIGHT_MM)
            .means("The accuracy of given coordinates")
            .given(RARE, String.class, CODE)
            .means(
                    "The kind of point. If any has one, `adjusted_points`, `polar_points` and `movement` get the column too.")
            .given(USUAL, String.class, ACCURACY_GROUP)
            .means("1, 2 or 3, or I, II or III: which limit of the [rules](rules.md) the point has. Empty means 1.")
            .given(RARE, String.class, EPOCH)
            .means("Only for a point that has one row for each epoch")
            .given(RARE, Double.class, WARNING_MM, ALARM_MM, ALARM_MM_PER_YEAR)
            .means("The point's own [limits](monitoring.md#limits)");

    public static final Layer<Void> OBSERVATIONS = named("observations")
            .with(Trait.IDENTIFIES_SURVEY, Trait.MEASUREMENTS, Trait.SWITCHABLE)
            .given(USUAL, LineString.class, Features.GEOMETRY)
            .given(USUAL, String.class, EPOCH)
            .means("A date or a label, in all rows or in none; see [their order](monitoring.md#the-order-of-epochs)")
            .given(REQUIRED, String.class, TYPE)
            .means(
                    "`direction`, `angle`, `azimuth`, `distance` (horizontal), `slope_distance`, `zenith`, `height_difference`, or `check_distance` (horizontal, and only [compared](cadastre.md#checks))")
            .given(REQUIRED, String.class, STATION, TARGET)
            .means("Ids from `points`")
            .given(USUAL, String.class, BACKSIGHT)
            .means("For an `angle`: the point that it starts from")
            .given(USUAL, String.class, SETUP)
            .means("Tells apart several set-ups on one station; each is oriented on its own")
            .given(RARE, String.class, FACE)
            .means("1 or 2, for a direction whose face the other readings do not reveal")
            .given(REQUIRED, Double.class, VALUE)
            .given(USUAL, String.class, UNIT)
            .means("The reading and its unit")
            .given(USUAL, Double.class, SIGMA)
            .means("Above zero. If empty, the [instrument options](adjust.md#sigmas) give it.")
            .given(USUAL, Double.class, INSTRUMENT_HEIGHT, TARGET_HEIGHT)
            .means(
                    "In metres; empty means 0. A `height_difference` runs from mark to mark, so there they are ignored, with a warning.")
            .given(USUAL, Double.class, LENGTH_KM, STATIONS)
            .means("The length of a levelled line, or its number of set-ups")
            .given(USUAL, Boolean.class, ENABLED)
            .means("0 leaves the row out")
            .given(RARE, String.class, LABEL)
            .means("A name for `correlations` to refer to");

    /** A row is either geocentric or on the grid, and needs only the required columns of its kind. */
    public static final Layer<Void> VECTORS = named("vectors")
            .with(Trait.MEASUREMENTS, Trait.SWITCHABLE)
            .given(REQUIRED, String.class, STATION, TARGET)
            .given(RARE, String.class, EPOCH)
            .given(RARE, Boolean.class, ENABLED)
            .means("As in `observations`")
            .given(REQUIRED, Double.class, D_X, D_Y, D_Z, "cov_xx_mm2", "cov_yy_mm2", "cov_zz_mm2")
            .means("A geocentric [GNSS vector](adjust.md#gnss-vectors) in metres, and its variances")
            .given(RARE, Double.class, INSTRUMENT_HEIGHT, TARGET_HEIGHT)
            .means("If a geocentric vector runs between antennas")
            .given(REQUIRED, Double.class, D_EAST, D_NORTH, SIGMA_EAST_MM, SIGMA_NORTH_MM)
            .means("Instead of a geocentric vector: differences of grid coordinates in metres, and their sigmas")
            .given(RARE, Double.class, D_HEIGHT)
            .given(REQUIRED, Double.class, SIGMA_HEIGHT_MM)
            .means("The same for the height, which may be left out")
            .given(RARE, Double.class, "cov_xy_mm2", "cov_xz_mm2", "cov_yz_mm2")
            .given(RARE, Double.class, "cov_east_north_mm2", "cov_east_height_mm2", "cov_north_height_mm2")
            .means("The covariances of either kind");

    public static final Layer<Void> CORRELATIONS = named("correlations")
            .oneRowFor("Pair of observations")
            .with(Trait.MEASUREMENTS)
            .given(REQUIRED, String.class, LABEL_A, LABEL_B)
            .given(RARE, String.class, EPOCH)
            .means("both are of one epoch")
            .given(REQUIRED, Double.class, CORRELATION)
            .means("strictly between −1 and 1");

    public static final Layer<Void> COVARIANCE = named("covariance")
            .oneRowFor("Entry in one triangle of the coordinates' covariance matrix. Entries left out are zero.")
            .given(REQUIRED, String.class, ID_A, AXIS_A, ID_B, AXIS_B)
            .means("an axis is `east`, `north` or `height`")
            .given(REQUIRED, Double.class, VALUE_MM2)
            .given(RARE, String.class, EPOCH);

    public static final Layer<Void> EVENTS = named("events")
            .oneRowFor("[Replaced mark](monitoring.md#a-replaced-mark-or-prism)")
            .given(REQUIRED, String.class, ID, EPOCH)
            .given(RARE, Double.class, D_EAST_MM, D_NORTH_MM, D_HEIGHT_MM, D_DISTANCE_MM)
            .given(RARE, Boolean.class, ENABLED);

    public static final Layer<Void> AXES = named("axes")
            .oneRowFor(
                    "[Line](monitoring.md#along-and-across-an-axis) along and across which movement is given, in any CRS");

    public static final Layer<Void> PARCELS = named("parcels")
            .oneRowFor("Valid polygon or multipolygon. It is transformed if its CRS is not that of the points.")
            .given(REQUIRED, String.class, ID)
            .given(USUAL, Double.class, RECORDED_AREA_HA, RECORDED_AREA_M2)
            .given(RARE, Double.class, POLEEWIDENCYJNE)
            .means("the Polish cadastre's `poleEwidencyjne`, in hectares");

    public static final Layer<Void> MISCLOSURES = named("misclosures")
            .oneRowFor("Loop or line of levelling; `import` writes it for you to read")
            .given(RARE, String.class, EPOCH, KIND)
            .means("`loop` or `line`")
            .given(RARE, String.class, Column.POINTS)
            .given(RARE, Double.class, MISCLOSURE_MM, LENGTH_KM, STATIONS);

    public static final Layer<Void> SETTINGS = named("osnowa_settings")
            .oneRowFor("Option that an imported file implied. The command line overrides it.")
            .given(USUAL, String.class, OPTION, VALUE);

    public static final List<Layer<Void>> ALL = List.of(
            POINTS, OBSERVATIONS, VECTORS, CORRELATIONS, COVARIANCE, EVENTS, AXES, PARCELS, MISCLOSURES, SETTINGS);

    private InputLayers() {}

    /** An input layer has no title but its name, which is what messages call it. */
    private static Layer<Void> named(String name) {
        return new Layer<>(name, name, "");
    }
}
