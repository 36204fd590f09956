package org.osnowa.process.output;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.osnowa.core.congruence.Comparison;
import org.osnowa.core.congruence.CzajaLimits;
import org.osnowa.core.congruence.Displacement;
import org.osnowa.core.congruence.Significance;
import org.osnowa.core.congruence.StableGroup;
import org.osnowa.core.congruence.Strain;
import org.osnowa.core.network.Position;
import org.osnowa.core.series.Velocity;
import org.osnowa.process.words.CommaList;
import org.osnowa.process.words.Notation;

/** The layers that describe movement. */
public final class MovementLayers {
    /**
     * One point between two epochs.
     *
     * @param total its movement since its first epoch
     */
    public record MovementRow(
            Comparison comparison, Displacement moved, Position total, Position place, boolean latest) {
        Position sigmas() {
            return Layer.sigmas(moved.change(), moved.covariance());
        }

        /** Significant in 3D though in neither part alone, a point counts as moved in both. */
        boolean movedIn(boolean part) {
            Significance significance = moved.significance();
            return part || (significance.overall() && !significance.plane() && !significance.height());
        }

        public String planeSymbol() {
            return movedIn(moved.significance().plane()) ? "moved" : moved.stablePlane() ? "stable" : "unmoved";
        }

        public String heightSymbol() {
            if (movedIn(moved.significance().height())) {
                return moved.change().height() < 0 ? "settled" : "rose";
            }
            return moved.stableHeight() ? "stable" : "unmoved";
        }

        public Optional<PointLayers.EllipseRow> ellipse(double confidence) {
            return !moved.change().hasPlane()
                    ? Optional.empty()
                    : PointLayers.EllipseRow.of(
                            List.of(moved.id(), comparison.to(), comparison.from(), comparison.to()),
                            place,
                            moved.covariance(),
                            confidence,
                            comparison.planeFactor(),
                            planeSymbol(),
                            latest);
        }
    }

    /** One triangle between two epochs. */
    public record StrainRow(Comparison comparison, Strain strain, boolean latest) {
        String symbol() {
            if (!strain.significant()) {
                return "unstrained";
            }
            if (!strain.dilatation().significant()) {
                return "sheared";
            }
            return strain.dilatation().value() > 0 ? "extended" : "compressed";
        }
    }

    /** One part's stable points between two epochs. */
    public record GroupRow(Comparison comparison, StableGroup group) {
        double czaja(ToDoubleFunction<CzajaLimits> figure) {
            return group.limits() == null ? Double.NaN : figure.applyAsDouble(group.limits());
        }
    }

    /** One point over all epochs. */
    public record VelocityRow(Velocity velocity, Position place) {}

    public static final Layer<MovementRow> DISPLACEMENT_VECTORS = movement(
                    new Layer<MovementRow>("displacement_vectors", "How each point moved between two epochs")
                            .geometry(LineString.class, (row, drawing) -> drawing.arrow(row.place, row.moved.change())))
            .perAxis("d_*_mm", row -> row.moved.change())
            .millimetres("d_horizontal_mm", row -> row.moved.horizontal())
            .degrees("azimuth_deg", row -> row.moved.azimuth())
            .perAxis("sigma_*_mm", MovementRow::sigmas)
            .flag("significant", row -> row.moved.significance().overall())
            .flag(
                    "significant_plane",
                    row -> row.moved.change().hasPlane()
                            ? row.moved.significance().plane()
                            : null)
            .flag(
                    "significant_height",
                    row -> row.moved.change().hasHeight()
                            ? row.moved.significance().height()
                            : null)
            .real("p_value", row -> row.moved.significance().chance())
            .flag("stable", row -> row.moved.stable())
            .flag("stable_plane", row -> row.moved.change().hasPlane() ? row.moved.stablePlane() : null)
            .flag("stable_height", row -> row.moved.change().hasHeight() ? row.moved.stableHeight() : null)
            .millimetres("detectable_horizontal_mm", row -> row.moved.detectablePlane())
            .millimetres("detectable_height_mm", row -> row.moved.detectableHeight())
            .column("exaggeration", Double.class, (row, drawing) -> drawing.exaggerationOf(row.moved.change()))
            .text(Layer.SYMBOL, row -> row.moved.change().hasPlane() ? row.planeSymbol() : null)
            .flag("latest", MovementRow::latest)
            .perAxis("total_*_mm", MovementRow::total);

    public static final Layer<PointLayers.EllipseRow> DISPLACEMENT_ELLIPSES = PointLayers.ellipses(
            "displacement_ellipses",
            "Confidence ellipses at the vectors' tails: a significant vector leaves its ellipse",
            "id",
            "epoch",
            "from_epoch",
            "to_epoch");

