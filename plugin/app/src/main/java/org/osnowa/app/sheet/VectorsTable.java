package org.osnowa.app.sheet;

import static org.osnowa.process.schema.Column.*;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osnowa.app.intake.Entry;
import org.osnowa.app.intake.ImportCodes.LengthUnitUnknown;
import org.osnowa.app.intake.ImportCodes.VectorsGeocentric;
import org.osnowa.core.network.Axis;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.words.Notation;

/** A table of GNSS vectors: differences of grid coordinates, or geocentric ones. */
record VectorsTable(Cells cells) {
    void read() {
        boolean geocentric = cells.has("d_x") && !cells.has("d_east");
        Magnitude.POINT_SIGMA.settle(cells, "sigma_east_mm", "sigma_north_mm", "sigma_x", "sigma_y", "sigma_height_mm");
        Magnitude.VARIANCE.settle(cells, "cov_xx", "cov_yy", "cov_zz");
        if (geocentric) {
            cells.intake.requireGrid(cells.name());
            cells.intake.say(new VectorsGeocentric(cells.name()));
        }
        cells.forEach(() -> {
            Entry vector = cells.entry()
                    .with(EPOCH, cells.epoch())
                    .with(STATION, cells.required("station"))
                    .with(TARGET, cells.required(cells.targetColumn()))
                    .with(ENABLED, cells.enabled());
            if (geocentric) {
                readGeocentric(vector);
            } else {
                readOnTheGrid(vector);
            }
            cells.intake.add(InputLayers.VECTORS, vector);
        });
    }

    private void readOnTheGrid(Entry vector) {
        for (Axis axis : Axis.ALL) {
            String word = Notation.word(axis);
            vector.with("d_" + word, cells.length("d_" + word, "m"))
                    .with("sigma_" + word + "_mm", cells.length("sigma_" + word + "_mm", "mm"));
        }
        Stream.of("cov_east_north_mm2", "cov_east_height_mm2", "cov_north_height_mm2")
                .forEach(column -> vector.with(column, cells.number(column)));
    }

    /** The accuracy may come as a covariance, or as sigmas with their correlations. */
    private void readGeocentric(Entry vector) {
        for (String axis : List.of("x", "y", "z")) {
            cells.required("d_" + axis);
            double sigma = cells.length(axis.equals("z") ? "sigma_height_mm" : "sigma_" + axis, "mm");
            vector.with("d_" + axis, cells.metres("d_" + axis));
            double variance = cells.has("cov_" + axis + axis) ? covariance(axis + axis) : sigma * sigma;
            vector.with("cov_" + axis + axis + "_mm2", variance);
        }
        for (String pair : List.of("xy", "xz", "yz")) {
            char first = pair.charAt(0);
            char second = pair.charAt(1);
            double product =
                    vector.number("cov_" + first + first + "_mm2") * vector.number("cov_" + second + second + "_mm2");
            vector.with(
                    "cov_" + pair + "_mm2",
                    cells.has("cov_" + pair) ? covariance(pair) : cells.number("corr_" + pair) * Math.sqrt(product));
        }
    }

    /** Returns a covariance in square millimetres. A column without a unit has that of the first variance. */
    private double covariance(String pair) {
        String settled = cells.settledUnit(cells.settledUnit("cov_" + pair).isEmpty() ? "cov_xx" : "cov_" + pair);
        String unit = settled.isEmpty() ? "mm2" : settled.replaceFirst("²|\\^2", "2");
        Double factor = Map.of("mm2", 1.0, "cm2", 1e2, "m2", 1e6).get(unit);
        if (factor == null) {
            throw cells.error(new LengthUnitUnknown("cov_" + pair, unit));
        }
        return factor * cells.number("cov_" + pair);
    }
}
