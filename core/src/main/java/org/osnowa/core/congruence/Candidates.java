package org.osnowa.core.congruence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.datum.DatumBasis;
import org.osnowa.core.datum.Motion;
import org.osnowa.core.datum.STransformation;
import org.osnowa.core.statistics.VarianceFactor;

/** The reference points of one part, with their displacements, datum motions and covariance as dense matrices. */
final class Candidates {
    final Part part;
    final List<String> ids;
    final Set<Motion> motions;
    final double[] midpoints;
    final DatumBasis basis;

    /** The displacements, three per point, in the datum of all the candidates. */
    final double[] displacements;

    /** The covariance of each epoch's coordinates, under the candidates' own inner constraints. */
    final List<DMatrixRMaj> epochCovariances;

    final DMatrixRMaj covariance;
    final VarianceFactor test;

    Candidates(ApparentDisplacements all, int[] points, Part part, VarianceFactor test) {
        this.part = part;
        this.test = test;
        ApparentDisplacements aligned = all.select(points, part).alignedOn(i -> true);
        ids = aligned.before().ids();
        motions = aligned.motions();
        midpoints = aligned.midpoints();
        basis = aligned.basis();
        displacements = aligned.differences();
        var datum = new STransformation(basis, displacements.length, i -> true);
        int[] every = IntStream.range(0, points.length).toArray();
        epochCovariances = Stream.of(aligned.before(), aligned.after())
                .map(field -> datum.apply(field.covariance()).block(every))
                .toList();
        covariance = CommonOps_DDRM.add(epochCovariances.get(0), epochCovariances.get(1), null);
    }

    int size() {
        return ids.size();
    }

    BitSet all() {
        var all = new BitSet();
        all.set(0, size());
        return all;
    }

    /** The coordinates that some points have. */
    int[] rows(IntStream points) {
        return Arrays.stream(Covariance.coordinatesOf(points.toArray()))
                .filter(i -> !Double.isNaN(midpoints[i]))
                .toArray();
    }

    List<String> ids(BitSet group) {
        return group.stream().mapToObj(ids::get).toList();
    }
}
