package dev.assay.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** An editor that speaks the protocol in plain JSON, so that it shares no code with the server. */
final class ScriptedEditor implements AutoCloseable {
  /** Only so that a fault ends the test. */
  private static final int MOST_MINUTES = 5;

  private final Path root;
  private final OutputStream out;
  private final CompletableFuture<Integer> status;
  private final BlockingQueue<JsonObject> incoming = new LinkedBlockingQueue<>();
  private final List<JsonObject> unread = new ArrayList<>();
  private final Map<String, String> texts = new HashMap<>();
  private int serial;

  ScriptedEditor(Path root, InputStream in, OutputStream out, CompletableFuture<Integer> status) {
    this.root = root;
    this.out = out;
    this.status = status;
    start(() -> read(new BufferedInputStream(in)));
  }

  /** With a server in this JVM that has not been initialised. */
  static ScriptedEditor connect(Path root) throws IOException {
    Pipe up = Pipe.open();
    Pipe down = Pipe.open();
    CompletableFuture<Integer> status = new CompletableFuture<>();
    InputStream requests = Channels.newInputStream(up.source());
    OutputStream answers = Channels.newOutputStream(down.sink());
    start(() -> status.complete(Connection.serve(requests, answers)));
    return new ScriptedEditor(
        root, Channels.newInputStream(down.source()), Channels.newOutputStream(up.sink()), status);
  }

  static ScriptedEditor in(Path root) throws IOException {
    ScriptedEditor editor = connect(root);
    editor.initialize();
    return editor;
  }

  private static void start(Runnable task) {
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
  }

  JsonObject initialize() {
    JsonObject answer =
        request("initialize", Map.of("rootUri", root.toUri().toString(), "capabilities", Map.of()));
    tell("initialized", Map.of());
    return answer;
  }

