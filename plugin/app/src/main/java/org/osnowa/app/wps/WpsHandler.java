package org.osnowa.app.wps;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.Node;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.job.Tool;
import org.osnowa.app.wps.WpsCodes.NotThisProtocol;
import org.osnowa.app.wps.WpsCodes.OutputNotReady;
import org.osnowa.app.wps.WpsCodes.ProcessUnknown;
import org.osnowa.app.wps.WpsCodes.RequestEncoding;
import org.osnowa.app.wps.WpsCodes.RequestTooLarge;
import org.osnowa.app.wps.WpsCodes.RouteUnknown;
import org.osnowa.app.wps.WpsCodes.Strained;
import org.osnowa.process.analysis.Analyses;

/** Answers the requests at /wps. */
final class WpsHandler extends Handler.Abstract {
    static final String PATH = "/wps";

    private static final Pattern RUN = Pattern.compile(PATH + "/runs/([\\w-]+)(?:/(\\w+))?");
    private static final int CHUNK = 1 << 16;

    /** A parsed request takes up to about this many times its size in memory. */
    private static final int SWELLING = 24;

    private interface Document {
        void write(Markup xml) throws XMLStreamException;
    }

    private final List<Tool> analyses = Tool.all();
    private final Limits limits;
    private final Executions executions;
    private final PrintWriter log;

    /** The chunks of requests that may be held at one time. */
    private final Semaphore room;

    WpsHandler(Limits limits, Executions executions, PrintWriter log) {
        this.limits = limits;
        this.executions = executions;
        this.log = log;
        room = new Semaphore((int)
                        (Math.max(limits.bytes(), Runtime.getRuntime().maxMemory() / SWELLING) / CHUNK)
                + 2);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        var held = new AtomicInteger();
        try {
            try {
                route(request, response, held);
            } catch (RuntimeException | OutOfMemoryError failure) {
                OwsException refusal = OwsException.of(failure, Analyses.BY_PARAMETER, log);
                response.setStatus(refusal.status);
                send(response, xml -> new Descriptions(xml).exception(refusal));
            }
            callback.succeeded();
        } catch (IOException | XMLStreamException | InterruptedException | RuntimeException clientGone) {
            callback.failed(clientGone);
        } finally {
            room.release(held.get());
        }
        return true;
    }

