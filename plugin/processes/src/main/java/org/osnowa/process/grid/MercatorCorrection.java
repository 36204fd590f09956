package org.osnowa.process.grid;

import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.operation.projection.ObliqueMercator;

/**
 * Corrects an offset in GeoTools' oblique Mercator. Where the projection's axis runs due east, as in Switzerland and
 * Hungary, rounding puts the whole grid some 4 cm off. The centre's meridian must then be a grid line, so its
 * projection shows the offset.
 *
 * @param longitude in degrees, to add before projecting
 * @param east in metres, to add afterwards
 */
record MercatorCorrection(double longitude, double east) {
    static final MercatorCorrection NONE = new MercatorCorrection(0, 0);

    static MercatorCorrection of(MathTransform projection) throws TransformException {
        if (!(projection instanceof ObliqueMercator oblique)) {
            return NONE;
        }
        Map<String, Double> values = new HashMap<>();
        for (GeneralParameterValue parameter : oblique.getParameterValues().values()) {
            if (parameter instanceof ParameterValue<?> entry && entry.getValue() instanceof Double value) {
                values.put(entry.getDescriptor().getName().getCode(), value);
            }
        }
        ToDoubleFunction<String> value = name -> values.getOrDefault(name, Double.NaN);
        if (!(Math.abs(value.applyAsDouble("azimuth") - 90) + Math.abs(value.applyAsDouble("rectified_grid_angle") - 90)
                < 1e-9)) {
            return NONE;
        }
        double meridian = value.applyAsDouble("longitude_of_center");
        double parallel = value.applyAsDouble("latitude_of_center");
        double step = 1e-3;
        double[] at = {
            meridian, parallel - 2, meridian + step, parallel - 2, meridian, parallel + 2, meridian + step, parallel + 2
        };
        projection.transform(at, 0, at, 0, 4);
        double perDegree = (at[2] - at[0]) / step;
        double longitude = (at[4] - at[0]) / (perDegree - (at[6] - at[4]) / step);
        double east = value.applyAsDouble("false_easting") - at[0] - longitude * perDegree;
        return Math.abs(east) < 1 ? new MercatorCorrection(longitude, east) : NONE;
    }
}
