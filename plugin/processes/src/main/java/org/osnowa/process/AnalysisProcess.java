package org.osnowa.process;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.api.util.ProgressListener;
import org.geotools.process.ProcessException;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.network.BadInputException;
import org.osnowa.core.network.Progress;
import org.osnowa.core.network.UnsolvableException;

/** An analysis as a GeoTools process. It holds no state, so calls may run side by side. */
class AnalysisProcess implements org.geotools.process.Process {
    private final Analysis analysis;

    AnalysisProcess(Analysis analysis) {
        this.analysis = analysis;
    }

    @Override
    public Map<String, Object> execute(Map<String, Object> inputs, @Nullable ProgressListener listener) {
        try {
            if (listener == null) {
                return analysis.run(inputs, Progress.NONE);
            }
            listener.started();
            Map<String, Object> outputs = analysis.run(inputs, progressOf(listener));
            listener.progress(100);
            listener.complete();
            return outputs;
        } catch (BadInputException | UnsolvableException | CancellationException refusal) {
            throw new ProcessException(refusal.getMessage(), refusal);
        }
    }

    /** Reports whole per cents, and never goes back, though an iteration may start over. */
    private static Progress progressOf(ProgressListener listener) {
        var reported = new AtomicInteger();
        return fraction -> {
            if (listener.isCanceled()) {
                throw new CancellationException("The run was cancelled.");
            }
            int percent = (int) (100 * fraction);
            if (percent > reported.get()) {
                reported.set(percent);
                listener.progress(percent);
            }
        };
    }
}
