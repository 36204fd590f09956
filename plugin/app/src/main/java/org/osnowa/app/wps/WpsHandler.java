package org.osnowa.app.wps;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.eclipse.jetty.http.HttpHeader;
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

/** Answers the requests at /wps, and hands out the page. */
final class WpsHandler extends Handler.Abstract {
    static final String PATH = "/wps";

    private static final Pattern RUN = Pattern.compile(PATH + "/runs/([\\w-]+)(?:/(\\w+))?");
    private static final int CHUNK = 1 << 16;
    private static final String XML = "text/xml; charset=UTF-8";

    /** This is how often the server checks that a waiting client is still there. */
    private static final int POLL_MILLISECONDS = 250;

    /** A parsed request takes up to about this many times its size in memory. */
    private static final int MEMORY_PER_BYTE = 24;

    private interface Document {
        void write(Markup xml) throws XMLStreamException;
    }

    private final List<Tool> analyses = Tool.all();
    private final Limits limits;
    private final Site site;
    private final Executions executions;
    private final PrintWriter log;

    /** Each permit lets the server hold one chunk of a request in memory. */
    private final Semaphore room;

    WpsHandler(Limits limits, Site site, Executions executions, PrintWriter log) {
        this.site = site;
        this.limits = limits;
        this.executions = executions;
        this.log = log;
        long bytes = Math.max(limits.bytes(), Runtime.getRuntime().maxMemory() / MEMORY_PER_BYTE);
        room = new Semaphore((int) (bytes / CHUNK) + 2);
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        var caller = new Caller(request, response);
        response.getHeaders().put("X-Content-Type-Options", "nosniff");
        try {
            try {
                route(caller);
            } catch (RuntimeException | OutOfMemoryError failure) {
                release(caller);
                refuse(caller, OwsException.of(failure, Page.wording(request, false), log));
            }
            callback.succeeded();
        } catch (IOException | XMLStreamException | InterruptedException | RuntimeException clientGone) {
            callback.failed(clientGone);
        } finally {
            release(caller);
        }
        return true;
    }

    private void release(Caller caller) {
        room.release(caller.heldChunks);
        caller.heldChunks = 0;
    }

    private static void refuse(Caller caller, OwsException refusal) throws IOException, XMLStreamException {
        var report = new StringWriter();
        try (var xml = new Markup(report)) {
            new Descriptions(xml).exception(refusal);
        }
        caller.response.setStatus(refusal.status);
        caller.response.getHeaders().put(HttpHeader.CONTENT_TYPE, XML).remove(HttpHeader.CONTENT_LENGTH);
        caller.refuse(report.toString().getBytes(StandardCharsets.UTF_8));
    }

    private void route(Caller caller) throws IOException, XMLStreamException, InterruptedException {
        Request request = caller.request;
        Response response = caller.response;
        String path = Request.getPathInContext(request);
        String query = Objects.requireNonNullElse(request.getHttpURI().getQuery(), "");
        Matcher run = RUN.matcher(path);
        // Jetty leaves the body out of its answer to HEAD.
        boolean isGet = List.of("GET", "HEAD").contains(request.getMethod());
        if (path.equals("/") && isGet) {
            Page.send(Page.wording(request, true), limits, response);
        } else if (run.matches() && isGet) {
            sendStored(response, executions.find(run.group(1)), run.group(2));
        } else if (run.matches() && run.group(2) == null && request.getMethod().equals("DELETE")) {
            Execution execution = executions.find(run.group(1));
            executions.stop(execution);
            sendStored(response, execution, null);
        } else if (!path.equals(PATH) && !path.equals(PATH + "/")) {
            throw new OwsException(404, "NoApplicableCode", "", new RouteUnknown(PATH));
        } else if (isGet
                && query.isEmpty()
                && request.getHeaders().getCSV(HttpHeader.ACCEPT, false).contains("text/html")) {
            // The address is relative, so that it also works behind a proxy.
            response.setStatus(302);
            response.getHeaders().put(HttpHeader.LOCATION, path.equals(PATH) ? "./" : "../");
        } else if (isGet || request.getMethod().equals("POST")) {
            answer(isGet ? Kvp.parse(query) : ExecuteRequest.parse(body(caller), "request"), caller);
        } else {
            throw new OwsException(405, "OperationNotSupported", request.getMethod(), new NotThisProtocol());
        }
    }

