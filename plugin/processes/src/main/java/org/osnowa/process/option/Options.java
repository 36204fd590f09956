package org.osnowa.process.option;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.adjustment.AdjustmentSettings;
import org.osnowa.process.schema.Column;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Catalogue;
import org.osnowa.process.words.Wording;

/** The inputs that several processes share. */
public final class Options {
    public static final Option<SimpleFeatureCollection> POINTS = points().required();
    public static final Option<SimpleFeatureCollection> OBSERVATIONS = Option.layer(
                    InputLayers.OBSERVATIONS.name(),
                    "Observations",
                    "One row for each observation: type, station, target, value, unit and sigma.")
            .columns(usualColumns(InputLayers.OBSERVATIONS));
    public static final Option<SimpleFeatureCollection> VECTORS = Option.layer(
            InputLayers.VECTORS.name(),
            "GNSS vectors",
            "From station to target, with their covariance: geocentric d_x, d_y, d_z, or grid differences d_east, d_north, d_height.");
    public static final Option<SimpleFeatureCollection> CORRELATIONS = Option.layer(
            InputLayers.CORRELATIONS.name(),
            "Correlations",
            "Correlation coefficients of labelled observations: label_a, label_b, correlation.");
    public static final Option<SimpleFeatureCollection> COVARIANCE = Option.layer(
            InputLayers.COVARIANCE.name(),
            "Covariance",
            "The covariance of the points' coordinates: id_a, axis_a, id_b, axis_b, value_mm2.");

    public static final Option<SimpleFeatureCollection> EVENTS = Option.layer(
            InputLayers.EVENTS.name(),
            "Replaced marks",
            "Marks and prisms that were replaced: id, the first epoch with the new one, and if known d_east_mm, d_north_mm, d_height_mm or d_distance_mm.");

    public static final Option<String> EPOCH =
            Option.text("epoch", "E", "Epoch", "The one epoch to use. By default each is taken in turn.");
    public static final Option<Boolean> WRITE_COVARIANCE = Option.flag(
                    "write_covariance",
                    "Write the covariance",
                    "Write the full covariance matrix, for datum, polar or displace.")
            .noting(Option.FLAG, "--covariance");
    public static final Option<String> OUTLIERS = Option.choice(
                    "outliers",
                    AdjustmentSettings.Outliers.values(),
                    "Outliers",
                    "Only flag outliers, leave them out one by one (snoop), or lower their weights (robust).")
            .worded("Only flag them", "Leave them out one by one", "Lower their weights");
    public static final Option<Boolean> VARIANCE_COMPONENTS = Option.flag(
            "variance_components",
            "Variance components",
            "Estimate how accurate each type of observation really was, and weigh by that.");

    public static final Option<Double> CONFIDENCE = Option.number(
                    "confidence", "Confidence", "The level of ellipses and tests.")
            .within(0.5, 0.99999, "P")
            .usually(0.95);
    public static final Option<String> VARIANCE = Option.choice(
                    "variance",
                    AdjustmentSettings.Variance.values(),
                    "Variance",
                    "Scale the errors by how well the observations fit (aposteriori), trust their sigmas (apriori), or trust them unless the fit says enough (auto).")
            .worded("By the fit, if it says enough", "By the fit", "By the given sigmas");
    public static final Option<Double> EXAGGERATION = Option.number(
                    "exaggeration",
                    "Exaggeration",
                    "How many times their true size vectors and ellipses are drawn. By default a round factor that suits the map.")
            .within(1e-3, 1e9, "FACTOR");
    public static final Option<String> DISTANCES = Option.choice(
                    "distances",
                    List.of("ground", "grid"),
                    "Distances",
                    "Whether distances were measured on the ground and need reducing, or are grid distances already.")
            .worded("Measured on the ground", "Reduced to the grid already")
            .usually("ground");
    public static final Option<String> ZENITH_ANGLES = Option.choice(
                    "zenith_angles",
                    List.of("measured", "reduced"),
                    "Zenith angles",
                    "Whether zenith angles still need correcting for Earth curvature and refraction.")
            .worded("As measured", "Corrected already")
            .usually("measured");
    public static final Option<Double> REFRACTION = Option.number(
                    "refraction", "Refraction", "The coefficient of refraction.")
            .within(-5, 5, "K")
            .usually(0.13);
    public static final Option<Double> GEOID_HEIGHT = Option.number(
                    "geoid_height",
                    "Geoid height (m)",
                    "How far the geoid, from which the points' heights count, lies above the CRS's ellipsoid. By default 0.")
            .within(-200, 200, "M");
    public static final Option<String> CRS = Option.text(
                    "crs",
                    "EPSG:N",
                    "CRS of the coordinates",
                    "What the coordinates really are in, if the layer's own CRS is missing or wrong: a code, or local.")
            .inShortHelp();

