package org.osnowa.core.congruence;

import org.ejml.data.DMatrixRMaj;
import org.osnowa.core.datum.Covariance;
import org.osnowa.core.statistics.Matrices;

/** The uniform strain of a triangle as a linear function of its corners' displacements (Czaja, equations 16 to 18). */
final class Triangle {
    /** The relative change of area, εee + εnn. */
    static final int DILATATION = 0;

    /** (εnn - εee) / 2. */
    static final int PURE_SHEAR = 1;

    /** εen, half the engineering shear. */
    static final int SIMPLE_SHEAR = 2;

    /** The rotation is positive clockwise. */
    static final int ROTATION = 3;

    final int[] corners;

    /** The side opposite each corner. */
    private final double[] east = new double[3];

    private final double[] north = new double[3];
    private final double twiceArea;

    Triangle(double[] coordinates, int... corners) {
        this.corners = corners;
        for (int k = 0; k < 3; k++) {
            east[k] = coordinates[3 * corners[(k + 2) % 3]] - coordinates[3 * corners[(k + 1) % 3]];
            north[k] = coordinates[3 * corners[(k + 2) % 3] + 1] - coordinates[3 * corners[(k + 1) % 3] + 1];
        }
        twiceArea = east[0] * north[1] - north[0] * east[1];
    }

    /** Returns the ratio of the triangle's height to its longest side. */
    double slenderness() {
        double longest = 1e-12;
        for (int k = 0; k < 3; k++) {
            longest = Math.max(longest, east[k] * east[k] + north[k] * north[k]);
        }
        return Math.abs(twiceArea) / longest;
    }

    /** Returns the derivatives of the four components with respect to the corners' nine coordinates. */
    DMatrixRMaj jacobian() {
        var jacobian = new DMatrixRMaj(4, 9);
        for (int k = 0; k < 3; k++) {
            double byEast = -north[k] / twiceArea;
            double byNorth = east[k] / twiceArea;
            set(jacobian, DILATATION, k, byEast, byNorth);
            set(jacobian, PURE_SHEAR, k, -byEast / 2, byNorth / 2);
            set(jacobian, SIMPLE_SHEAR, k, byNorth / 2, byEast / 2);
            set(jacobian, ROTATION, k, byNorth / 2, -byEast / 2);
        }
        return jacobian;
    }

    private static void set(DMatrixRMaj jacobian, int component, int corner, double ofEastward, double ofNorthward) {
        jacobian.set(component, 3 * corner, ofEastward);
        jacobian.set(component, 3 * corner + 1, ofNorthward);
    }

    double[] strain(double[] displacements) {
        return Matrices.times(jacobian(), Matrices.pick(displacements, Covariance.coordinatesOf(corners)));
    }
}
