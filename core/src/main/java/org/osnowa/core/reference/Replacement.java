package org.osnowa.core.reference;

import org.jspecify.annotations.Nullable;
import org.osnowa.core.network.Position;

/**
 * A point's mark or prism was changed.
 *
 * @param epoch the first in which the new one was measured
 * @param offset the new mark less the old; null if it is not known
 */
public record Replacement(String id, String epoch, @Nullable Position offset) {}
