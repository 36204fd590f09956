package org.osnowa.core.polar;

/**
 * What is assumed of the control's errors: the four models of Preweda, "Ocena dokładności wyznaczania
 * przestrzennego położenia punktów metodą biegunową".
 */
public enum ControlModel {
    /** No errors. */
    ERRORLESS,
    /** One sigma for all control. */
    UNIFORM,
    /** Each control point's own sigmas. */
    DIAGONAL,
    /** The control's full covariance. */
    FULL;

    public int number() {
        return ordinal() + 1;
    }
}
