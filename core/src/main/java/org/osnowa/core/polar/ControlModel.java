package org.osnowa.core.polar;

/**
 * What is assumed of the control's errors: the four models of Preweda, "Ocena dokładności wyznaczania
 * przestrzennego położenia punktów metodą biegunową".
 */
public enum ControlModel {
    ERRORLESS("errorless control"),
    UNIFORM("one sigma for all control"),
    DIAGONAL("each control point's own sigmas"),
    FULL("the control's full covariance");

    private final String description;

    ControlModel(String description) {
        this.description = description;
    }

    public int number() {
        return ordinal() + 1;
    }

    @Override
    public String toString() {
        return "control model " + number() + " (" + description + ")";
    }
}
