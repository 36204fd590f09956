package org.osnowa.process;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.api.util.InternationalString;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.geotools.process.Processors;
import org.geotools.util.SimpleInternationalString;
import org.jspecify.annotations.Nullable;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.analysis.Analysis;
import org.osnowa.process.option.Option;
import org.osnowa.process.table.Spelling;
import org.osnowa.process.words.Resources;

/**
 * Offers Osnowa's analyses to {@link Processors}, in the namespace {@code osnowa}. A process that refuses its
 * input throws a {@link ProcessException} whose message is meant for the user.
 */
public final class OsnowaProcessFactory implements ProcessFactory {
    public static final String NAMESPACE = "osnowa";

    /** The input that narrows a call to one output. */
    public static final String OUTPUT = Analysis.OUTPUT;

    /** In a parameter's metadata: its flag on the command line. */
    public static final String FLAG = Option.FLAG;

    /** In a parameter's metadata: what stands for its value in a usage line. */
    public static final String VALUE_LABEL = Option.VALUE_LABEL;

    /** In a layer's metadata: the names of the columns that a user's layer may have under other names. */
    public static final String COLUMNS = Option.COLUMNS;

    /**
     * This class of GeoServer's converts a literal to the declared type, and gives null for "2,5" or "30 cc". So there
     * every literal is declared as text, and read as on the command line.
     */
    private static final boolean IN_GEOSERVER =
            OsnowaProcessFactory.class.getResource("/org/geoserver/wps/ppio/LiteralPPIO.class") != null;

    private static final List<Analysis> ANALYSES = Stream.concat(
                    Analyses.COMPUTING.stream(), Stream.of(Analyses.REDRAW))
            .toList();

    @Override
    public InternationalString getTitle() {
        return new SimpleInternationalString("Osnowa survey networks");
    }

    @Override
    public Set<Name> getNames() {
        return ANALYSES.stream()
                .map(analysis -> new NameImpl(NAMESPACE, analysis.name()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    @Override
    public InternationalString getTitle(Name name) {
        return new SimpleInternationalString(analysis(name).title());
    }

    @Override
    public InternationalString getDescription(Name name) {
        return new SimpleInternationalString(analysis(name).description());
    }

    @Override
    public Map<String, Parameter<?>> getParameterInfo(Name name) {
        Map<String, Parameter<?>> inputs = analysis(name).describeInputs();
        if (IN_GEOSERVER) {
            inputs.replaceAll((key, input) -> Option.isValue(input.type) ? asText(input) : input);
        }
        return inputs;
    }

    private static Parameter<String> asText(Parameter<?> input) {
        return new Parameter<>(
                input.key,
                String.class,
                input.title,
                input.description,
                input.required,
                input.minOccurs,
                input.maxOccurs,
                input.sample == null ? null : Spelling.text(input.sample),
                input.metadata);
    }

    /** This must not read the inputs, or GeoServer would parse them all before its time limit starts. */
    @Override
    public Map<String, Parameter<?>> getResultInfo(Name name, @Nullable Map<String, Object> inputs) {
        return analysis(name).describeOutputs();
    }

    @Override
    public org.geotools.process.Process create(Name name) {
        return name.getLocalPart().equals(Analyses.REDRAW.name())
                ? new RedrawProcess()
                : new AnalysisProcess(analysis(name));
    }

    @Override
    public boolean supportsProgress(Name name) {
        return true;
    }

    @Override
    public String getVersion(Name name) {
        return version();
    }

    /** The release of Osnowa. */
    public static String version() {
        return Resources.text("process/version.txt");
    }

    @Override
    public boolean isAvailable() {
        return true;
    }

    @Override
    public Map<java.awt.RenderingHints.Key, ?> getImplementationHints() {
        return Map.of();
    }

    private static Analysis analysis(Name name) {
        return ANALYSES.stream()
                .filter(analysis -> analysis.name().equals(name.getLocalPart()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Osnowa has no process " + name));
    }
}
