package org.osnowa.core.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Consecutive columns of the Cholesky factor that share their rows below the diagonal block. */
final class Supernode {
    final int index;
    final int first;
    final int width;

    /** The rows below the diagonal block, ascending. */
    final int[] border;

    final List<Supernode> children = new ArrayList<>();

    @Nullable
    Supernode parent;

    /** Where each border row stands among the parent's columns followed by the parent's border. */
    int[] inParent = {};

    Supernode(int index, int first, int width, int[] border) {
        this.index = index;
        this.first = first;
        this.width = width;
        this.border = border;
    }

    void attachTo(Supernode above) {
        parent = above;
        above.children.add(this);
        inParent = new int[border.length];
        Arrays.setAll(inParent, i -> above.place(border[i]));
    }

    /** Where a row stands among the columns followed by the border; negative if it is not there. */
    int place(int row) {
        if (row < first + width) {
            return row - first;
        }
        int found = Arrays.binarySearch(border, row);
        return found < 0 ? -1 : width + found;
    }

    /** About how many multiplications its elimination takes. */
    double work() {
        double rows = width + border.length;
        return width * rows * rows / 2;
    }
}
