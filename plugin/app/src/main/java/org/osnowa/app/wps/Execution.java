package org.osnowa.app.wps;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import javax.xml.stream.XMLStreamException;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.job.Job;
import org.osnowa.app.job.Tool;
import org.osnowa.app.report.CoordinateList;
import org.osnowa.app.report.Invocation;
import org.osnowa.app.report.Report;
import org.osnowa.app.wps.ExecuteRequest.Output;
import org.osnowa.app.wps.WpsCodes.OutputExcluded;
import org.osnowa.core.progress.Progress;

/** One Execute request on its way through the queue. Its outputs are files in a folder of its own. */
final class Execution {
    final String id = UUID.randomUUID().toString();
    final Path folder;
    final CountDownLatch done = new CountDownLatch(1);

    private final Tool analysis;
    private final String address;

    /** The progress is below zero while the run waits in the queue. */
    private volatile int percent = -1;

    private volatile List<Output> outputs = List.of();
    private volatile @Nullable OwsException failure;
    private volatile Instant changed = Instant.now();

    /** The thread that is running it. */
    private @Nullable Thread worker;

    Execution(ExecuteRequest request, String address, Path parent) {
        analysis = request.analysis();
        this.address = address;
        folder = parent.resolve(id);
    }

    void run(ExecuteRequest request) throws IOException, XMLStreamException {
        synchronized (this) {
            if (isDone()) {
                return;
            }
            worker = Thread.currentThread();
        }
        percent = 0;
        Files.createDirectory(folder);
        Progress progress = fraction -> percent = (int) (90 * fraction);
        Job job = Job.run(analysis, request.input(folder), request.options(), request.wording(), progress);
        List<Output> wanted = request.outputs().isEmpty()
                ? job.outputs().keySet().stream()
                        .map(key -> new Output(key, Format.of(key).get(0), false))
                        .toList()
                : request.outputs();
        for (Output output : wanted) {
            write(job, output);
        }
        outputs = wanted;
    }

    private void write(Job job, Output output) throws IOException, XMLStreamException {
        switch (output.format()) {
            case GEOPACKAGE -> job.write(file(output), false, Progress.NONE);
            case HTML -> Files.writeString(file(output), Report.of(job, Invocation.of(job)));
            case TEXT, CSV -> Files.writeString(file(output), CoordinateList.of(job, output.format() == Format.CSV));
            default -> writeLayer(job, output);
        }
    }

    private void writeLayer(Job job, Output output) throws IOException, XMLStreamException {
        SimpleFeatureCollection features = job.outputs().get(output.identifier());
        if (features == null) {
            throw OwsException.invalid(output.identifier(), new OutputExcluded(output.identifier()));
        }
        try (Writer out = Files.newBufferedWriter(file(output))) {
            if (output.format() == Format.GEOJSON) {
                GeoJson.write(features, job.srs(), out);
            } else {
                try (var xml = new Markup(out)) {
                    new Gml(xml, output.format(), job.srs()).write(features);
                }
            }
        }
    }

    /** Ends the run, with or without a failure. Only the first call counts. */
    synchronized void finish(@Nullable OwsException refusal) {
        if (!isDone()) {
            failure = refusal;
            changed = Instant.now();
            done.countDown();
        }
    }

    /** Ends the run early, unless it has ended. */
    synchronized void stop(OwsException reason) {
        if (!isDone()) {
            finish(reason);
            if (worker != null) {
                worker.interrupt();
            }
        }
    }

    boolean isDone() {
        return done.getCount() == 0;
    }

    Instant changed() {
        return changed;
    }

    Optional<OwsException> failure() {
        return Optional.ofNullable(failure);
    }

    List<Output> outputs() {
        return isDone() && failure == null ? outputs : List.of();
    }

    Path file(Output output) {
        return folder.resolve(output.identifier());
    }

    /** Writes the ExecuteResponse for the run's present state. */
    void describe(Markup xml, boolean stored) throws XMLStreamException {
        boolean finished = isDone();
        String location = address + "/runs/" + id;
        var descriptions = new Descriptions(xml);
        descriptions.root("wps:ExecuteResponse", () -> {
            xml.attribute("serviceInstance", address + "?service=WPS&request=GetCapabilities");
            xml.attribute("statusLocation", stored ? location : "");
            descriptions.brief(analysis);
            xml.element("wps:Status", () -> describeStatus(xml, finished));
            if (finished && !outputs().isEmpty()) {
                xml.element("wps:ProcessOutputs", () -> {
                    for (Output output : outputs()) {
                        xml.element("wps:Output", () -> describeOutput(xml, output, location));
                    }
                });
            }
        });
    }

    private void describeStatus(Markup xml, boolean finished) throws XMLStreamException {
        xml.attribute("creationTime", changed.truncatedTo(ChronoUnit.SECONDS).toString());
        OwsException refusal = failure;
        if (finished && refusal != null) {
            xml.element("wps:ProcessFailed", () -> new Descriptions(xml).exception(refusal));
        } else if (finished) {
            xml.leaf("wps:ProcessSucceeded", "Done.");
        } else if (percent < 0) {
            xml.leaf("wps:ProcessAccepted", "Waiting for its turn.");
        } else {
            xml.leaf("wps:ProcessStarted", "Running.", "percentCompleted", String.valueOf(percent));
        }
    }

    private void describeOutput(Markup xml, Output output, String location) throws XMLStreamException {
        xml.leaf("ows:Identifier", output.identifier());
        xml.leaf("ows:Title", output.identifier());
        Format format = output.format();
        if (output.asReference()) {
            xml.leaf("wps:Reference", "", "href", location + "/" + output.identifier(), "mimeType", format.mimeType);
        } else {
            xml.element("wps:Data/wps:ComplexData", () -> embed(xml, format, file(output)));
        }
    }

    private static void embed(Markup xml, Format format, Path file) throws XMLStreamException {
        xml.attribute("mimeType", format.mimeType);
        xml.attribute("encoding", format.isBinary() ? "base64" : "");
        try {
            switch (format) {
                case GML2, GML3 -> xml.include(file);
                case GEOPACKAGE -> xml.text(Base64.getEncoder().encodeToString(Files.readAllBytes(file)));
                default -> xml.text(Files.readString(file));
            }
        } catch (IOException gone) {
            throw new UncheckedIOException(gone);
        }
    }
}