    public static final Option<Double> ANGLE_SIGMA = Option.number(
                    "angle_sigma",
                    "Angle sigma (arc seconds, or as in 10 cc)",
                    "For directions, angles and azimuths without a sigma. Add cc or mgon for those units.")
            .within(1e-3, 1e4, "ARCSEC")
            .angular()
            .usually(3.0)
            .inShortHelp();
    public static final Option<Double> ZENITH_SIGMA = Option.number(
                    "zenith_sigma",
                    "Zenith sigma (arc seconds, or as in 10 cc)",
                    "For zenith angles without a sigma. By default the angle sigma.")
            .within(1e-3, 1e4, "ARCSEC")
            .angular();
    public static final Option<Double> DISTANCE_SIGMA = distanceSigma().usually(3.0);
    public static final Option<Double> DISTANCE_PPM = Option.number(
                    "distance_ppm", "Distance sigma (ppm)", "Added to the distance sigma for each kilometre.")
            .within(0, 1e4, "PPM")
            .usually(0.0)
            .inShortHelp();
    public static final Option<Double> CENTRING = Option.number(
                    "centring",
                    "Centring error (mm)",
                    "Of the instrument and of each target, for observations without a sigma.")
            .within(0, 1e3, "MM")
            .usually(0.0);
    public static final Option<Double> LEVELLING_SIGMA = Option.millimetres(
                    "levelling_sigma",
                    1e3,
                    "Levelling sigma (mm per root km)",
                    "For height differences without a sigma, by their length_km.")
            .usually(1.0)
            .inShortHelp();
    public static final Option<Double> LEVELLING_STATION_SIGMA = Option.millimetres(
            "levelling_station_sigma",
            1e3,
            "Levelling sigma (mm per station)",
            "For height differences without a sigma, by their stations. Without it, length_km is used, or else 0.3 mm.");

    public static final Option<Double> SNAP = Option.number(
                    "snap", "Snapping distance (m)", "How far a drawn vertex may lie from its point.")
            .within(0, 1e3, "M")
            .usually(0.1);

    public static final Option<String> RULES = Option.text(
            "rules",
            "pl-2020|FILE",
            "Rules",
            "The limits, rounding and axes to follow: pl-2020, or your own, as in based_on=pl-2020;check_mm=100. By default the papers' limits.");

    public static final Option<String> LANGUAGE = Option.choice(
                    "language",
                    Catalogue.LANGUAGES,
                    "Language",
                    "The language of messages, legends and the report. By default English; in QGIS, that of QGIS.")
            .worded("English", "Polski")
            .inShortHelp();

    public static final List<Option<?>> SURVEY_LAYERS =
            List.of(POINTS, OBSERVATIONS, VECTORS, CORRELATIONS, COVARIANCE);
    public static final List<Option<?>> PRESENTATION = List.of(CONFIDENCE, EXAGGERATION, CRS, LANGUAGE);
    public static final List<Option<?>> REDUCTIONS = List.of(DISTANCES, ZENITH_ANGLES, REFRACTION, GEOID_HEIGHT);
    public static final List<Option<?>> INSTRUMENT = List.of(
            ANGLE_SIGMA,
            ZENITH_SIGMA,
            DISTANCE_SIGMA,
            DISTANCE_PPM,
            CENTRING,
            LEVELLING_SIGMA,
            LEVELLING_STATION_SIGMA);

    private Options() {}

    /**
     * Returns the wording in the given language. An unknown language changes nothing here, and is refused with the
     * other options.
     */
    public static Wording inLanguage(Wording wording, @Nullable Object given) {
        String language = Spelling.key(Spelling.text(given));
        return Catalogue.LANGUAGES.contains(language) ? wording.in(Catalogue.of(language)) : wording;
    }

    public static Option<SimpleFeatureCollection> points() {
        return Option.layer(
                        InputLayers.POINTS.name(),
                        "Points",
                        "One row for each point: id, role, and geometry or east, north and height.")
                .columns(usualColumns(InputLayers.POINTS));
    }

    /** Returns the columns that a dialog lets the user pick a field for. The accuracy group is found by its name alone. */
    private static String usualColumns(Layer<?> layer) {
        return layer.columns().stream()
                .filter(column -> column.presence() != Column.Presence.RARE)
                .map(Column::name)
                .filter(name -> !name.equals(Column.ACCURACY_GROUP))
                .collect(Collectors.joining(" "));
    }

    public static Option<Double> distanceSigma() {
        return Option.millimetres("distance_sigma", 1e5, "Distance sigma (mm)", "For distances without a sigma.")
                .inShortHelp();
    }

    public static Option<String> ids(String key, String title, String description) {
        return Option.text(key, "IDS", title, description + " Ids are separated by commas.");
    }

    @SafeVarargs
    public static List<Option<?>> all(List<? extends Option<?>>... groups) {
        List<Option<?>> all = new ArrayList<>();
        for (List<? extends Option<?>> group : groups) {
            all.addAll(group);
        }
        return List.copyOf(all);
    }
}
