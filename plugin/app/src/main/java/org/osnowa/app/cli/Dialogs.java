package org.osnowa.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geotools.api.data.Parameter;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Json;
import org.osnowa.app.job.Tool;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.words.Catalogue;

/** Writes the commands' descriptions as JSON. The build puts them into the QGIS plugin, which makes its dialogs from them. */
final class Dialogs {
    private Dialogs() {}

    /** The one argument is the file to write. */
    public static void main(String[] arguments) throws IOException {
        var importing = new ImportCommand();
        Map<String, Object> catalogue = Map.of(
                "analyses",
                Tool.all().stream().map(Dialogs::describe).toList(),
                "redraw",
                describe(Tool.redraw()),
                "glossaries",
                new TreeMap<>(Catalogue.LANGUAGES.stream()
                        .collect(Collectors.toMap(
                                language -> language,
                                language -> new TreeMap<>(Catalogue.of(language).glossary())))),
                "new",
                Map.of(
                        "command",
                        "new",
                        "title",
                        new NewCommand().title(),
                        "description",
                        NewCommand.DESCRIPTION,
                        "inputs",
                        List.of(),
                        "outputs",
                        List.of()),
                "import",
                Map.of(
                        "command",
                        importing.name(),
                        "title",
                        importing.title(),
                        "description",
                        ImportCommand.DESCRIPTION,
                        "outputs",
                        List.of(),
                        "inputs",
                        importing.fields().stream().map(Dialogs::describe).toList()));
        Path file = Path.of(arguments[0]);
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, Json.of(new TreeMap<>(catalogue), true));
    }

    private static Map<String, Object> describe(Tool analysis) {
        return new TreeMap<>(Map.of(
                "command", analysis.command(),
                "title", analysis.title(),
                "description", analysis.description(),
                "inputs",
                        analysis.inputs().values().stream()
                                .filter(input -> !input.key.equals(OsnowaProcessFactory.OUTPUT))
                                .map(Dialogs::describe)
                                .toList(),
                "outputs",
                        analysis.outputs().values().stream()
                                .map(Dialogs::describe)
                                .toList()));
    }

    private static Map<String, @Nullable Object> describe(Parameter<?> parameter) {
        Map<String, @Nullable Object> described = new TreeMap<>();
        described.put("key", parameter.key);
        described.put("flag", Tool.flag(parameter));
        described.put(
                "type",
                Tool.isLayer(parameter)
                        ? "layer"
                        : parameter.type.getSimpleName().toLowerCase(Locale.ROOT));
        described.put("title", parameter.title);
        described.put("description", parameter.description);
        described.put("required", parameter.required);
        described.put("default", parameter.sample);
        described.put("advanced", "advanced".equals(parameter.metadata.get(Parameter.LEVEL)));
        described.put("choices", parameter.metadata.getOrDefault(Parameter.OPTIONS, List.of()));
        described.put("columns", parameter.metadata.getOrDefault(OsnowaProcessFactory.COLUMNS, List.of()));
        described.put("least", parameter.metadata.get(Parameter.MIN));
        described.put("most", parameter.metadata.get(Parameter.MAX));
        return described;
    }
}
