package org.osnowa.core.sparse;

/** The elimination tree of an ordered graph, renumbered so that every subtree is consecutive and ends in its root. */
final class EliminationTree {
    /** The node at each place of the order. */
    final int[] order;

    /** The place of each node. */
    final int[] place;

    /** By place, the place of the parent, or -1. */
    final int[] parent;

    EliminationTree(Graph graph, int[] proposed) {
        int size = proposed.length;
        int[] proposedParent = parents(graph, proposed);
        int[] subtree = new int[size];
        for (int i = 0; i < size; i++) {
            subtree[i]++;
            if (proposedParent[i] >= 0) {
                subtree[proposedParent[i]] += subtree[i];
            }
        }
        order = new int[size];
        place = new int[size];
        parent = new int[size];
        int[] nextFree = new int[size];
        int nextRoot = size - 1;
        for (int i = size - 1; i >= 0; i--) {
            int above = proposedParent[i];
            int at = above < 0 ? nextRoot : nextFree[above];
            if (above < 0) {
                nextRoot -= subtree[i];
            } else {
                nextFree[above] -= subtree[i];
            }
            nextFree[i] = at - 1;
            order[at] = proposed[i];
            place[proposed[i]] = at;
            parent[at] = above < 0 ? -1 : place[proposed[above]];
        }
    }

    /** Liu's algorithm, with path compression. */
    private static int[] parents(Graph graph, int[] order) {
        int[] place = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            place[order[i]] = i;
        }
        int[] parent = new int[order.length];
        int[] ancestor = new int[order.length];
        for (int i = 0; i < order.length; i++) {
            parent[i] = -1;
            ancestor[i] = -1;
            for (int edge = graph.start[order[i]]; edge < graph.start[order[i] + 1]; edge++) {
                int below = place[graph.neighbours[edge]];
                while (below >= 0 && below < i) {
                    int next = ancestor[below];
                    ancestor[below] = i;
                    if (next < 0) {
                        parent[below] = i;
                    }
                    below = next;
                }
            }
        }
        return parent;
    }
}