    public static final Layer<MovementRow> VERTICAL_DISPLACEMENTS = movement(
                    new Layer<MovementRow>("vertical_displacements", "Settlement and uplift").point(MovementRow::place))
            .millimetres("d_height_mm", row -> row.moved.change().height())
            .millimetres("sigma_height_mm", row -> row.sigmas().height())
            .real("confidence_factor", row -> row.comparison.heightFactor())
            .flag("significant", row -> row.moved.significance().height())
            .flag("stable", row -> row.moved.stableHeight())
            .millimetres("detectable_height_mm", row -> row.moved.detectableHeight())
            .text(Layer.SYMBOL, MovementRow::heightSymbol)
            .flag("latest", MovementRow::latest);

    public static final Layer<StrainRow> STRAIN = strain();

    public static final Layer<VelocityRow> VELOCITIES = new Layer<VelocityRow>(
                    "velocities", "Each point's mean rate of movement over the dated epochs")
            .point(VelocityRow::place)
            .text("id", row -> row.velocity.id())
            .plane(VelocityRow::place)
            .integer("epochs", row -> row.velocity.epochs())
            .perAxis("v_*_mm_per_year", row -> row.velocity.rate())
            .perAxis("sigma_*_mm_per_year", row -> Layer.sigmas(row.velocity.rate(), row.velocity.covariance()))
            .flag("significant", row -> row.velocity.significance().overall())
            .real("p_value", row -> row.velocity.significance().chance())
            .flag("steady", row -> row.velocity.steady())
            .text(
                    Layer.SYMBOL,
                    row -> Boolean.FALSE.equals(row.velocity.steady())
                            ? "unsteady"
                            : row.velocity.significance().overall() ? "moving" : "still");

    public static final Layer<GroupRow> STABLE_GROUPS = new Layer<GroupRow>(
                    "stable_groups", "Which points carry the datum, and the evidence for them")
            .text("from_epoch", row -> row.comparison.from())
            .text("to_epoch", row -> row.comparison.to())
            .text("part", row -> Notation.word(row.group.part()))
            .text("method", row -> row.group.method() == null ? "given" : Notation.choice(row.group.method()))
            .text("candidates", row -> CommaList.join(row.group.candidates()))
            .text("stable", row -> CommaList.join(row.group.ids()))
            .real("statistic", row -> row.group.statistic())
            .real("critical_value", row -> row.group.critical())
            .flag("search_complete", row -> row.group.complete())
            .text(
                    "rivals",
                    row -> row.group.rivals().stream().map(CommaList::join).collect(Collectors.joining("; ")))
            .millimetres("czaja_m_mm", row -> row.czaja(CzajaLimits::radius))
            .real("czaja_kappa", row -> row.czaja(CzajaLimits::kappa))
            .millimetres("czaja_limit_mm", row -> row.czaja(CzajaLimits::length))
            .real("czaja_limit_ppm", row -> 1e6 * row.czaja(CzajaLimits::ratio));

    private MovementLayers() {}

    private static Layer<MovementRow> movement(Layer<MovementRow> layer) {
        return layer.text("id", row -> row.moved.id())
                .text("from_epoch", row -> row.comparison.from())
                .text("to_epoch", row -> row.comparison.to())
                .text("monitoring", row -> Notation.word(row.moved.monitoring()))
                .plane(MovementRow::place)
                .real("height", row -> row.moved.position().height());
    }

    private static Layer<StrainRow> strain() {
        Layer<StrainRow> layer = new Layer<StrainRow>("strain", "Strain on a Delaunay triangulation of the points")
                .geometry(
                        Polygon.class,
                        (row, drawing) -> drawing.grid()
                                .polygon(List.of(IntStream.of(0, 1, 2, 0)
                                        .mapToObj(row.strain.corners()::get)
                                        .toList())))
                .text("id_a", row -> row.strain.ids().get(0))
                .text("id_b", row -> row.strain.ids().get(1))
                .text("id_c", row -> row.strain.ids().get(2))
                .text("from_epoch", row -> row.comparison.from())
                .text("to_epoch", row -> row.comparison.to());
        component(layer, "dilatation", "_ppm", Strain::dilatation);
        component(layer, "shear", "_ppm", Strain::shear);
        component(layer, "rotation", "_urad", Strain::rotation);
        return layer.real("principal_max_ppm", row -> 1e6 * row.strain.greatestExtension())
                .real("principal_min_ppm", row -> 1e6 * row.strain.leastExtension())
                .degrees("azimuth_deg", row -> row.strain.azimuth())
                .flag("significant", row -> row.strain.significant())
                .text(Layer.SYMBOL, StrainRow::symbol)
                .flag("latest", StrainRow::latest);
    }

    private static void component(
            Layer<StrainRow> layer, String name, String unit, Function<Strain, Strain.Component> part) {
        layer.real(name + unit, row -> 1e6 * part.apply(row.strain).value())
                .real(
                        "sigma_" + name + unit,
                        row -> 1e6 * part.apply(row.strain).sigma())
                .flag(name + "_significant", row -> part.apply(row.strain).significant());
    }
}
