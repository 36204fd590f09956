package org.osnowa.core.network;

/** A unit of the input, with the finer unit that goes with it for sigmas and residuals. */
public enum Unit {
    M(1, "mm", 1e-3),
    GON(Math.PI / 200, "cc", Math.PI / 200e4),
    DEG(Math.PI / 180, "arcsec", Math.PI / 180 / 3600);

    private final double size;
    private final String fineName;
    private final double fineSize;

    Unit(double size, String fineName, double fineSize) {
        this.size = size;
        this.fineName = fineName;
        this.fineSize = fineSize;
    }

    /** The size in metres or radians. */
    public double size() {
        return size;
    }

    public String fineName() {
        return fineName;
    }

    /** The size in metres or radians. */
    public double fineSize() {
        return fineSize;
    }
}
