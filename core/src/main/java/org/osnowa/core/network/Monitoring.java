package org.osnowa.core.network;

/** A point's part in a displacement analysis. */
public enum Monitoring {
    /** Expected to be stable. */
    REFERENCE,
    /** Watched for movement. */
    OBJECT,
    /** Set up anew each time, and never compared. */
    AUXILIARY
}