    private void route(Request request, Response response, AtomicInteger held)
            throws IOException, XMLStreamException, InterruptedException {
        String path = Request.getPathInContext(request);
        Matcher run = RUN.matcher(path);
        boolean isGet = request.getMethod().equals("GET");
        if (run.matches() && isGet) {
            sendStored(response, executions.find(run.group(1)), run.group(2));
        } else if (!path.equals(PATH) && !path.equals(PATH + "/")) {
            throw new OwsException(404, "NoApplicableCode", "", new RouteUnknown(PATH));
        } else if (isGet || request.getMethod().equals("POST")) {
            Node operation = isGet
                    ? Kvp.parse(Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""))
                    : ExecuteRequest.parse(body(request, held), "request");
            answer(
                    operation,
                    HttpURI.build(request.getHttpURI(), PATH, null, null).asString(),
                    response,
                    held);
        } else {
            throw new OwsException(405, "OperationNotSupported", request.getMethod(), new NotThisProtocol());
        }
    }

    private String body(Request request, AtomicInteger held) throws IOException {
        var tooLarge = new OwsException(413, "FileSizeExceeded", "request", new RequestTooLarge(limits.megabytes()));
        if (request.getLength() > limits.bytes()) {
            throw tooLarge;
        }
        var bytes = new ByteArrayOutputStream();
        InputStream stream = Content.Source.asInputStream(request);
        for (byte[] chunk = stream.readNBytes(CHUNK); chunk.length > 0; chunk = stream.readNBytes(CHUNK)) {
            if (bytes.size() + chunk.length > limits.bytes()) {
                throw tooLarge;
            }
            if (!room.tryAcquire()) {
                throw OwsException.busy(Strained.REQUESTS);
            }
            held.incrementAndGet();
            bytes.write(chunk);
        }
        return new TextFile("request", bytes.toByteArray())
                .unicode()
                .orElseThrow(() -> OwsException.invalid("request", new RequestEncoding()));
    }

    private void answer(Node operation, String address, Response response, AtomicInteger held)
            throws IOException, XMLStreamException, InterruptedException {
        if (!List.of("", "WPS").contains(operation.attribute("service").toUpperCase(Locale.ROOT))) {
            throw OwsException.invalid("service", new NotThisProtocol());
        }
        String name = operation.name().toLowerCase(Locale.ROOT);
        if (!name.equals("getcapabilities") && !List.of("", "1.0.0").contains(operation.attribute("version"))) {
            throw OwsException.invalid("version", new NotThisProtocol());
        }
        switch (name) {
            case "getcapabilities" -> {
                List<String> versions = operation.find("AcceptVersions").stream()
                        .flatMap(Node::descendants)
                        .map(Node::text)
                        .toList();
                if (!versions.isEmpty() && !versions.contains("1.0.0")) {
                    throw new OwsException(400, "VersionNegotiationFailed", "", new NotThisProtocol());
                }
                send(response, xml -> new Descriptions(xml).capabilities(analyses, address));
            }
            case "describeprocess" -> {
                List<Tool> described = ExecuteRequest.identifier(operation).equalsIgnoreCase("all")
                        ? analyses
                        : operation.all("Identifier").stream()
                                .map(identifier -> analysis(identifier.text()))
                                .distinct()
                                .toList();
                send(response, xml -> new Descriptions(xml).processes(described));
            }
            case "execute" ->
                execute(
                        ExecuteRequest.of(operation, analysis(ExecuteRequest.identifier(operation))),
                        address,
                        response,
                        held);
            default -> throw new OwsException(400, "OperationNotSupported", operation.name(), new NotThisProtocol());
        }
    }

    private Tool analysis(String identifier) {
        return analyses.stream()
                .filter(analysis -> analysis.identifier().equals(identifier))
                .findFirst()
                .orElseThrow(() -> OwsException.invalid(
                        "Identifier",
                        new ProcessUnknown(
                                identifier,
                                analyses.stream().map(Tool::identifier).toList())));
    }

    private void execute(ExecuteRequest request, String address, Response response, AtomicInteger held)
            throws IOException, XMLStreamException, InterruptedException {
        int chunks = held.get();
        Execution execution = executions.submit(request, address, () -> room.release(chunks));
        held.set(0);
        try {
            if (!request.stored()) {
                execution.done.await();
            }
            if (request.raw()) {
                sendStored(response, execution, request.outputs().get(0).identifier());
            } else {
                send(response, xml -> execution.describe(xml, request.stored()));
            }
        } finally {
            executions.release(execution);
        }
    }

    private static void sendStored(Response response, Execution execution, @Nullable String identifier)
            throws IOException, XMLStreamException {
        if (identifier == null) {
            send(response, xml -> execution.describe(xml, true));
            return;
        }
        ExecuteRequest.Output output = execution.outputs().stream()
                .filter(own -> own.identifier().equals(identifier))
                .findFirst()
                .orElseThrow(() -> execution
                        .failure()
                        .orElse(new OwsException(404, "NoApplicableCode", identifier, new OutputNotReady())));
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, output.format().mimeType);
        try (OutputStream out = Content.Sink.asOutputStream(response)) {
            Files.copy(execution.file(output), out);
        }
    }

    private static void send(Response response, Document document) throws IOException, XMLStreamException {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, "text/xml; charset=UTF-8");
        try (Writer out = new java.io.BufferedWriter(
                        new OutputStreamWriter(Content.Sink.asOutputStream(response), StandardCharsets.UTF_8), CHUNK);
                var xml = new Markup(out)) {
            document.write(xml);
        }
    }
}
