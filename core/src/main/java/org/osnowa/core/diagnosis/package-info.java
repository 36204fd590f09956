/**
 * Finds which mistakes explain a bad fit. The way in is {@link Diagnosis}; {@link MistakeFindings} says what it found.
 */
package org.osnowa.core.diagnosis;