  private void read(InputStream in) {
    try {
      StringBuilder header = new StringBuilder();
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
          byte[] body = in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
          incoming.add(JsonParser.parseString(new String(body, UTF_8)).getAsJsonObject());
          header.setLength(0);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void sendBytes(String raw) {
    try {
      out.write(raw.getBytes(UTF_8));
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void send(String body) {
    sendBytes("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void tell(String method, Object params) {
    sendWith(Map.of("jsonrpc", "2.0", "method", method), params);
  }

  /** The parameters go last, so that the text is the same in every run. */
  private void sendWith(Map<String, Object> head, Object params) {
    JsonObject message = new Gson().toJsonTree(head).getAsJsonObject();
    message.add("params", new Gson().toJsonTree(params));
    send(message.toString());
  }

  JsonObject request(String method, Object params) {
    int id = ++serial;
    sendWith(Map.of("jsonrpc", "2.0", "id", id, "method", method), params);
    return await(each -> !each.has("method") && String.valueOf(each.get("id")).equals("" + id));
  }

  /** The first message that passes a test and has not been taken yet. */
  JsonObject await(Predicate<JsonObject> test) {
    try {
      for (int i = 0; ; i++) {
        if (i == unread.size()) {
          JsonObject next = incoming.poll(MOST_MINUTES, TimeUnit.MINUTES);
          if (next == null) {
            throw new AssertionError("no such message among " + unread);
          }
          unread.add(next);
        }
        if (test.test(unread.get(i))) {
          return unread.remove(i);
        }
      }
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  JsonObject notice(String method) {
    return await(each -> isNotice(each, method)).getAsJsonObject("params");
  }

  private static boolean isNotice(JsonObject message, String method) {
    return message.has("method") && message.get("method").getAsString().equals(method);
  }

  /** The versions whose diagnostics have come and not been taken. */
  List<Integer> unreadVersions() {
    return unread.stream()
        .filter(each -> isNotice(each, "textDocument/publishDiagnostics"))
        .map(each -> each.getAsJsonObject("params").get("version").getAsInt())
        .toList();
  }

  String uri(String name) {
    return root.resolve(name).toUri().toString();
  }

  String text(String name) {
    return texts.get(name);
  }

  Path save(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    return Files.writeString(root.resolve(name), text);
  }

  void diskChanged() {
    tell("workspace/didChangeWatchedFiles", Map.of("changes", List.of()));
  }

  List<JsonObject> open(String name, String text) {
    texts.put(name, text);
    int version = ++serial;
    var item = Map.of("uri", uri(name), "languageId", "java", "version", version, "text", text);
    tell("textDocument/didOpen", Map.of("textDocument", item));
    return diagnostics(name, version);
  }

  /** Replaces the first occurrence of a text, and returns the new version without waiting. */
  int type(String name, String old, String now) {
    String text = text(name);
    int start = text.indexOf(old);
    texts.put(name, text.substring(0, start) + now + text.substring(start + old.length()));
    var range = Map.of("start", position(text, start), "end", position(text, start + old.length()));
    tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", uri(name), "version", ++serial),
            "contentChanges",
            List.of(Map.of("range", range, "text", now))));
    return serial;
  }

  List<JsonObject> edit(String name, String old, String now) {
    return diagnostics(name, type(name, old, now));
  }

  void close(String name) {
    tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", uri(name))));
  }

  /** The next diagnostics of a file. */
  List<JsonObject> diagnostics(String name) {
    return diagnostics(name, -1);
  }

  private List<JsonObject> diagnostics(String name, int version) {
    JsonObject message =
        await(
            each ->
                isNotice(each, "textDocument/publishDiagnostics")
                    && each.get("params") instanceof JsonObject params
                    && params.get("uri").getAsString().equals(uri(name))
                    && (version < 0 || String.valueOf(params.get("version")).equals("" + version)));
    return objects(message.getAsJsonObject("params").get("diagnostics"));
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  /** Each diagnostic as its key and the text under it, or as its source if it has no key. */
  List<String> marks(String name, List<JsonObject> diagnostics) {
    return diagnostics.stream()
        .map(
            each ->
                each.has("code")
                    ? each.get("code").getAsString() + ": " + under(name, each)
                    : each.get("source").getAsString())
        .toList();
  }

  private String under(String name, JsonObject ranged) {
    return text(name).substring(offset(name, ranged, "start"), offset(name, ranged, "end"));
  }

  /** Asks about the place that a {@code |} marks in part of a file. */
  JsonElement askAt(String method, String name, String marked) {
    int start = text(name).indexOf(marked.replace("|", ""));
    if (start < 0) {
      throw new AssertionError(marked + " is not in " + text(name));
    }
    var at = position(text(name), start + marked.indexOf('|'));
    var params =
        Map.of(
            "textDocument", Map.of("uri", uri(name)),
            "position", at,
            "range", Map.of("start", at, "end", at),
            "context", Map.of("diagnostics", List.of(), "triggerKind", 1));
    return result(request("textDocument/" + method, params));
  }

  static JsonElement result(JsonObject response) {
    if (response.has("error")) {
      throw new AssertionError(response);
    }
    return response.get("result");
  }

  /** Makes a quick fix's edits, and returns the diagnostics that follow. */
  List<JsonObject> apply(String name, JsonObject action) {
    List<JsonObject> edits =
        objects(action.getAsJsonObject("edit").getAsJsonObject("changes").get(uri(name)));
    StringBuilder text = new StringBuilder(text(name));
    for (int i = edits.size() - 1; i >= 0; i--) {
      JsonObject edit = edits.get(i);
      text.replace(
          offset(name, edit, "start"),
          offset(name, edit, "end"),
          edit.get("newText").getAsString());
    }
    return edit(name, text(name), text.toString());
  }

  static Map<String, Integer> position(String text, int offset) {
    int line = (int) text.substring(0, offset).chars().filter(each -> each == '\n').count();
    return Map.of("line", line, "character", offset - text.lastIndexOf('\n', offset - 1) - 1);
  }

  private int offset(String name, JsonObject ranged, String end) {
    JsonObject position = ranged.getAsJsonObject("range").getAsJsonObject(end);
    int start = 0;
    for (int line = position.get("line").getAsInt(); line > 0; line--) {
      start = text(name).indexOf('\n', start) + 1;
    }
    return start + position.get("character").getAsInt();
  }

  /** Says {@code exit}, and returns the server's status. */
  int exit() {
    if (!status.isDone()) {
      send("{\"jsonrpc\":\"2.0\",\"method\":\"exit\"}");
    }
    return status.orTimeout(MOST_MINUTES, TimeUnit.MINUTES).join();
  }

  @Override
  public void close() {
    exit();
  }
}
