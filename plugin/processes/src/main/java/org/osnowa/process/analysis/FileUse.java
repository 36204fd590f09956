package org.osnowa.process.analysis;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.osnowa.process.schema.Layer;

/**
 * How an analysis uses a file that holds both a survey and results.
 *
 * @param filePerEpoch whether it takes several files, one for each epoch
 * @param kept earlier results that still hold after it has written into its input
 * @param irreplaceable earlier results that it must not both read and replace
 * @param handedOver outputs that become the user's own layers, to edit
 */
public record FileUse(
        Reader reader, boolean filePerEpoch, Set<String> kept, Set<String> irreplaceable, Set<String> handedOver) {
    /**
     * What a file has.
     *
     * @param layers in lower case
     * @param results those of them that Osnowa wrote
     * @param onlyLines the user's layer of lines, if there is just one
     */
    public record Contents(Set<String> layers, Set<String> results, Supplier<Optional<String>> onlyLines) {}

    /** Chooses the layer that feeds an input, if any may. */
    public interface Reader {
        Optional<String> layerFor(String input, Contents file);
    }

    /** A result is not fed back as if it were a measurement. */
    static final Reader MEASUREMENTS = (input, file) -> Optional.of(input).filter(name -> !file.results.contains(name));

    static final Reader RESULTS_TOO = (input, file) -> Optional.of(input);

    /** Whether earlier results in a survey's file serve as input beside its measurements. */
    public boolean readsResults() {
        return reader.equals(RESULTS_TOO);
    }

    static FileUse reading(Reader reader) {
        return new FileUse(reader, false, Set.of(), Set.of(), Set.of());
    }

    FileUse withFilePerEpoch() {
        return new FileUse(reader, true, kept, irreplaceable, handedOver);
    }

    FileUse keeping(Layer<?>... layers) {
        return new FileUse(reader, filePerEpoch, names(layers), irreplaceable, handedOver);
    }

    FileUse neverReplacing(Layer<?>... layers) {
        return new FileUse(reader, filePerEpoch, kept, names(layers), handedOver);
    }

    FileUse handingOver(Layer<?>... layers) {
        return new FileUse(reader, filePerEpoch, kept, irreplaceable, names(layers));
    }

    private static Set<String> names(Layer<?>... layers) {
        return Arrays.stream(layers).map(Layer::name).collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
