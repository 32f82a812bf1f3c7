package dev.assay.infer;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.project.InProcessCheck;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class BisectionTest {
  private static final String SOURCE =
      "class A { void f(int p, int q, int r, int s, int t) {} void g() { f(1, 1, 1, 0, 1); } }";

  @Test
  void findsTheOneContractThatCausesAFinding(@TempDir Path folder) throws Exception {
    Path file = Files.writeString(folder.resolve("A.java"), SOURCE);
    Map<Path, String> texts = Map.of(file, SOURCE);
    InProcessCheck check = new InProcessCheck(List.of("-proc:none"), List.of(file));
    SearchState state = new SearchState(Set.of(file));
    List<Contract> contracts =
        Stream.of("p", "q", "r", "s", "t")
            .map(name -> new DeclarationId(file, SOURCE.indexOf("int " + name) + 4, name))
            .map(on -> Contract.of(on, Contract.Kind.PARAMETER, "_ != 0"))
            .toList();
    Contract cause =
        check.run(
            texts,
            new Round(new ContractDraft(texts), each -> true, state),
            result -> {
              DeclarationIndex index = state.index().orElseThrow();
              ContractDraft draft = new ContractDraft(texts, index, contracts);
              Round round = new Round(draft, each -> true, state);
              check.run(draft.texts(), round);
              FindingId finding = round.observed().keySet().iterator().next();
              return new Bisection(check, texts, index, state).causeOf(finding, contracts);
            });
    assertThat(cause.on().name()).isEqualTo("s");
  }
}
