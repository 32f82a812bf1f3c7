package dev.assay.lsp;

import static com.google.common.truth.Truth.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The server's life, and messages that cannot be used. */
final class ConnectionTest {
  private static final Map<String, Integer> ORIGIN = Map.of("line", 0, "character", 0);

  @TempDir private Path root;

  private static int codeOf(JsonObject response) {
    assertThat(response.toString()).doesNotContain("\\tat ");
    return response.getAsJsonObject("error").get("code").getAsInt();
  }

  @Test
  void requestsAreRefusedBeforeTheStartAndAfterTheEnd() throws IOException {
    try (ScriptedEditor editor = ScriptedEditor.connect(root)) {
      var hover = Map.of("textDocument", Map.of("uri", editor.uri("A.java")), "position", ORIGIN);
      assertThat(codeOf(editor.request("textDocument/hover", hover))).isEqualTo(-32002);
      assertThat(editor.initialize().toString()).contains("\"hoverProvider\":true");
      assertThat(editor.request("textDocument/hover", hover).toString()).contains("is not open");
      editor.send("{\"jsonrpc\":\"2.0\",\"id\":\"last\",\"method\":\"shutdown\"}");
      assertThat(editor.await(each -> each.has("result")).get("result").isJsonNull()).isTrue();
      assertThat(codeOf(editor.request("textDocument/hover", hover))).isEqualTo(-32600);
      assertThat(editor.exit()).isEqualTo(0);
    }
  }

  @Test
  void aRequestWithBadParametersIsAnsweredWhereverItsIdStands() throws IOException {
    String id = "\"id\":\"late\"";
    String method = "\"method\":\"textDocument/hover\"";
    String params = "\"params\":{\"position\":\"x\"}";
    try (ScriptedEditor editor = ScriptedEditor.in(root)) {
      for (List<String> order :
          List.of(
              List.of(method, params, id),
              List.of(params, method, id),
              List.of(id, params, method))) {
        editor.send("{\"jsonrpc\":\"2.0\"," + String.join(",", order) + "}");
        JsonObject response = editor.await(each -> each.has("error"));
        assertThat(response.get("id").getAsString()).isEqualTo("late");
        assertThat(codeOf(response)).isEqualTo(-32602);
      }
    }
  }

  @Test
  void eachBadMessageIsAnsweredAndTheServerLivesOn() throws IOException {
    try (ScriptedEditor editor = ScriptedEditor.in(root)) {
      for (String body : List.of("{\"jsonrpc\":", "nonsense", "[1]", "{}", "")) {
        editor.send(body);
        assertThat(codeOf(editor.await(each -> each.has("error")))).isAnyOf(-32700, -32600);
      }
      for (String header : List.of("Content-Length: many", "Content-Length: 2000000000", "Hello")) {
        editor.sendBytes(header + "\r\n\r\n{}");
        assertThat(codeOf(editor.await(each -> each.has("error")))).isEqualTo(-32700);
      }
      assertThat(codeOf(editor.request("no/such", Map.of()))).isEqualTo(-32601);
      assertThat(codeOf(editor.request("textDocument/hover", Map.of()))).isEqualTo(-32602);
      assertThat(codeOf(editor.request("textDocument/hover", Map.of("position", "x"))))
          .isEqualTo(-32602);
      var place = Map.of("textDocument", Map.of("uri", editor.uri("A.java")), "position", ORIGIN);
      assertThat(codeOf(editor.request("textDocument/definition", place))).isEqualTo(-32601);
      editor.tell("textDocument/didOpen", Map.of());
      assertThat(editor.notice("window/logMessage").toString()).contains("didOpen is ignored");

      assertThat(editor.open("A.java", "class A { int f(int x) { return 1 / x; } }")).hasSize(1);
      assertThat(editor.exit()).isEqualTo(1);
    }
  }
}
