/** The accuracy of polar surveys. The way in is {@link PolarSurvey}. */
package org.osnowa.core.polar;
