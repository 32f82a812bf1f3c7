package dev.assay.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A running {@code assay lsp}, with as much of the protocol as timing it needs. */
final class ServerProcess implements AutoCloseable {
  private static final Pattern HEAP_USED = Pattern.compile("total \\d+K, used (\\d+)K");
  private static final int KILO = 1024;

  private final Process process;

  ServerProcess(Path script, Path folder) throws IOException {
    process =
        new ProcessBuilder(script.toString(), "lsp")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String params = "{\"capabilities\":{},\"rootUri\":" + quoted(folder.toUri().toString()) + "}";
    send("\"id\":1,\"method\":\"initialize\",\"params\":" + params);
  }

  String open(Path file, String text) throws IOException {
    return tell(
        "didOpen", "{\"textDocument\":{%s,\"languageId\":\"java\",\"text\":%s}}", file, 0, text);
  }

  String change(Path file, int version, String text) throws IOException {
    return tell(
        "didChange",
        "{\"textDocument\":{%s},\"contentChanges\":[{\"text\":%s}]}",
        file,
        version,
        text);
  }

  /** Returns the first diagnostics of that version, as JSON. */
  private String tell(String method, String params, Path file, int version, String text)
      throws IOException {
    String document = "\"uri\":" + quoted(file.toUri().toString()) + ",\"version\":" + version;
    send(
        "\"method\":\"textDocument/%s\",\"params\":%s"
            .formatted(method, params.formatted(document, quoted(text))));
    String message = receive();
    while (!message.contains("publishDiagnostics")
        || !message.contains("\"version\":" + version + "}")) {
      message = receive();
    }
    return message;
  }

  private void send(String members) throws IOException {
    byte[] body = ("{\"jsonrpc\":\"2.0\"," + members + "}").getBytes(UTF_8);
    process
        .getOutputStream()
        .write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(UTF_8));
    process.getOutputStream().write(body);
    process.getOutputStream().flush();
  }

  private String receive() throws IOException {
    InputStream in = process.getInputStream();
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      int next = in.read();
      if (next < 0) {
        throw new EOFException("the server has stopped");
      }
      header.append((char) next);
    }
    return new String(
        in.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))), UTF_8);
  }

  private static String quoted(String text) {
    return text.chars()
        .mapToObj(c -> c < ' ' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : "" + (char) c)
        .collect(Collectors.joining("", "\"", "\""));
  }

  /** On all its threads. */
  long cpuMillis() {
    return process.info().totalCpuDuration().orElseThrow().toMillis();
  }

  /** What a full collection leaves. */
  long liveHeapMegabytes() throws IOException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    outputOf(List.of(jcmd, "" + process.pid(), "GC.run"));
    return HEAP_USED
            .matcher(outputOf(List.of(jcmd, "" + process.pid(), "GC.heap_info")))
            .results()
            .mapToLong((MatchResult each) -> Long.parseLong(each.group(1)))
            .sum()
        / KILO;
  }

  long residentMegabytes() throws IOException {
    return Long.parseLong(outputOf(List.of("ps", "-o", "rss=", "-p", "" + process.pid())).strip())
        / KILO;
  }

  private static String outputOf(List<String> command) throws IOException {
    try (InputStream in = new ProcessBuilder(command).start().getInputStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
  }
}
