/**
 * Collects what the readers of an import find. The way in is {@link Intake}. Total stations go through {@link Setups},
 * and levels through {@link LevelRun}.
 */
package org.osnowa.app.intake;
