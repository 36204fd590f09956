package org.osnowa.core.congruence;

import java.util.List;

/**
 * What happened between two epochs.
 *
 * @param groups one for each part that was compared
 * @param planeFactor what standard ellipses are multiplied by to give confidence ellipses
 * @param heightFactor the same for a height's sigma
 */
public record Comparison(
        String from,
        String to,
        List<StableGroup> groups,
        List<Displacement> displacements,
        List<Strain> strains,
        double planeFactor,
        double heightFactor) {}
