/** The accuracy of networks that are only planned. The ways in are {@link AngleRequirement} and {@link Template}. */
package org.osnowa.core.design;
