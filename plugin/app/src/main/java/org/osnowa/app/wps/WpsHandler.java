package org.osnowa.app.wps;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringReader;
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
import java.util.stream.Collectors;
import javax.xml.stream.XMLStreamException;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;
import org.osnowa.app.files.TextFile;
import org.osnowa.app.job.Analysis;
import org.osnowa.process.table.Spelling;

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

    private final List<Analysis> analyses = Analysis.all();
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
                Refusal refusal = Refusal.of(failure, log);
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
            throw new Refusal(404, "NoApplicableCode", "", "There is nothing here. The service is at " + PATH + ".");
        } else if (isGet || request.getMethod().equals("POST")) {
            Node operation = isGet
                    ? Kvp.parse(Objects.requireNonNullElse(request.getHttpURI().getQuery(), ""))
                    : Node.parse(new StringReader(body(request, held)), "request");
            answer(
                    operation,
                    HttpURI.build(request.getHttpURI(), PATH, null, null).asString(),
                    response,
                    held);
        } else {
            throw new Refusal(405, "OperationNotSupported", request.getMethod(), "Use GET or POST.");
        }
    }

    private String body(Request request, AtomicInteger held) throws IOException {
        var tooLarge = new Refusal(
                413,
                "FileSizeExceeded",
                "request",
                "The request is larger than " + limits.megabytes() + " MB, which is the limit.");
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
                throw Refusal.busy("The server holds as many large requests as its memory allows.");
            }
            held.incrementAndGet();
            bytes.write(chunk);
        }
        return new TextFile("The request", bytes.toByteArray())
                .unicode()
                .orElseThrow(() ->
                        Refusal.invalid("request", "The request is not in UTF-8, and declares no other encoding."));
    }

    private void answer(Node operation, String address, Response response, AtomicInteger held)
            throws IOException, XMLStreamException, InterruptedException {
        if (!List.of("", "WPS").contains(operation.attribute("service").toUpperCase(Locale.ROOT))) {
            throw Refusal.invalid("service", "This is a WPS.");
        }
        String name = operation.name().toLowerCase(Locale.ROOT);
        if (!name.equals("getcapabilities") && !List.of("", "1.0.0").contains(operation.attribute("version"))) {
            throw Refusal.invalid("version", "This server speaks WPS 1.0.0.");
        }
        switch (name) {
            case "getcapabilities" -> {
                List<String> versions = operation.find("AcceptVersions").stream()
                        .flatMap(Node::descendants)
                        .map(Node::text)
                        .toList();
                if (!versions.isEmpty() && !versions.contains("1.0.0")) {
                    throw new Refusal(400, "VersionNegotiationFailed", "", "This server speaks WPS 1.0.0.");
                }
                send(response, xml -> new Descriptions(xml).capabilities(analyses, address));
            }
            case "describeprocess" -> {
                List<Analysis> described = ExecuteRequest.identifier(operation).equalsIgnoreCase("all")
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
            default ->
                throw new Refusal(
                        400,
                        "OperationNotSupported",
                        operation.name(),
                        "The operations are GetCapabilities, DescribeProcess and Execute.");
        }
    }

    private Analysis analysis(String identifier) {
        return analyses.stream()
                .filter(analysis -> analysis.identifier().equals(identifier))
                .findFirst()
                .orElseThrow(() -> Refusal.invalid(
                        "Identifier",
                        "There is no process " + Spelling.quoted(identifier) + ". Use "
                                + analyses.stream().map(Analysis::identifier).collect(Collectors.joining(", ")) + "."));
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
                        .orElse(new Refusal(
                                404, "NoApplicableCode", identifier, "The run has no such output, or not yet.")));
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