    private String body(Caller caller) throws IOException {
        var tooLarge = new OwsException(413, "FileSizeExceeded", "request", new RequestTooLarge(limits.megabytes()));
        if (caller.request.getLength() > limits.bytes()) {
            throw tooLarge;
        }
        var bytes = new ByteArrayOutputStream();
        for (byte[] chunk = caller.read(CHUNK); chunk.length > 0; chunk = caller.read(CHUNK)) {
            if (bytes.size() + chunk.length > limits.bytes()) {
                throw tooLarge;
            }
            if (!room.tryAcquire()) {
                throw OwsException.busy(Strained.REQUESTS);
            }
            caller.heldChunks++;
            bytes.write(chunk);
        }
        return new TextFile("request", bytes.toByteArray())
                .unicode()
                .orElseThrow(() -> OwsException.invalid("request", new RequestEncoding()));
    }

    private void answer(Node operation, Caller caller) throws IOException, XMLStreamException, InterruptedException {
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
                send(
                        caller.response,
                        xml -> new Descriptions(xml).capabilities(analyses, site.service(caller.request)));
            }
            case "describeprocess" -> {
                List<Tool> described = ExecuteRequest.identifier(operation).equalsIgnoreCase("all")
                        ? analyses
                        : operation.all("Identifier").stream()
                                .map(identifier -> analysis(identifier.text()))
                                .distinct()
                                .toList();
                send(caller.response, xml -> new Descriptions(xml).processes(described));
            }
            case "execute" ->
                execute(ExecuteRequest.of(operation, analysis(ExecuteRequest.identifier(operation))), caller);
            default -> throw new OwsException(400, "OperationNotSupported", operation.name(), new NotThisProtocol());
        }
    }

    private Tool analysis(String identifier) {
        List<String> known = analyses.stream().map(Tool::identifier).toList();
        if (!known.contains(identifier)) {
            throw OwsException.invalid("Identifier", new ProcessUnknown(identifier, known));
        }
        return analyses.get(known.indexOf(identifier));
    }

    private void execute(ExecuteRequest request, Caller caller)
            throws IOException, XMLStreamException, InterruptedException {
        int chunks = caller.heldChunks;
        Execution execution = executions.submit(request, site.service(caller.request), () -> room.release(chunks));
        caller.heldChunks = 0;
        try {
            // A silent connection must not time out while its run lasts.
            caller.request.addIdleTimeoutListener(timeout -> false);
            while (!request.stored() && !execution.done.await(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                if (caller.hasGone()) {
                    executions.stop(execution);
                }
            }
            if (request.raw()) {
                sendStored(caller.response, execution, request.outputs().get(0).identifier());
            } else {
                send(caller.response, xml -> execution.describe(xml, request.stored()));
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
                .filter(ready -> ready.identifier().equals(identifier))
                .findFirst()
                .orElseThrow(() -> execution
                        .failure()
                        .orElse(new OwsException(404, "NoApplicableCode", identifier, new OutputNotReady())));
        response.getHeaders()
                .put(HttpHeader.CONTENT_TYPE, output.format().mimeType)
                .put(HttpHeader.CONTENT_LENGTH, Files.size(execution.file(output)));
        try (OutputStream out = Content.Sink.asOutputStream(response)) {
            Files.copy(execution.file(output), out);
        }
    }

    private static void send(Response response, Document document) throws IOException, XMLStreamException {
        response.getHeaders().put(HttpHeader.CONTENT_TYPE, XML);
        try (Writer out = new BufferedWriter(
                        new OutputStreamWriter(Content.Sink.asOutputStream(response), StandardCharsets.UTF_8), CHUNK);
                var xml = new Markup(out)) {
            document.write(xml);
        }
    }
}
