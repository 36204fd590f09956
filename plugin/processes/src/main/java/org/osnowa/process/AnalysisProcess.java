package org.osnowa.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.api.util.ProgressListener;
import org.geotools.data.util.NullProgressListener;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.finding.Finding;
import org.osnowa.core.finding.RefusalException;
import org.osnowa.core.progress.Progress;
import org.osnowa.process.analysis.Analyses;
import org.osnowa.process.analysis.Analysis;
import org.osnowa.process.analysis.AnalysisCodes.Cancelled;
import org.osnowa.process.input.ReceivedLayers;
import org.osnowa.process.option.Option;
import org.osnowa.process.option.OptionCodes.Idle;
import org.osnowa.process.option.OptionCodes.OptionIdle;
import org.osnowa.process.option.Options;
import org.osnowa.process.words.OptionKey;
import org.osnowa.process.words.Wording;

/** An analysis as a GeoTools process. It holds no state, so calls may run side by side. */
class AnalysisProcess implements org.geotools.process.Process {
    private final Analysis analysis;

    AnalysisProcess(Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Map<String, Object> execute(Map<String, Object> inputs, @Nullable ProgressListener given) {
        ProgressListener listener = Objects.requireNonNullElseGet(given, NullProgressListener::new);
        // GeoServer parses its inputs when the first is read, and counts the time only from the start.
        listener.started();
        Wording wording = Options.inLanguage(Analyses.BY_PARAMETER, inputs.get(Options.LANGUAGE.key));
        try {
            Map<String, Object> outputs = run(inputs, wording, progressOf(listener));
            listener.progress(100);
            listener.complete();
            return outputs;
        } catch (RefusalException refusal) {
            throw new ProcessException(wording.message(refusal.finding()).text(), refusal);
        } catch (CancellationException cancelled) {
            throw new ProcessException(wording.say(new Cancelled()), cancelled);
        }
    }

    private Map<String, Object> run(Map<String, Object> inputs, Wording wording, Progress progress) {
        List<Finding> received = new ArrayList<>(ReceivedLayers.described(inputs));
        // A program may mean null as "not given", but a host that failed to convert a literal sends null too.
        analysis.describeInputs().forEach((key, input) -> {
            if (Option.isValue(input.type) && inputs.containsKey(key) && inputs.get(key) == null) {
                received.add(Finding.of(new OptionIdle(new OptionKey(key), Idle.NO_VALUE)));
            }
        });
        return new LinkedHashMap<>(
                analysis.run(inputs, Set.of(), received, wording, progress).layers());
    }

    /** Reports whole per cents, and never goes back, though an iteration may start over. */
    private static Progress progressOf(ProgressListener listener) {
        var reported = new AtomicInteger();
        return fraction -> {
            if (listener.isCanceled()) {
                throw new CancellationException();
            }
            int percent = (int) (100 * fraction);
            if (percent > reported.get()) {
                reported.set(percent);
                listener.progress(percent);
            }
        };
    }
}
