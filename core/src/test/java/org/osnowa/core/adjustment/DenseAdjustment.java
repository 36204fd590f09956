package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.Survey;
import org.osnowa.core.network.Angles;
import org.osnowa.core.network.Correlation;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Observation;
import org.osnowa.core.network.Position;
import org.osnowa.core.network.Role;
import org.osnowa.core.statistics.Matrices;
import org.osnowa.core.statistics.Spectrum;

/** The textbook way, for comparison: numerical derivatives, a dense weight matrix and a bordered inverse. */
final class DenseAdjustment {
    final List<Integer> coordinates = new ArrayList<>();
    final DMatrixRMaj design;
    final DMatrixRMaj weight;
    final DMatrixRMaj cofactors;
    final DMatrixRMaj residualCofactors;

    DenseAdjustment(Network network, double[] at, int defect) {
        IntStream.range(0, at.length)
                .filter(i -> network.isObserved(i) && !network.isFixed(i))
                .forEach(coordinates::add);
        List<Observation> observations = network.observations();
        int size = coordinates.size() + network.directionSets();
        design = new DMatrixRMaj(observations.size(), size);
        var covariance = new DMatrixRMaj(observations.size(), observations.size());
        for (int i = 0; i < observations.size(); i++) {
            for (int k = 0; k < coordinates.size(); k++) {
                design.set(
                        i,
                        k,
                        Angles.wrap(value(network, i, at, coordinates.get(k), 1e-3)
                                        - value(network, i, at, coordinates.get(k), -1e-3))
                                / 2e-3);
            }
            if (network.directionSet(i) >= 0) {
                design.set(i, coordinates.size() + network.directionSet(i), -1e-2);
            }
            covariance.set(i, i, Math.pow(observations.get(i).sigma(), 2));
        }
        for (Correlation pair : network.correlations()) {
            double value = pair.coefficient()
                    * observations.get(pair.first()).sigma()
                    * observations.get(pair.second()).sigma();
            covariance.set(pair.first(), pair.second(), value);
            covariance.set(pair.second(), pair.first(), value);
        }
        weight = covariance.copy();
        CommonOps_DDRM.invert(weight);
        DMatrixRMaj normal = Matrices.propagate(CommonOps_DDRM.transpose(design, null), weight);
        var bordered = new DMatrixRMaj(size + defect, size + defect);
        CommonOps_DDRM.insert(normal, bordered, 0, 0);
        List<Spectrum.Mode> modes = Spectrum.of(normal).modes();
        for (int d = 0; d < defect; d++) {
            for (int k = 0; k < coordinates.size(); k++) {
                if (network.points().get(coordinates.get(k) / 3).planeRole() == Role.DATUM) {
                    bordered.set(size + d, k, 1e6 * modes.get(size - 1 - d).vector()[k]);
                    bordered.set(k, size + d, bordered.get(size + d, k));
                }
            }
        }
        CommonOps_DDRM.invert(bordered);
        cofactors = CommonOps_DDRM.extract(bordered, 0, size, 0, size);
        residualCofactors = CommonOps_DDRM.subtract(covariance, Matrices.propagate(design, cofactors), null);
    }

    private static double value(Network network, int index, double[] at, int changed, double by) {
        double[] moved = at.clone();
        moved[changed] += by;
        Observation observation = network.observations().get(index);
        return Survey.value(observation.type(), observation.sight(), id -> Position.of(moved, network.indexOf(id)));
    }
}
