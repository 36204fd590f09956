package org.osnowa.process.schema;

import java.util.List;
import org.osnowa.process.schema.Layer.Trait;

/** All the layers that an analysis can write, in the orders in which they are shown. */
public final class ResultLayers {
    /** From the top of the map to its bottom, and then the plain tables. */
    public static final List<Layer<?>> ALL = List.of(
            SeriesLayers.MOVEMENT,
            MovementLayers.VERTICAL_DISPLACEMENTS,
            CadastreLayers.POLAR_POINTS,
            CadastreLayers.CONTROL_POINTS,
            PointLayers.ADJUSTED_POINTS,
            PlanLayers.POINTS,
            MovementLayers.VELOCITIES,
            MovementLayers.DISPLACEMENT_VECTORS,
            CheckLayers.COORDINATE_CHECKS,
            CheckLayers.DISTANCE_CHECKS,
            FindingLayers.FINDINGS,
            MovementLayers.DISPLACEMENT_ELLIPSES,
            PointLayers.ERROR_ELLIPSES,
            PointLayers.RELATIVE_ELLIPSES,
            FitLayers.RESIDUALS,
            PlanLayers.OBSERVATIONS,
            CadastreLayers.PARCEL_AREAS,
            MovementLayers.STRAIN,
            FindingLayers.MESSAGES,
            FitLayers.SUMMARY,
            MovementLayers.STABLE_GROUPS,
            FitLayers.VARIANCE_COMPONENTS,
            PointLayers.COVARIANCE,
            PlanLayers.TABLES);

    /** The layers that a report lists, in its order. */
    public static final List<Layer<?>> REPORTED = List.of(
            FitLayers.SUMMARY,
            SeriesLayers.MOVEMENT,
            MovementLayers.DISPLACEMENT_VECTORS,
            MovementLayers.VELOCITIES,
            CadastreLayers.POLAR_POINTS,
            CheckLayers.COORDINATE_CHECKS,
            CheckLayers.DISTANCE_CHECKS,
            CadastreLayers.PARCEL_AREAS,
            CadastreLayers.CONTROL_POINTS,
            PointLayers.ADJUSTED_POINTS,
            PlanLayers.TABLES,
            PointLayers.ERROR_ELLIPSES,
            PointLayers.RELATIVE_ELLIPSES,
            MovementLayers.STRAIN,
            FitLayers.VARIANCE_COMPONENTS,
            FitLayers.RESIDUALS);

    private ResultLayers() {}

    /** The layers with a trait, from the top of the map to its bottom. */
    public static List<Layer<?>> with(Trait trait) {
        return ALL.stream().filter(layer -> layer.has(trait)).toList();
    }

    /** The layers of arrows and of ellipses, from the top of the map to its bottom. */
    public static List<Layer<?>> exaggerated() {
        return ALL.stream()
                .filter(layer -> layer.has(Trait.ARROWS) || layer.has(Trait.ELLIPSES))
                .toList();
    }
}
