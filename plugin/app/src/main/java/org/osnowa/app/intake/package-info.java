/**
 * What the readers of an import feed. The way in is {@link Intake}; total stations go through {@link Setups}, and
 * levels through {@link LevelRun}.
 */
package org.osnowa.app.intake;
