package org.osnowa.core.network;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Groups of items that grow by joining pairs (union-find). */
public final class Partition {
    private final int[] parent;

    public Partition(int size) {
        parent = new int[size];
        Arrays.setAll(parent, item -> item);
    }

    public void join(int first, int second) {
        parent[root(first)] = root(second);
    }

    /** The item that stands for an item's group. */
    public int root(int item) {
        int at = item;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** The groups of the included items, each ascending, in the order of their first members. */
    public List<int[]> groups(IntPredicate included) {
        Map<Integer, IntStream.Builder> groups = new LinkedHashMap<>();
        for (int item = 0; item < parent.length; item++) {
            if (included.test(item)) {
                groups.computeIfAbsent(root(item), root -> IntStream.builder()).add(item);
            }
        }
        return groups.values().stream().map(group -> group.build().toArray()).toList();
    }
}
