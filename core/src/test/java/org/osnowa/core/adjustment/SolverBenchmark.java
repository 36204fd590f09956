package org.osnowa.core.adjustment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.Survey;
import org.osnowa.core.fit.Model;
import org.osnowa.core.network.Network;
import org.osnowa.core.network.Role;
import org.osnowa.core.sparse.Cholesky;
import org.osnowa.core.sparse.Elimination;
import org.osnowa.core.sparse.SelectedInverse;
import org.osnowa.core.sparse.SymmetricMatrix;

/** Times the sparse solver alone, on a simulated square of stations like the benchmark's. Its argument is their number. */
final class SolverBenchmark {
    private static final int[][] SIGHTS = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}, {1, 1}};
    private static final int ROUNDS = 3;

    private SolverBenchmark() {}

    public static void main(String[] arguments) {
        Network network = square((int) Math.sqrt(Integer.parseInt(arguments[0])));
        double[] start = network.givenCoordinates();
        for (int round = 1; round <= ROUNDS; round++) {
            Model model = timed("order and analyse", () -> Model.of(network, start));
            SymmetricMatrix normal = model.linearise(model.stateAt(start)).normalMatrix(model.weights());
            Elimination elimination = model.unknowns().elimination;
            double[] scales = model.unknowns().scales(normal);
            Cholesky factor = timed("factor", () -> new Cholesky(elimination, normal, scales));
            timed("selected inverse", () -> new SelectedInverse(factor));
            System.out.printf(Locale.ROOT, "%d unknowns, %.2g entries%n", elimination.size(), (double)
                    elimination.factorEntries());
        }
    }

    private static <T> T timed(String name, Supplier<T> work) {
        System.gc();
        long begin = System.nanoTime();
        T result = work.get();
        System.out.printf(Locale.ROOT, "%s %.2f s, ", name, (System.nanoTime() - begin) / 1e9);
        return result;
    }

    private static Network square(int side) {
        var survey = new Survey(1);
        List<Integer> cells =
                new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
        Collections.shuffle(cells, survey.random);
        for (int cell : cells) {
            survey.point(
                    "P" + cell,
                    cell / side % 10 == 0 && cell % side % 10 == 0 ? Role.FIXED : Role.NEW,
                    true,
                    200 * (cell % side + survey.random.nextDouble(-0.3, 0.3)),
                    200 * (survey.random.nextDouble(-0.3, 0.3) + Math.floorDiv(cell, side)),
                    0);
        }
        for (int cell : cells) {
            String[] targets = Stream.of(SIGHTS)
                    .map(step -> new int[] {cell / side + step[0], cell % side + step[1]})
                    .filter(at -> Math.min(at[0], at[1]) >= 0 && Math.max(at[0], at[1]) < side)
                    .map(at -> "P" + (at[0] * side + at[1]))
                    .toArray(String[]::new);
            survey.directions("P" + cell, targets).distances("P" + cell, Arrays.copyOf(targets, 2));
        }
        return survey.network();
    }
}
