package org.osnowa.core.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osnowa.core.statistics.Matrices;

class CholeskyTest {
    private record Problem(Elimination elimination, SymmetricMatrix sparse, DMatrixRMaj dense) {
        Cholesky factor() {
            double[] scales = new double[elimination.size()];
            Arrays.setAll(scales, sparse::diagonal);
            return new Cholesky(elimination, sparse, scales);
        }
    }

    /** Random equations between random pairs of nodes, with or without positions, often in several pieces. */
    private static Problem random(long seed, int nodes) {
        var random = new Random(seed);
        int[] sizes = random.ints(nodes, 1, 4).toArray();
        int[][] pairs = new int[random.nextInt(3 * nodes)][];
        Arrays.setAll(pairs, i -> new int[] {random.nextInt(nodes), random.nextInt(nodes)});
        var graph = new Graph.Builder(nodes);
        for (int[] pair : pairs) {
            graph.connect(pair[0], pair[1]);
        }
        double[] east = random.doubles(nodes).toArray();
        east[0] = random.nextBoolean() ? Double.NaN : 0;
        var elimination = new Elimination(
                graph.build(), sizes, east, random.doubles(nodes).toArray());
        var problem = new Problem(elimination, elimination.newMatrix(), CommonOps_DDRM.identity(elimination.size()));
        for (int i = 0; i < elimination.size(); i++) {
            problem.sparse.add(i, i, 1);
        }
        for (int[] pair : pairs) {
            int[] unknowns = Arrays.stream(pair)
                    .distinct()
                    .flatMap(node -> IntStream.range(0, sizes[node]).map(i -> elimination.firstUnknown(node) + i))
                    .toArray();
            double[] row = random.doubles(unknowns.length, -3, 3).toArray();
            for (int i = 0; i < row.length; i++) {
                for (int j = 0; j < row.length; j++) {
                    problem.dense.add(unknowns[i], unknowns[j], row[i] * row[j]);
                    if (j <= i) {
                        problem.sparse.add(unknowns[i], unknowns[j], row[i] * row[j]);
                    }
                }
            }
        }
        return problem;
    }

    private static void assertEqualsDense(Problem problem) {
        int size = problem.elimination.size();
        var expected = new DMatrixRMaj(size, size);
        CommonOps_DDRM.invert(problem.dense, expected);
        Cholesky factor = problem.factor();
        double[] rightSide = new Random(size).doubles(size).toArray();

        assertThat(factor.pinned()).isEmpty();
        assertThat(factor.solve(rightSide)).containsExactly(Matrices.times(expected, rightSide), within(1e-10));
        DMatrixRMaj inverse =
                new SelectedInverse(factor).block(IntStream.range(0, size).toArray());
        assertThat(MatrixFeatures_DDRM.isIdentical(inverse, expected, 1e-10)).isTrue();
        var selected = new SelectedInverse(factor);
        var random = new Random(size);
        for (int i = 0; i < 50; i++) {
            int[] few = random.ints(3, 0, size).toArray();
            assertThat(MatrixFeatures_DDRM.isIdentical(selected.block(few), Matrices.pick(expected, few), 1e-10))
                    .isTrue();
        }
    }

    @Property(tries = 100, seed = "1")
    void solutionAndInverseEqualTheDenseOnes(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int nodes) {
        assertEqualsDense(random(seed, nodes));
    }

    @Property(tries = 30, seed = "2")
    void aFactorThatIsUsedAgainKeepsNothingOfTheOldMatrix(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int nodes) {
        Problem problem = random(seed, nodes);
        int size = problem.elimination.size();
        double[] ones = new double[size];
        Arrays.fill(ones, 1);
        SymmetricMatrix singular = problem.elimination.newMatrix();
        var factor = new Cholesky(problem.elimination, singular, ones);
        assertThat(factor.pinned()).hasSize(size);
        for (int round = 0; round < 2; round++) {
            factor.refactor(problem.sparse, ones);
            assertThat(factor.pinned()).isEmpty();
            assertThat(Matrices.times(problem.dense, factor.solve(ones))).containsExactly(ones, within(1e-9));
        }
    }

    @Test
    void soDoTheyWhereThreadsShareTheWork() {
        Problem problem = LongStream.range(0, 20)
                .mapToObj(seed -> random(seed, 500))
                .max(Comparator.comparingLong(candidate -> candidate.elimination.factorEntries()))
                .orElseThrow();
        assertThat(problem.elimination.supernodes).anyMatch(node -> node.work() > Schedule.PARALLEL_WORK);
        assertEqualsDense(problem);
    }

    @Test
    void singularMatrixYieldsItsNullVector() {
        var graph = new Graph.Builder(3);
        graph.connect(0, 1);
        graph.connect(1, 2);
        var elimination = new Elimination(graph.build(), new int[] {1, 1, 1}, new double[3], new double[3]);
        SymmetricMatrix levelling = elimination.newMatrix();
        for (int node = 0; node < 2; node++) {
            int from = elimination.firstUnknown(node);
            int to = elimination.firstUnknown(node + 1);
            levelling.add(from, from, 1);
            levelling.add(to, to, 1);
            levelling.add(from, to, -1);
        }
        var factor = new Cholesky(elimination, levelling, new double[] {1, 1, 1});

        assertThat(factor.pinned()).hasSize(1);
        double[] unit = new double[3];
        unit[factor.pinned()[0]] = 1;
        assertThat(factor.solve(unit)).containsExactly(new double[] {1, 1, 1}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void gridFillsFarLessThanItsBand(boolean withPositions) {
        int side = 100;
        var graph = new Graph.Builder(side * side);
        double[] east = new double[side * side];
        double[] north = new double[side * side];
        for (int node = 0; node < side * side; node++) {
            int row = node / side;
            east[node] = withPositions ? node % side : Double.NaN;
            north[node] = row;
            graph.connect(node, node % side == 0 ? node : node - 1);
            graph.connect(node, row == 0 ? node : node - side);
        }
        int[] sizes = new int[side * side];
        Arrays.fill(sizes, 1);

        // George's bound for a mesh is 31/4 n² log₂ n = 515,000 entries; the band has n³ = 1,000,000.
        assertThat(new Elimination(graph.build(), sizes, east, north).factorEntries())
                .isLessThan(515_000);
    }
}
