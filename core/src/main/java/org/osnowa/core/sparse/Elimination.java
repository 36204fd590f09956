package org.osnowa.core.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The symbolic analysis of a sparse symmetric matrix, made once and used for every factorisation. It numbers the
 * unknowns in their order of elimination, so that no permutation is needed afterwards.
 */
public final class Elimination {
    /** Neighbouring columns are joined while the zeros that this stores stay below this share, or few. */
    private static final double ZERO_SHARE = 0.1;

    private static final int FEW_ZEROS = 48;

    private final EliminationTree tree;

    /** By place in the order, the node's first unknown. */
    private final int[] firstAt;

    /** The rows of the lower triangle, column after column, and where each column begins. */
    private final int[] entryRows;

    private final int[] columnStart;

    final List<Supernode> supernodes = new ArrayList<>();
    final Supernode[] supernodeOf;

    final Schedule schedule;

    /**
     * Analyses a graph whose nodes each stand for some unknowns.
     *
     * @param east with {@code north}, the nodes' rough positions; NaN where they are not known
     */
    public Elimination(Graph graph, int[] unknownsOfNode, double[] east, double[] north) {
        tree = new EliminationTree(graph, NestedDissection.order(graph, east, north));
        firstAt = new int[graph.size() + 1];
        for (int place = 0; place < graph.size(); place++) {
            firstAt[place + 1] = firstAt[place] + unknownsOfNode[tree.order[place]];
        }
        int[][] later = new int[graph.size()][];
        Arrays.setAll(later, place -> laterNeighbours(graph, place));
        columnStart = new int[size() + 1];
        entryRows = lowerTriangle(later);
        supernodeOf = new Supernode[size()];
        findSupernodes(later);
        supernodes.stream()
                .filter(node -> node.border.length > 0)
                .forEach(node -> node.attachTo(supernodeOf[node.border[0]]));
        schedule = new Schedule(supernodes);
    }

    public int size() {
        return firstAt[firstAt.length - 1];
    }

    /** The number of a node's first unknown; its others follow. */
    public int firstUnknown(int node) {
        return firstAt[tree.place[node]];
    }

    /** A matrix of zeros with room for every pair of neighbouring nodes. */
    public SymmetricMatrix newMatrix() {
        return new SymmetricMatrix(columnStart, entryRows);
    }

    /** How many entries the Cholesky factor has. */
    public long factorEntries() {
        return supernodes.stream()
                .mapToLong(node -> node.width * (node.width + 1L) / 2 + (long) node.width * node.border.length)
                .sum();
    }

    /** About how many multiplications a factorisation takes. */
    public double work() {
        return schedule.work;
    }

    private int[] laterNeighbours(Graph graph, int place) {
        int node = tree.order[place];
        int[] later = new int[graph.start[node + 1] - graph.start[node]];
        int count = 0;
        for (int edge = graph.start[node]; edge < graph.start[node + 1]; edge++) {
            if (tree.place[graph.neighbours[edge]] > place) {
                later[count++] = tree.place[graph.neighbours[edge]];
            }
        }
        Arrays.sort(later, 0, count);
        return Arrays.copyOf(later, count);
    }

    private int[] lowerTriangle(int[][] later) {
        long entries = 0;
        for (int place = 0; place < later.length; place++) {
            long width = (long) firstAt[place + 1] - firstAt[place];
            entries += width * (width + 1) / 2 + width * countUnknowns(later[place]);
        }
        int[] rows = new int[Math.toIntExact(entries)];
        int filled = 0;
        for (int place = 0; place < later.length; place++) {
            int[] below = unknowns(later[place]);
            for (int column = firstAt[place]; column < firstAt[place + 1]; column++) {
                for (int row = column; row < firstAt[place + 1]; row++) {
                    rows[filled++] = row;
                }
                System.arraycopy(below, 0, rows, filled, below.length);
                filled += below.length;
                columnStart[column + 1] = filled;
            }
        }
        return rows;
    }

    /** A node's rows in the factor are its rows in the matrix, together with those of its children in the factor. */
    private void findSupernodes(int[][] later) {
        int[][] rows = later.clone();
        int begin = 0;
        long zeros = 0;
        for (int place = 0; place < rows.length; place++) {
            int parent = tree.parent[place];
            if (parent >= 0) {
                rows[parent] = union(rows[parent], rows[place]);
            }
            long width = (long) firstAt[place + 1] - firstAt[begin];
            boolean joinsNext = false;
            if (parent == place + 1) {
                long height = (long) firstAt[parent + 1] - firstAt[parent] + countUnknowns(rows[parent]);
                zeros += width * (height - countUnknowns(rows[place]));
                joinsNext = zeros <= Math.max(FEW_ZEROS, ZERO_SHARE * width * (height + width / 2.0));
            }
            if (!joinsNext) {
                var supernode = new Supernode(supernodes.size(), firstAt[begin], (int) width, unknowns(rows[place]));
                supernodes.add(supernode);
                Arrays.fill(supernodeOf, firstAt[begin], firstAt[place + 1], supernode);
                begin = place + 1;
                zeros = 0;
            }
            rows[place] = later[place];
        }
    }

    /** Merges a child's ascending rows, but for the first, which is the parent itself, into the parent's. */
    private static int[] union(int[] parent, int[] child) {
        int[] merged = new int[parent.length + child.length];
        int count = 0;
        int i = 0;
        int j = 1;
        while (i < parent.length || j < child.length) {
            int next = Math.min(
                    i < parent.length ? parent[i] : Integer.MAX_VALUE, j < child.length ? child[j] : Integer.MAX_VALUE);
            merged[count++] = next;
            i += i < parent.length && parent[i] == next ? 1 : 0;
            j += j < child.length && child[j] == next ? 1 : 0;
        }
        return Arrays.copyOf(merged, count);
    }

    private int countUnknowns(int[] places) {
        int count = 0;
        for (int place : places) {
            count += firstAt[place + 1] - firstAt[place];
        }
        return count;
    }

    private int[] unknowns(int[] places) {
        int[] unknowns = new int[countUnknowns(places)];
        int count = 0;
        for (int place : places) {
            for (int unknown = firstAt[place]; unknown < firstAt[place + 1]; unknown++) {
                unknowns[count++] = unknown;
            }
        }
        return unknowns;
    }
}
