package org.osnowa.app.wps;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import org.osnowa.app.Fixtures;

/** One tab of headless Chromium, worked by mouse and keyboard through the DevTools protocol. */
final class Browser implements AutoCloseable, WebSocket.Listener {
    /** The addresses that the tab asked for. */
    final List<String> requested = new CopyOnWriteArrayList<>();

    /** Uncaught errors, and what the content security policy blocked. */
    final List<String> complaints = new CopyOnWriteArrayList<>();

    private final Map<Integer, CompletableFuture<JsonObject>> answers = new ConcurrentHashMap<>();
    private final AtomicInteger calls = new AtomicInteger();
    private final StringBuilder message = new StringBuilder();
    private final Process process;
    private final WebSocket socket;

    /** Its profile and its downloads go into the folder. */
    Browser(Path folder) throws Exception {
        Path port = folder.resolve("profile/DevToolsActivePort");
        process = new ProcessBuilder(Fixtures.chromium(
                        folder, "--remote-debugging-port=0", "--window-size=1000,1100", "about:blank"))
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            Requests.await(() -> port.toFile().length() > 0, "Chromium");
            JsonObject tab = JsonParser.parseString(Requests.send(
                                    "PUT",
                                    "http://127.0.0.1:"
                                            + Files.readAllLines(port).get(0) + "/json/new")
                            .body())
                    .getAsJsonObject();
            socket = Requests.HTTP
                    .newWebSocketBuilder()
                    .buildAsync(URI.create(tab.get("webSocketDebuggerUrl").getAsString()), this)
                    .join();
            Stream.of("Network", "Runtime", "Log").forEach(domain -> call(domain + ".enable", Map.of()));
            call("Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", folder.toString()));
        } catch (Exception | AssertionError failure) {
            close();
            throw failure;
        }
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        message.append(part);
        if (last) {
            JsonObject said = JsonParser.parseString(message.toString()).getAsJsonObject();
            message.setLength(0);
            if (said.has("id")) {
                answers.get(said.get("id").getAsInt()).complete(said);
            } else if (said.get("method").getAsString().equals("Network.requestWillBeSent")) {
                requested.add(said.getAsJsonObject("params")
                        .getAsJsonObject("request")
                        .get("url")
                        .getAsString());
            } else if (said.get("method").getAsString().matches("Runtime.exceptionThrown|Log.entryAdded")
                    && !said.toString().contains("\"source\":\"network\"")) {
                complaints.add(said.toString());
            }
        }
        from.request(1);
        return null;
    }

    JsonObject call(String method, Map<String, ?> parameters) {
        int id = calls.incrementAndGet();
        answers.put(id, new CompletableFuture<>());
        socket.sendText(new Gson().toJson(Map.of("id", id, "method", method, "params", parameters)), true)
                .join();
        JsonObject answer = answers.get(id).orTimeout(2, TimeUnit.MINUTES).join();
        assertThat(answer.get("error")).isNull();
        return answer.getAsJsonObject("result");
    }

    /** The value of a JavaScript expression, as text. */
    String value(String expression) {
        JsonObject result = call("Runtime.evaluate", Map.of("expression", "String(" + expression + ")"))
                .getAsJsonObject("result");
        return result.get(result.has("value") ? "value" : "description").getAsString();
    }

    String of(String selector, String property) {
        return value("document.querySelector(" + new Gson().toJson(selector) + ")." + property);
    }

    void await(String condition) throws InterruptedException {
        Requests.await(() -> value("!!(" + condition + ")").equals("true"), condition);
    }

    void open(String address) throws InterruptedException {
        call("Page.navigate", Map.of("url", address));
        await("document.readyState == 'complete' && document.querySelector('#job')");
    }

    private Map<String, Object> middleOf(String selector) {
        of(selector, "scrollIntoView({block: 'center'})");
        Function<String, Double> box = side -> Double.parseDouble(of(selector, "getBoundingClientRect()." + side));
        return new HashMap<>(
                Map.of("x", box.apply("x") + box.apply("width") / 2, "y", box.apply("y") + box.apply("height") / 2));
    }

    void click(String selector) {
        Map<String, Object> event = middleOf(selector);
        for (String type : List.of("mousePressed", "mouseReleased")) {
            event.putAll(Map.of("type", type, "button", "left", "clickCount", 1));
            call("Input.dispatchMouseEvent", event);
        }
    }

    void type(String selector, String text) {
        click(selector);
        call("Input.insertText", Map.of("text", text));
    }

    void drop(Path... files) {
        Map<String, Object> event = middleOf("#drop");
        event.put(
                "data",
                Map.of(
                        "items",
                        List.of(),
                        "dragOperationsMask",
                        1,
                        "files",
                        Stream.of(files)
                                .map(file -> file.toAbsolutePath().normalize().toString())
                                .toList()));
        for (String type : List.of("dragEnter", "dragOver", "drop")) {
            event.put("type", type);
            call("Input.dispatchDragEvent", event);
        }
    }

    /** Saves what is on the screen, if the environment names a folder for pictures. */
    void picture(String name) throws IOException {
        String folder = System.getenv("OSNOWA_PICTURES");
        if (folder != null) {
            Files.write(
                    Path.of(folder, name + ".png"),
                    Base64.getDecoder()
                            .decode(call("Page.captureScreenshot", Map.of())
                                    .get("data")
                                    .getAsString()));
        }
    }

    @Override
    public void close() {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }
}
