package org.osnowa.core.finding;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Something that Osnowa has to say, without its words. Each is a record: its name gives the code, and its components
 * are the arguments. The codes are public, so a record keeps its name once it is released.
 */
public interface Statement extends Concerning {
    /** The answer to the user's question. */
    interface Result extends Statement {}

    /** What was assumed or done on the way. */
    interface Note extends Statement {}

    /** A warning of a mistake that many observations share. */
    interface SharedMistake extends Statement {}

    /** A warning of a mistake in one reading or one point. */
    interface Mistake extends Statement {}

    /** A warning of what some mistake has done to the result. */
    interface Consequence extends Statement {}

    /** A warning that the result rests on a guess, and is wrong if the guess is. */
    interface Doubt extends Statement {}

    /** A warning that something is missing from the result. */
    interface Omission extends Statement {}

    /** A warning that the survey could hide an error. */
    interface Weakness extends Statement {}

    /** A refusal: the input or an option is wrong. */
    interface BadInput extends Statement {}

    /** A refusal: the input is well formed, but determines no result. */
    interface Unsolvable extends Statement {}

    /** The run ended for a reason that does not lie in its input. */
    interface Failure extends Statement {}

    /** A statement whose text already names its epochs. */
    interface Dated extends Statement {}

    /** A part of other statements, never said alone. */
    interface Phrase extends Statement {}

    default String code() {
        return Arguments.codeOf(getClass());
    }

    /** The arguments by name, in their order. */
    default Map<String, @Nullable Object> arguments() {
        return Arguments.of(this);
    }

    /** Unless a statement says otherwise, it concerns whatever its arguments do. */
    @Override
    default Subject subject() {
        return Subject.of(arguments().values());
    }

    /** Whether the cause that it names is the only one that fits the survey. */
    default boolean certain() {
        return false;
    }

    /** Whether, as a warning, it keeps its run from passing. */
    default boolean castsDoubt() {
        return !(this instanceof Omission || this instanceof Weakness);
    }

    /** Of warnings of one kind, the one with the larger size comes first. */
    default double size() {
        return 0;
    }
}
