package org.osnowa.process;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.network.Progress;
import org.osnowa.process.output.Layer;

/**
 * One analysis, defined once for every front end.
 *
 * @param outputs the main one first
 */
record Analysis(
        String name,
        String title,
        String description,
        List<Option<?>> inputs,
        List<Layer<?>> outputs,
        Function<Request, Results> method) {

    /** Some servers return only a process's first output, so any one can be made the only one. */
    Option<String> outputChoice() {
        return Option.choice(
                        OsnowaProcessFactory.OUTPUT,
                        outputs.stream().map(Layer::name).toList(),
                        "Only this output",
                        "Return only this output.")
                .advanced();
    }

    List<Option<?>> options() {
        return Options.all(inputs, List.of(outputChoice()));
    }

    List<Layer<?>> outputs(@Nullable Object choice) {
        Optional<String> only = outputChoice().read(choice);
        return outputs.stream()
                .filter(layer -> only.map(layer.name()::equals).orElse(true))
                .toList();
    }

    Map<String, Object> run(Map<String, Object> given, Progress progress) {
        return method.apply(new Request(options(), given, progress))
                .features(outputs(given.get(OsnowaProcessFactory.OUTPUT)));
    }
}
