package org.osnowa.process.schema;

import static org.osnowa.process.schema.Column.*;

import java.util.List;
import java.util.Optional;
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
import org.osnowa.process.schema.Layer.Trait;
import org.osnowa.process.schema.PointLayers.EllipseRow;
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
            return PointLayers.sigmas(moved.change(), moved.covariance());
        }

        /** A movement that is significant in 3D, but neither in plane nor in height alone, counts in both. */
        boolean movedIn(boolean part) {
            Significance significance = moved.significance();
            return part || (significance.overall() && !significance.plane() && !significance.height());
        }

        String planeSymbol() {
            return movedIn(moved.significance().plane()) ? "moved" : moved.stablePlane() ? "stable" : "unmoved";
        }

        String heightSymbol() {
            if (movedIn(moved.significance().height())) {
                return moved.change().height() < 0 ? "settled" : "rose";
            }
            return moved.stableHeight() ? "stable" : "unmoved";
        }

        public Optional<EllipseRow> ellipse(double confidence) {
            List<String> keys = List.of(moved.id(), comparison.to(), comparison.from(), comparison.to());
            double factor = comparison.planeFactor();
            return moved.change().hasPlane()
                    ? EllipseRow.of(keys, place, moved.covariance(), confidence, factor, planeSymbol(), latest)
                    : Optional.empty();
        }
    }

    /** One triangle between two epochs. */
    public record StrainRow(Comparison comparison, Strain strain, boolean latest) {
        List<Position> ring() {
            return IntStream.of(0, 1, 2, 0).mapToObj(strain.corners()::get).toList();
        }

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
            CzajaLimits limits = group.search().limits();
            return limits == null ? Double.NaN : figure.applyAsDouble(limits);
        }
    }

    /** One point over all epochs. */
    public record VelocityRow(Velocity velocity, Position place) {}

    private static final Layer<Comparison> FROM_AND_TO = Layer.<Comparison>sharedColumns()
            .text(FROM_EPOCH, Comparison::from)
            .titled("from")
            .text(TO_EPOCH, Comparison::to)
            .titled("to");

    private static final Layer<MovementRow> COMPARED_POINT = Layer.<MovementRow>sharedColumns()
            .text(ID, row -> row.moved.id())
            .including(FROM_AND_TO, MovementRow::comparison)
            .word(MONITORING, row -> row.moved.monitoring())
            .plane(MovementRow::place)
            .real(HEIGHT, row -> row.moved.position().height())
            .means("The point and the comparison");

    public static final Layer<MovementRow> DISPLACEMENT_VECTORS = new Layer<MovementRow>(
                    "displacement_vectors", "Displacements", "How each point moved between two epochs")
            .oneRowFor("Point and pair of epochs")
            .with(Trait.ARROWS, Trait.GIVES_EXAGGERATION)
            .geometry(LineString.class, (row, drawing) -> drawing.arrow(row.place, row.moved.change()))
            .including(COMPARED_POINT)
            .perAxis("d_*_mm", row -> row.moved.change())
            .real(D_HORIZONTAL_MM, row -> row.moved.horizontal())
            .real(AZIMUTH_DEG, row -> row.moved.azimuth())
            .perAxis(SIGMAS_MM, MovementRow::sigmas)
            .means("The displacement, its length and direction on the map, and its sigma. Settlement is negative.")
            .flag(SIGNIFICANT, row -> row.moved.significance().overall())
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
            .means("Whether it is more than measuring error explains")
            .real(P_VALUE, row -> row.moved.significance().chance())
            .means("How often a point at rest would seem to move this much")
            .flag(STABLE, row -> row.moved.stable())
            .flag("stable_plane", row -> row.moved.change().hasPlane() ? row.moved.stablePlane() : null)
            .flag("stable_height", row -> row.moved.change().hasHeight() ? row.moved.stableHeight() : null)
            .means("Whether the point is in the stable group")
            .real("detectable_horizontal_mm", row -> row.moved.detectablePlane())
            .real(DETECTABLE_HEIGHT_MM, row -> row.moved.detectableHeight())
            .means("The movement that the test would find four times in five")
            .column(EXAGGERATION, Double.class, (row, drawing) -> drawing.exaggerationOf(row.moved.change()))
            .means("The arrow's enlargement")
            .text(SYMBOL, row -> row.moved.change().hasPlane() ? row.planeSymbol() : null)
            .flag(LATEST, MovementRow::latest)
            .perAxis(TOTALS_MM, MovementRow::total)
            .means("The movement since the point's first epoch; the same, unless `--against previous`")
            .reported(
                    "id from_epoch to_epoch d_east_mm d_north_mm d_height_mm sigma_east_mm sigma_north_mm sigma_height_mm detectable_horizontal_mm detectable_height_mm significant stable");

    public static final Layer<EllipseRow> DISPLACEMENT_ELLIPSES = new Layer<EllipseRow>(
                    "displacement_ellipses",
                    "Ellipses of the displacements",
                    "Confidence ellipses at the vectors' tails: a significant vector leaves its ellipse")
            .oneRowFor("Point and pair of epochs")
            .including(PointLayers.ELLIPSE_KEYS)
            .text(FROM_EPOCH, row -> row.keys().get(2))
            .text(TO_EPOCH, row -> row.keys().get(3))
            .means("The comparison; the ellipse is drawn at the arrow's tail")
            .including(PointLayers.ELLIPSE_AXES);

    public static final Layer<MovementRow> VERTICAL_DISPLACEMENTS = new Layer<MovementRow>(
                    "vertical_displacements", "Settlement and uplift", "Settlement and uplift")
            .oneRowFor("Point and pair of epochs")
            .hiddenBeside(SeriesLayers.MOVEMENT)
            .point(MovementRow::place)
            .including(COMPARED_POINT)
            .real(D_HEIGHT_MM, row -> row.moved.change().height())
            .real(SIGMA_HEIGHT_MM, row -> row.sigmas().height())
            .real(CONFIDENCE_FACTOR, row -> row.comparison.heightFactor())
            .flag(SIGNIFICANT, row -> row.moved.significance().height())
            .flag(STABLE, row -> row.moved.stableHeight())
            .means("these two are for the height alone")
            .real(DETECTABLE_HEIGHT_MM, row -> row.moved.detectableHeight())
            .text(SYMBOL, MovementRow::heightSymbol)
            .flag(LATEST, MovementRow::latest);

    public static final Layer<StrainRow> STRAIN = new Layer<StrainRow>(
                    "strain", "Strain", "Strain on a Delaunay triangulation of the points")
            .oneRowFor("Triangle and pair of epochs")
            .hiddenBeside(SeriesLayers.MOVEMENT)
            .geometry(Polygon.class, (row, drawing) -> drawing.grid().polygon(List.of(row.ring())))
            .text(ID_A, row -> row.strain.ids().get(0))
            .titled("a")
            .text(ID_B, row -> row.strain.ids().get(1))
            .titled("b")
            .text("id_c", row -> row.strain.ids().get(2))
            .titled("c")
            .means("the corners")
            .including(FROM_AND_TO, StrainRow::comparison)
            .including(component("dilatation", "_ppm"), row -> row.strain.dilatation())
            .including(component("shear", "_ppm"), row -> row.strain.shear())
            .including(component("rotation", "_urad"), row -> row.strain.rotation())
            .real("principal_max_ppm", row -> row.strain.greatestExtension())
            .real("principal_min_ppm", row -> row.strain.leastExtension())
            .real(AZIMUTH_DEG, row -> row.strain.azimuth())
            .flag(SIGNIFICANT, row -> row.strain.significant())
            .text(SYMBOL, StrainRow::symbol)
            .flag(LATEST, StrainRow::latest)
            .reported(
                    "id_a id_b id_c from_epoch to_epoch dilatation_ppm sigma_dilatation_ppm shear_ppm sigma_shear_ppm rotation_urad azimuth_deg significant");

    public static final Layer<VelocityRow> VELOCITIES = new Layer<VelocityRow>(
                    "velocities", "Velocities", "Each point's mean rate of movement over the dated epochs")
            .oneRowFor("Point, if the epochs are dated")
            .hiddenBeside(SeriesLayers.MOVEMENT)
            .point(VelocityRow::place)
            .text(ID, row -> row.velocity.id())
            .plane(VelocityRow::place)
            .integer(EPOCHS, row -> row.velocity.epochs())
            .means("how many")
            .perAxis("v_*_mm_per_year", row -> row.velocity.rate())
            .perAxis("sigma_*_mm_per_year", row -> PointLayers.sigmas(row.velocity.rate(), row.velocity.covariance()))
            .flag(SIGNIFICANT, row -> row.velocity.significance().overall())
            .real(P_VALUE, row -> row.velocity.significance().chance())
            .flag("steady", row -> row.velocity.steady())
            .means("one constant rate fits")
            .text(
                    SYMBOL,
                    row -> Boolean.FALSE.equals(row.velocity.steady())
                            ? "unsteady"
                            : row.velocity.significance().overall() ? "moving" : "still")
            .reported(
                    "id epochs v_east_mm_per_year v_north_mm_per_year v_height_mm_per_year sigma_east_mm_per_year sigma_north_mm_per_year sigma_height_mm_per_year significant steady");

    public static final Layer<GroupRow> STABLE_GROUPS = new Layer<GroupRow>(
                    "stable_groups", "Stable points", "Which points carry the datum, and the evidence for them")
            .oneRowFor("Stable group")
            .including(FROM_AND_TO, GroupRow::comparison)
            .word(PART, row -> row.group.part())
            .text(METHOD, row -> row.group.method() == null ? "given" : Notation.choice(row.group.method()))
            .text("candidates", row -> CommaList.join(row.group.candidates()))
            .text(STABLE, row -> CommaList.join(row.group.ids()))
            .means("both are lists of ids")
            .real(STATISTIC, row -> row.group.statistic())
            .real(CRITICAL_VALUE, row -> row.group.critical())
            .means("of the congruence test")
            .flag("search_complete", row -> row.group.search().complete())
            .text(
                    "rivals",
                    row -> row.group.search().rivals().stream()
                            .map(CommaList::join)
                            .collect(Collectors.joining("; ")))
            .means("lists of ids")
            .real("czaja_m_mm", row -> row.czaja(CzajaLimits::radius))
            .real("czaja_kappa", row -> row.czaja(CzajaLimits::kappa))
            .real("czaja_limit_mm", row -> row.czaja(CzajaLimits::length))
            .real("czaja_limit_ppm", row -> row.czaja(CzajaLimits::ratio))
            .means("for Czaja's methods");

    private MovementLayers() {}

    private static Layer<Strain.Component> component(String name, String unit) {
        return Layer.<Strain.Component>sharedColumns()
                .real(name + unit, Strain.Component::value)
                .real("sigma_" + name + unit, Strain.Component::sigma)
                .flag(name + "_significant", Strain.Component::significant);
    }
}
