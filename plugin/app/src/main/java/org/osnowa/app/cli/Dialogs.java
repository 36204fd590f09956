package org.osnowa.app.cli;

import static java.util.Map.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Json;
import org.osnowa.app.geopackage.RunRecord;
import org.osnowa.app.job.Tool;
import org.osnowa.app.styles.Legend;
import org.osnowa.app.styles.Style;
import org.osnowa.process.OsnowaProcessFactory;
import org.osnowa.process.option.Option;
import org.osnowa.process.schema.InputLayers;
import org.osnowa.process.schema.Layer;
import org.osnowa.process.schema.ResultLayers;
import org.osnowa.process.words.Catalogue;
import org.osnowa.process.words.Notation;
import org.osnowa.process.words.Wording;

/** Describes the commands and the layers in JSON. The build puts that catalogue into the QGIS plugin. */
final class Dialogs {
    private Dialogs() {}

    /** The one argument is the file to write. */
    public static void main(String[] arguments) throws IOException {
        Map<String, Object> traits =
                Arrays.stream(Layer.Trait.values()).collect(Collectors.toMap(Notation::word, Dialogs::layersWith));
        Map<String, Object> catalogue = Map.ofEntries(
                entry("analyses", Tool.all().stream().map(Dialogs::describe).toList()),
                entry("redraw", describe(Tool.redraw())),
                entry("languages", byKey(Catalogue.LANGUAGES, Dialogs::language)),
                entry("new", describe(new NewCommand())),
                entry("import", describe(new ImportCommand())),
                entry(
                        "results",
                        ResultLayers.ALL.stream().map(Dialogs::describe).toList()),
                entry("traits", new TreeMap<>(traits)),
                entry("result_mark", RunRecord.MARK),
                entry("style_mark", Style.MARK));
        Path file = Path.of(arguments[0]);
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, Json.of(new TreeMap<>(catalogue), true));
    }

    /** The fixed texts, and the styles for a survey that has none of its own. */
    private static Map<String, Object> language(String language) {
        Wording wording = new Wording(new FlagNames()).in(Catalogue.of(language));
        var legend = new Legend();
        Map<String, Object> styles = byKey(
                layersWith(Layer.Trait.TEMPLATE),
                layer -> Style.of(layer, legend, wording).orElseThrow().qml());
        return new TreeMap<>(
                Map.of("glossary", new TreeMap<>(wording.catalogue().glossary()), "styles", styles));
    }

    private static Map<String, Object> byKey(List<String> keys, Function<String, Object> value) {
        return new TreeMap<>(keys.stream().collect(Collectors.toMap(key -> key, value)));
    }

    private static List<String> layersWith(Layer.Trait trait) {
        return Stream.concat(InputLayers.ALL.stream(), ResultLayers.ALL.stream())
                .filter(layer -> layer.has(trait))
                .map(Layer::name)
                .toList();
    }

    private static Map<String, Object> describe(Layer<?> layer) {
        return new TreeMap<>(Map.of("name", layer.name(), "title", layer.title(), "hidden_by", layer.hiddenBy()));
    }

    private static Map<String, Object> describe(Command command) {
        return new TreeMap<>(Map.of(
                "command", command.name(),
                "title", command.title(),
                "description", command.description(),
                "inputs", describe(command.fields()),
                "outputs", List.of()));
    }

    private static Map<String, Object> describe(Tool analysis) {
        Map<String, Parameter<?>> inputs = analysis.inputs();
        inputs.remove(OsnowaProcessFactory.OUTPUT);
        return new TreeMap<>(Map.of(
                "command", analysis.command(),
                "title", analysis.title(),
                "description", analysis.description(),
                "heading", analysis.definition().heading(),
                "reads_results", analysis.files().readsResults(),
                "inputs", describe(inputs.values()),
                "outputs", describe(analysis.outputs().values())));
    }

    private static List<?> describe(Collection<Parameter<?>> parameters) {
        return parameters.stream().map(Dialogs::describe).toList();
    }

    private static Map<String, @Nullable Object> describe(Parameter<?> parameter) {
        Map<String, @Nullable Object> described = new TreeMap<>();
        described.put("key", parameter.key);
        described.put("flag", Tool.flag(parameter));
        described.put("type", type(parameter));
        described.put("title", parameter.title);
        described.put("description", parameter.description);
        described.put("required", parameter.required);
        described.put("default", parameter.sample);
        described.put("advanced", Tool.isAdvanced(parameter));
        described.put("choices", parameter.metadata.getOrDefault(Parameter.OPTIONS, List.of()));
        described.put("words", parameter.metadata.getOrDefault(Option.WORDS, List.of()));
        described.put("columns", parameter.metadata.getOrDefault(OsnowaProcessFactory.COLUMNS, List.of()));
        described.put("least", parameter.metadata.get(Parameter.MIN));
        described.put("most", parameter.metadata.get(Parameter.MAX));
        return described;
    }

    private static String type(Parameter<?> parameter) {
        if (parameter.metadata.containsKey(Option.ANGULAR)) {
            return "angle";
        }
        return Tool.isLayer(parameter)
                ? "layer"
                : parameter.type.getSimpleName().toLowerCase(Locale.ROOT);
    }
}
