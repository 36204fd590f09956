package org.osnowa.core.finding;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A statement, with where and when it holds.
 *
 * @param place the row or line that it was found in; the message begins with it
 * @param epochs empty if it concerns the run as a whole
 * @param worstIn the epoch whose figures it gives, if they differ between its epochs; otherwise empty
 */
public record Finding(
        Level level, Statement statement, Subject subject, Optional<Place> place, List<String> epochs, String worstIn)
        implements Concerning {
    /** How much a finding matters. */
    public enum Level {
        RESULT,
        NOTE,
        WARNING,
        /** The run was refused. */
        ERROR
    }

    /** The kinds of warning, the gravest first: a cause comes before its consequences. */
    private static final List<Class<? extends Statement>> WARNINGS = List.of(
            Statement.BadInput.class,
            Statement.SharedMistake.class,
            Statement.Mistake.class,
            Statement.Consequence.class,
            Statement.Doubt.class,
            Statement.Omission.class,
            Statement.Weakness.class);

    /** Results and notes keep their order; the warnings follow, worst first. */
    public static final Comparator<Finding> ORDER = Comparator.comparing(Finding::level)
            .thenComparingInt(Finding::rank)
            .thenComparing(finding -> !finding.statement.certain())
            .thenComparingDouble(finding -> -finding.statement.size());

    public static Finding of(Statement statement) {
        return new Finding(levelOf(statement), statement, statement.subject(), Optional.empty(), List.of(), "");
    }

    private static Level levelOf(Statement statement) {
        if (statement instanceof Statement.BadInput
                || statement instanceof Statement.Unsolvable
                || statement instanceof Statement.Failure) {
            return Level.ERROR;
        }
        return statement instanceof Statement.Result
                ? Level.RESULT
                : statement instanceof Statement.Note ? Level.NOTE : Level.WARNING;
    }

    public String code() {
        return statement.code();
    }

    /** Whether it is a warning that keeps its run from passing. */
    public boolean castsDoubt() {
        return level == Level.WARNING && statement.castsDoubt();
    }

    public Finding as(Level other) {
        return new Finding(other, statement, subject, place, epochs, worstIn);
    }

    /** A result of one step is only a note to the analysis that the step serves. */
    public Finding asStep() {
        return level == Level.RESULT ? as(Level.NOTE) : this;
    }

    public Finding at(Place where) {
        return new Finding(level, statement, Subject.of(List.of(where, this)), Optional.of(where), epochs, worstIn);
    }

    /**
     * The same finding in one epoch. The only epoch of a survey without epochs has an empty name, and is not recorded.
     */
    public Finding in(String epoch) {
        return epoch.isEmpty() ? this : new Finding(level, statement, subject, place, List.of(epoch), "");
    }

    /** The place of a warning's kind in the order of gravity, from 0 for the gravest. Other findings have rank 0. */
    public int rank() {
        return level != Level.WARNING
                ? 0
                : (int) WARNINGS.stream()
                        .takeWhile(kind -> !kind.isInstance(statement))
                        .count();
    }
}
