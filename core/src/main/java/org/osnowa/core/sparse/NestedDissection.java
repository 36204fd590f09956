package org.osnowa.core.sparse;

import java.util.Arrays;
import org.osnowa.core.statistics.Samples;

/**
 * A fill-reducing order (George, "Nested dissection of a regular finite element mesh"): halve the nodes along
 * whichever of four directions needs the smallest separator, and eliminate the separator last.
 */
final class NestedDissection {
    private static final int LEAF = 4;
    private static final int DIRECTIONS = 4;
    private static final byte OUTSIDE = 0;
    private static final byte LOW = 1;
    private static final byte HIGH = 2;
    private static final byte SEPARATOR = 3;

    private final Graph graph;

    /** Per direction, the nodes sorted along it within each part. */
    private final int[][] sorted = new int[DIRECTIONS][];

    private final byte[] side;
    private final int[] cutDegree;
    private final int[] boundary;
    private final int[] scratch;

    private NestedDissection(Graph graph, double[] east, double[] north) {
        this.graph = graph;
        int size = graph.size();
        side = new byte[size];
        cutDegree = new int[size];
        boundary = new int[size];
        scratch = new int[size];
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double angle = direction * Math.PI / DIRECTIONS;
            sorted[direction] = along(east, north, Math.sin(angle), Math.cos(angle));
        }
    }

    /** The nodes in order of elimination. Positions may be NaN. */
    static int[] order(Graph graph, double[] east, double[] north) {
        NestedDissection dissection;
        if (Arrays.stream(east).anyMatch(Double::isNaN)) {
            var embedding = new Embedding(graph);
            dissection = new NestedDissection(graph, embedding.first, embedding.second);
        } else {
            dissection = new NestedDissection(graph, east, north);
        }
        dissection.dissect(0, graph.size());
        return dissection.sorted[0];
    }

    private static int[] along(double[] east, double[] north, double sine, double cosine) {
        return Samples.order(east.length, node -> (east[node] - east[0]) * sine + (north[node] - north[0]) * cosine);
    }

    private void dissect(int from, int to) {
        if (to - from <= LEAF) {
            return;
        }
        int best = 0;
        int smallest = Integer.MAX_VALUE;
        for (int direction = 0; direction < DIRECTIONS && smallest > 1; direction++) {
            int size = separate(sorted[direction], from, to);
            if (size < smallest) {
                smallest = size;
                best = direction;
            }
        }
        separate(sorted[best], from, to);
        int low = 0;
        for (int[] nodes : sorted) {
            low = groupBySide(nodes, from, to);
        }
        for (int i = from; i < to; i++) {
            side[sorted[0][i]] = OUTSIDE;
        }
        dissect(from, from + low);
        dissect(from + low, to - smallest);
    }

    /** Halves the nodes, marks a separator that covers every edge between the halves, and returns its size. */
    private int separate(int[] nodes, int from, int to) {
        int middle = (from + to) >>> 1;
        for (int i = from; i < to; i++) {
            side[nodes[i]] = i < middle ? LOW : HIGH;
        }
        int count = 0;
        for (int i = from; i < middle; i++) {
            int node = nodes[i];
            for (int edge = graph.start[node]; edge < graph.start[node + 1]; edge++) {
                int other = graph.neighbours[edge];
                if (side[other] == HIGH) {
                    if (cutDegree[node]++ == 0) {
                        boundary[count++] = node;
                    }
                    if (cutDegree[other]++ == 0) {
                        boundary[count++] = other;
                    }
                }
            }
        }
        return cover(count);
    }

    /** Karp and Sipser's rule: the neighbour of a node with one cut edge is always a best choice. */
    private int cover(int count) {
        int pending = 0;
        for (int i = 0; i < count; i++) {
            if (cutDegree[boundary[i]] == 1) {
                scratch[pending++] = boundary[i];
            }
        }
        int size = 0;
        while (true) {
            int chosen = -1;
            while (pending > 0 && chosen < 0) {
                chosen = across(scratch[--pending]);
            }
            if (chosen < 0) {
                chosen = mostCut(count);
            }
            if (chosen < 0) {
                return size;
            }
            int opposite = LOW + HIGH - side[chosen];
            side[chosen] = SEPARATOR;
            cutDegree[chosen] = 0;
            size++;
            for (int edge = graph.start[chosen]; edge < graph.start[chosen + 1]; edge++) {
                int other = graph.neighbours[edge];
                if (side[other] == opposite && --cutDegree[other] == 1) {
                    scratch[pending++] = other;
                }
            }
        }
    }

    private int across(int node) {
        for (int edge = graph.start[node]; cutDegree[node] > 0 && edge < graph.start[node + 1]; edge++) {
            if (side[graph.neighbours[edge]] == LOW + HIGH - side[node]) {
                return graph.neighbours[edge];
            }
        }
        return -1;
    }

    private int mostCut(int count) {
        int best = -1;
        int most = 0;
        for (int i = 0; i < count; i++) {
            if (cutDegree[boundary[i]] > most) {
                best = boundary[i];
                most = cutDegree[best];
            }
        }
        return best;
    }

    /** Sorts stably into low, high and separator, and returns the number of low nodes. */
    private int groupBySide(int[] nodes, int from, int to) {
        int low = 0;
        int filled = 0;
        for (byte wanted = LOW; wanted <= SEPARATOR; wanted++) {
            for (int i = from; i < to; i++) {
                if (side[nodes[i]] == wanted) {
                    scratch[filled++] = nodes[i];
                }
            }
            low = wanted == LOW ? filled : low;
        }
        System.arraycopy(scratch, 0, nodes, from, filled);
        return low;
    }
}
