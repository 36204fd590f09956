package org.osnowa.core.congruence;

/** How the stable points are found among the reference points. */
public enum Method {
    /** The largest group whose change of shape passes the rigorous test. */
    CONGRUENCE,
    /** Czaja's limits on the changes of distances and azimuths. */
    CZAJA_PAIRS,
    /** Czaja's limits on the strain of triangles. */
    CZAJA_TRIANGLES,
    /** The iteratively weighted similarity transformation. */
    IWST;

    boolean isCzaja() {
        return this == CZAJA_PAIRS || this == CZAJA_TRIANGLES;
    }
}
