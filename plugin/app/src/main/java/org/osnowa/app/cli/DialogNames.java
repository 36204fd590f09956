package org.osnowa.app.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.data.Parameter;
import org.osnowa.app.job.Tool;
import org.osnowa.process.option.Option;
import org.osnowa.process.words.Catalogue;
import org.osnowa.process.words.Naming;
import org.osnowa.process.words.Wording;

/** Names options by their titles in the QGIS dialogs. The dialog of the running command is searched first. */
record DialogNames(String running, Wording frames) implements Naming {

    /** The plugin adds these fields to every dialog. */
    private static final Map<String, String> DESTINATIONS =
            Map.of(FlagNames.RESULTS_FILE, "Results", "report", "Report", "coordinates", "Coordinate list");

    DialogNames(String running) {
        this(running, new Wording(new FlagNames()));
    }

    @Override
    public Naming in(Catalogue language) {
        return new DialogNames(running, frames.in(language));
    }

    @Override
    public String option(String key, String value) {
        Optional<Parameter<?>> field = Main.commands().stream()
                .sorted(Comparator.comparing(command -> !command.name().equals(running)))
                .flatMap(command -> command.fields().stream())
                .filter(input -> input.key.equals(key))
                .findFirst();
        String title = field.map(found -> found.title.toString()).orElse(DESTINATIONS.getOrDefault(key, key));
        String shown = field.isPresent() || DESTINATIONS.containsKey(key) ? frames.translate(title) : title;
        String worded = field.map(found -> worded(found, value)).orElse(value);
        boolean advanced = field.filter(Tool::isAdvanced).isPresent();
        return frames.say("dialog.field", Map.of("title", shown, "value", worded, "advanced", advanced));
    }

    private String worded(Parameter<?> field, String value) {
        if (field.metadata.get(Parameter.OPTIONS) instanceof List<?> choices
                && choices.contains(value)
                && field.metadata.get(Option.WORDS) instanceof List<?> words) {
            String english = words.get(choices.indexOf(value)).toString();
            return frames.say("dialog.choice", Map.of("words", frames.translate(english)));
        }
        return value;
    }

    @Override
    public String command(String name) {
        String title = Main.command(name).orElseThrow().title();
        return frames.say("dialog.tool", Map.of("title", frames.translate(title)));
    }
}
