package org.osnowa.core.sparse;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which groups of unknowns, the nodes, share an equation. */
public final class Graph {
    final int[] start;
    final int[] neighbours;

    private Graph(int[] start, int[] neighbours) {
        this.start = start;
        this.neighbours = neighbours;
    }

    int size() {
        return start.length - 1;
    }

    /** Collects edges; repeats and loops do no harm. */
    public static final class Builder {
        private final int nodes;
        private final IntStream.Builder edges = IntStream.builder();

        public Builder(int nodes) {
            this.nodes = nodes;
        }

        public void connect(int first, int second) {
            if (first != second) {
                edges.add(first).add(second);
            }
        }

        public Graph build() {
            int[] ends = edges.build().toArray();
            int[] start = new int[nodes + 1];
            for (int end : ends) {
                start[end + 1]++;
            }
            for (int node = 0; node < nodes; node++) {
                start[node + 1] += start[node];
            }
            int[] next = start.clone();
            int[] neighbours = new int[ends.length];
            for (int i = 0; i < ends.length; i++) {
                neighbours[next[ends[i]]++] = ends[i ^ 1];
            }
            int[] lastSeenFrom = new int[nodes];
            Arrays.fill(lastSeenFrom, -1);
            int kept = 0;
            for (int node = 0; node < nodes; node++) {
                int from = start[node];
                start[node] = kept;
                for (int i = from; i < next[node]; i++) {
                    if (lastSeenFrom[neighbours[i]] != node) {
                        lastSeenFrom[neighbours[i]] = node;
                        neighbours[kept++] = neighbours[i];
                    }
                }
            }
            start[nodes] = kept;
            return new Graph(start, Arrays.copyOf(neighbours, kept));
        }
    }
}
