/** The accuracy of polar surveys and of parcel areas. The ways in are {@link PolarSurvey} and {@link Areas}. */
package org.osnowa.core.polar;
