package org.osnowa.app.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geotools.api.data.Parameter;
import org.geotools.api.feature.type.Name;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.NameImpl;
import org.geotools.process.ProcessException;
import org.geotools.process.ProcessFactory;
import org.osnowa.core.network.Progress;
import org.osnowa.process.OsnowaProcessFactory;

/** One of the GeoTools processes, as the front ends see it. */
public record Analysis(Name name) {
    private static final String REDRAW = "Redraw";

    /** Made directly: asking {@code Processors} for it would first load every GeoTools process, for a second. */
    private static final ProcessFactory FACTORY = new OsnowaProcessFactory();

    public static List<Analysis> all() {
        return FACTORY.getNames().stream()
                .filter(name -> !name.getLocalPart().equals(REDRAW))
                .map(Analysis::new)
                .toList();
    }

    /** The process that only redraws results. */
    public static Analysis redraw() {
        return new Analysis(new NameImpl(OsnowaProcessFactory.NAMESPACE, REDRAW));
    }

    /** Its name over WPS. */
    public String identifier() {
        return name.getURI();
    }

    /** Its name on the command line and in QGIS. */
    public String command() {
        return name.getLocalPart().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return FACTORY.getTitle(name).toString();
    }

    public String description() {
        return FACTORY.getDescription(name).toString();
    }

    public Map<String, Parameter<?>> inputs() {
        return FACTORY.getParameterInfo(name);
    }

    public Map<String, Parameter<?>> outputs() {
        return FACTORY.getResultInfo(name, null);
    }

    public static boolean isLayer(Parameter<?> parameter) {
        return parameter.type == SimpleFeatureCollection.class;
    }

    public static String flag(Parameter<?> parameter) {
        return String.valueOf(parameter.metadata.get(OsnowaProcessFactory.FLAG));
    }

    public List<String> inputLayers() {
        return inputs().values().stream()
                .filter(Analysis::isLayer)
                .map(parameter -> parameter.key)
                .toList();
    }

    /** The inputs that are plain values and that make sense when all outputs are written. */
    public List<Parameter<?>> options() {
        return inputs().values().stream()
                .filter(parameter -> !isLayer(parameter) && !parameter.key.equals(OsnowaProcessFactory.OUTPUT))
                .toList();
    }

    /** Runs the process, and throws what it refused with. */
    public Map<String, SimpleFeatureCollection> execute(Map<String, Object> inputs, Progress progress) {
        try {
            Map<String, SimpleFeatureCollection> outputs = new LinkedHashMap<>();
            FACTORY.create(name)
                    .execute(inputs, new org.geotools.data.util.NullProgressListener() {
                        @Override
                        public void progress(float percent) {
                            progress.reached(percent / 100);
                        }

                        @Override
                        public boolean isCanceled() {
                            return Thread.currentThread().isInterrupted();
                        }
                    })
                    .forEach((key, value) -> outputs.put(key, (SimpleFeatureCollection) value));
            return outputs;
        } catch (ProcessException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
        }
    }
}
