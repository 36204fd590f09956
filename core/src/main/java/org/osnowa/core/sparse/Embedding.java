package org.osnowa.core.sparse;

/**
 * Makes up positions for a graph that has none, such as a levelling network. Each coordinate is the difference of a
 * node's hop counts from two nodes that are far apart.
 */
final class Embedding {
    private final Graph graph;
    private final int[] queue;
    private int reached;

    final double[] first;
    final double[] second;

    Embedding(Graph graph) {
        this.graph = graph;
        int size = graph.size();
        queue = new int[size];
        first = new double[size];
        second = new double[size];
        int[][] hops = new int[5][size];
        double offset = 0;
        for (int seed = 0; seed < size; seed++) {
            if (hops[0][seed] > 0) {
                continue;
            }
            int end = search(seed, hops[0]);
            search(search(end, hops[1]), hops[2]);
            int aside = seed;
            for (int i = 0; i < reached; i++) {
                int node = queue[i];
                if (Math.min(hops[1][node], hops[2][node]) > Math.min(hops[1][aside], hops[2][aside])) {
                    aside = node;
                }
            }
            search(search(aside, hops[3]), hops[4]);
            offset += reached;
            for (int i = 0; i < reached; i++) {
                int node = queue[i];
                first[node] = offset + hops[1][node] - hops[2][node];
                second[node] = offset + hops[3][node] - hops[4][node];
            }
            offset += reached;
        }
    }

    /** Counts the hops from a node breadth first, with 1 for the node itself, and returns the farthest node. */
    private int search(int from, int[] hops) {
        reached = 0;
        queue[reached++] = from;
        hops[from] = 1;
        for (int i = 0; i < reached; i++) {
            int node = queue[i];
            for (int edge = graph.start[node]; edge < graph.start[node + 1]; edge++) {
                int other = graph.neighbours[edge];
                if (hops[other] == 0) {
                    hops[other] = hops[node] + 1;
                    queue[reached++] = other;
                }
            }
        }
        return queue[reached - 1];
    }
}
