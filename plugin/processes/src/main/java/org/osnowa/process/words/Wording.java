package org.osnowa.process.words;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.Repeats;
import org.osnowa.core.finding.Statement;

/** Puts findings into the words of one language and one front end. */
public record Wording(Catalogue catalogue, Naming naming) {
    private static final int MOST_OF_A_CODE = 8;

    /** With more epochs than this, fewer messages of each code are shown, so that a series still fits a screen. */
    private static final int FEW_EPOCHS = 3;

    private static final int MOST_OF_A_CODE_IN_A_SERIES = 2;

    public Wording(Naming naming) {
        this(Catalogue.ENGLISH, naming);
    }

    public Wording in(Catalogue language) {
        return new Wording(language, naming.in(language));
    }

    /** Translates a fixed text, which is given in English. */
    public String translate(String english) {
        return catalogue.translate(english);
    }

    /** Fills a text of the catalogue with its arguments. */
    public String say(String key, Map<String, ? extends @Nullable Object> arguments) {
        return new Sentence(catalogue, naming, arguments).say(key);
    }

    public String say(Statement statement) {
        return say(statement.code(), statement.arguments());
    }

    /** A refusal, or another finding that stands alone. */
    public Message message(Finding finding) {
        return message(finding, List.of());
    }

    /**
     * All of a run's messages, without repeats, and with the worst warnings first.
     *
     * @param epochs the epochs that the run worked on
     */
    public List<Message> messages(List<Finding> findings, Collection<String> epochs) {
        return Repeats.merged(findings, this::placed).stream()
                .sorted(Finding.ORDER)
                .map(finding -> message(finding, epochs))
                .toList();
    }

    /**
     * The texts of one level, for a person to read. Where many have one code, only the worst warnings or the latest
     * note are kept.
     */
    public List<String> readable(List<Message> messages, Finding.Level level) {
        List<Message> ofLevel = messages.stream()
                .filter(message -> message.finding().level() == level)
                .toList();
        Map<String, Long> totals = ofLevel.stream()
                .collect(Collectors.groupingBy(message -> message.finding().code(), Collectors.counting()));
        boolean series = messages.stream()
                        .flatMap(message -> message.finding().epochs().stream())
                        .distinct()
                        .count()
                > FEW_EPOCHS;
        Map<String, Integer> seen = new HashMap<>();
        List<String> texts = new ArrayList<>();
        for (Message message : ofLevel) {
            String code = message.finding().code();
            int number = seen.merge(code, 1, Integer::sum);
            long total = requireNonNull(totals.get(code));
            boolean ofSeries = series && !message.finding().epochs().isEmpty();
            int most = ofSeries ? MOST_OF_A_CODE_IN_A_SERIES : MOST_OF_A_CODE;
            if (level == Finding.Level.NOTE && ofSeries && total > FEW_EPOCHS) {
                if (number == total) {
                    texts.add(say("frame.more_notes", Map.of("text", message.text(), "count", total - 1)));
                }
            } else if (level != Finding.Level.WARNING || number <= most || total == most + 1) {
                texts.add(message.text());
            } else if (number == most + 1) {
                texts.add(say("frame.more", Map.of("count", total - most, "code", code)));
            }
        }
        return texts;
    }

    private Message message(Finding finding, Collection<String> epochs) {
        boolean warning = finding.level() == Finding.Level.WARNING;
        boolean all = finding.epochs().size() == epochs.size();
        boolean undated = finding.epochs().isEmpty()
                || finding.statement() instanceof Statement.Dated
                || (all && (!warning || epochs.size() == 1));
        String labelKey = catalogue.has(finding.code() + ".label") ? finding.code() + ".label" : "frame.label";
        String label = warning ? say(labelKey, finding.statement().arguments()) : "";
        if (undated) {
            return new Message(finding, placed(finding), label);
        }
        List<String> named = finding.epochs();
        boolean worded = named.get(0).toLowerCase(Locale.ROOT).startsWith("epoch");
        String worst = finding.worstIn();
        var frame = Map.of("epochs", named, "all", all, "worded", worded, "worst", worst, "text", placed(finding));
        String datedLabel = warning ? say("frame.label_epochs", Map.of("epochs", named, "text", label)) : "";
        return new Message(finding, say("frame.epochs", frame), datedLabel);
    }

    private String placed(Finding finding) {
        String text = say(finding.statement());
        return finding.place()
                .map(place -> say("frame.place", Map.of("place", place, "text", text)))
                .orElse(text);
    }
}
