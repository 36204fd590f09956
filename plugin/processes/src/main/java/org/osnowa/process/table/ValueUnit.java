package org.osnowa.process.table;

import org.osnowa.core.network.Unit;

/** The units that an observation's value may have. */
public enum ValueUnit {
    M(Unit.M, 1),
    MM(Unit.M, 1e-3),
    FT(Unit.M, 0.3048),
    US_FT(Unit.M, 1200.0 / 3937),
    GON(Unit.GON, 1),
    DEG(Unit.DEG, 1),
    DMS(Unit.DEG, 1);

    private final Unit base;
    private final double inBase;

    ValueUnit(Unit base, double inBase) {
        this.base = base;
        this.inBase = inBase;
    }

    /** The unit whose fine unit the sigma and the residual are in. */
    public Unit base() {
        return base;
    }

    public double toBase(double value) {
        return value * inBase;
    }

    public boolean isAngular() {
        return base != Unit.M;
    }
}
