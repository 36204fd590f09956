package org.osnowa.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.data.Parameter;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Json;
import org.osnowa.app.job.Analysis;
import org.osnowa.process.OsnowaProcessFactory;

/** Writes the commands' descriptions as JSON. The build puts them into the QGIS plugin, which makes its dialogs from them. */
public final class Catalogue {
    private Catalogue() {}

    /** The one argument is the file to write. */
    public static void main(String[] arguments) throws IOException {
        var importing = new ImportCommand();
        Map<String, Object> catalogue = Map.of(
                "analyses", Analysis.all().stream().map(Catalogue::describe).toList(),
                "redraw", describe(Analysis.redraw()),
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
                                ImportCommand.SETTINGS.stream()
                                        .map(Catalogue::describe)
                                        .toList()));
        Path file = Path.of(arguments[0]);
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, Json.of(new TreeMap<>(catalogue), true));
    }

    private static Map<String, Object> describe(Analysis analysis) {
        return new TreeMap<>(Map.of(
                "command", analysis.command(),
                "title", analysis.title(),
                "description", analysis.description(),
                "inputs",
                        analysis.inputs().values().stream()
                                .filter(input -> !input.key.equals(OsnowaProcessFactory.OUTPUT))
                                .map(Catalogue::describe)
                                .toList(),
                "outputs",
                        analysis.outputs().values().stream()
                                .map(Catalogue::describe)
                                .toList()));
    }

    private static Map<String, @Nullable Object> describe(Parameter<?> parameter) {
        Map<String, @Nullable Object> described = new TreeMap<>();
        described.put("key", parameter.key);
        described.put("flag", Analysis.flag(parameter));
        described.put(
                "type",
                Analysis.isLayer(parameter)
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

    private static Map<String, @Nullable Object> describe(ImportCommand.Setting setting) {
        return describe(new Parameter<>(
                setting.flag().substring(2).replace('-', '_'),
                String.class,
                new SimpleInternationalString(setting.title()),
                new SimpleInternationalString(setting.description()),
                false,
                0,
                1,
                null,
                Map.of(OsnowaProcessFactory.FLAG, setting.flag(), Parameter.OPTIONS, setting.choices())));
    }
}
