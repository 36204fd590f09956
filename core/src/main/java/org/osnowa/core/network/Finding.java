package org.osnowa.core.network;

/** A sentence for the user. */
public record Finding(Level level, String text) {
    /** How much a finding matters. */
    public enum Level {
        /** The answer to the user's question. */
        RESULT,
        /** What was assumed or done on the way. */
        NOTE,
        /** A reason to doubt the answer. */
        WARNING
    }

    public static Finding result(String text) {
        return new Finding(Level.RESULT, text);
    }

    public static Finding note(String text) {
        return new Finding(Level.NOTE, text);
    }

    public static Finding warning(String text) {
        return new Finding(Level.WARNING, text);
    }
}
