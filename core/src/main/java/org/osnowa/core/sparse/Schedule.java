package org.osnowa.core.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The order in which the supernodes are worked on. Each processor takes a whole branch of the tree, depth first, so
 * that a supernode's update is used while it is in the cache, and few updates are held at once. The supernodes above
 * the branches, the trunk, are taken level by level.
 */
final class Schedule {
    /** Below this many multiplications, threads cost more than they save. */
    static final double PARALLEL_WORK = 2e6;

    /** The share of all the work that one branch may have. */
    private static final double BRANCH = 1.0 / 32;

    /** About how many multiplications a factorisation takes. */
    final double work;

    /** Each branch lists children before their parents. */
    private final List<List<Supernode>> branches = new ArrayList<>();

    /** The trunk's levels, by depth. The supernodes of one level do not depend on each other. */
    private final List<List<Supernode>> trunk = new ArrayList<>();

    /** Every subtree of the supernodes is consecutive, and ends in its root. */
    Schedule(List<Supernode> supernodes) {
        double[] subtreeWork = new double[supernodes.size()];
        int[] descendants = new int[supernodes.size()];
        double all = 0;
        for (Supernode node : supernodes) {
            all += node.work();
            subtreeWork[node.index] += node.work();
            if (node.parent != null) {
                subtreeWork[node.parent.index] += subtreeWork[node.index];
                descendants[node.parent.index] += descendants[node.index] + 1;
            }
        }
        work = all;
        if (work <= PARALLEL_WORK) {
            branches.add(supernodes);
            return;
        }
        int[] depth = new int[supernodes.size()];
        for (int i = supernodes.size() - 1; i >= 0; i--) {
            Supernode node = supernodes.get(i);
            if (subtreeWork[i] <= BRANCH * work) {
                branches.add(supernodes.subList(i - descendants[i], i + 1));
                i -= descendants[i];
            } else {
                depth[i] = node.parent == null ? 0 : depth[node.parent.index] + 1;
                if (depth[i] == trunk.size()) {
                    trunk.add(new ArrayList<>());
                }
                trunk.get(depth[i]).add(node);
            }
        }
    }

    /** Visits children before their parents. */
    void upward(Consumer<Supernode> action) {
        inParallel(branches.size(), i -> branches.get(i).forEach(action));
        for (int depth = trunk.size() - 1; depth >= 0; depth--) {
            across(trunk.get(depth), action);
        }
    }

    /** Visits parents before their children. */
    void downward(Consumer<Supernode> action) {
        trunk.forEach(level -> across(level, action));
        inParallel(branches.size(), i -> {
            List<Supernode> branch = branches.get(i);
            for (int k = branch.size() - 1; k >= 0; k--) {
                action.accept(branch.get(k));
            }
        });
    }

    private static void across(List<Supernode> level, Consumer<Supernode> action) {
        if (level.stream().mapToDouble(Supernode::work).sum() > PARALLEL_WORK) {
            inParallel(level.size(), i -> action.accept(level.get(i)));
        } else {
            level.forEach(action);
        }
    }

    /** Tasks differ in size, so each processor takes the next one when it is free, and not a fixed share. */
    static void inParallel(int tasks, IntConsumer task) {
        if (tasks == 1) {
            task.accept(0);
            return;
        }
        var next = new AtomicInteger();
        IntStream.range(0, Math.min(tasks, Runtime.getRuntime().availableProcessors()))
                .parallel()
                .forEach(processor -> {
                    for (int index = next.getAndIncrement(); index < tasks; index = next.getAndIncrement()) {
                        task.accept(index);
                    }
                });
    }
}
