package dev.assay.report;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class BaselineTest {
  private static final String A =
      """
      package p;
      class A {
        int mean(int sum, int n) { return sum / n; }
        class In { @dev.assay.qual.Positive int same(int x) { return x; } }
      }
      """;
  private static final String B = "class B { int first(int[] a) { return a[0]; } }";

  private Path file;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("new folder/baseline.txt");
  }

  private Result record(String... sources) {
    return Assay.compile(List.of(sources), "-Aassay.writeBaseline=" + file);
  }

  private Result check(String... sources) {
    return Assay.compile(List.of(sources), "-Aassay.baseline=" + file);
  }

  @Test
  void recordingPassesAndWritesSortedNamesWithoutPositions() throws IOException {
    Result result = record(A, B);
    assertThat(result.succeeded()).isTrue();
    assertThat(result.output()).isEqualTo("note: assay: recorded 3 findings in " + file);
    assertThat(Files.readAllLines(file))
        .containsExactly(
            "# assay baseline 1",
            "B\tfirst(int[])\tindex\ta[0]",
            "p.A\tIn.same(int)\treturn\tx",
            "p.A\tmean(int,int)\tdivision\tsum/n")
        .inOrder();
    assertThat(file.getParent().toFile().list()).hasLength(1);
    assertThat(check(A, B).messages()).isEmpty();
  }

  @Test
  void movedAndReformattedCodeStaysRecorded() throws IOException {
    record(A);
    Files.writeString(file, "\uFEFF" + Files.readString(file).replace("\n", "\r\n"));
    String moved =
        A.replace("class A {", "\n\nclass A {\n void added() {}").replace(" / ", "\n\t/");
    assertThat(check(moved.replace("\n", "\r\n")).messages()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void aFileSavedInAnotherEncodingMatchesAndKeepsItsEntries(String charset, boolean hasMark)
      throws IOException {
    String text = "# assay baseline 1\r\nB\tgr\u00f6\u00dfe\u20ac(int[])\tindex\ta[0]\r\n";
    Files.createDirectories(file.getParent());
    Files.writeString(file, (hasMark ? "\uFEFF" : "") + text, Charset.forName(charset));
    assertThat(check(B.replace("first", "gr\u00f6\u00dfe\u20ac")).messages()).isEmpty();
    record("class C {}");
    assertThat(Files.readString(file)).isEqualTo(text.replace("\r", ""));
  }

  @Test
  void anEncodingThatIsGuessedWronglyIsNamed() throws IOException {
    String cyrillic = B.replace("first", "\u0436");
    record(cyrillic);
    Files.writeString(file, Files.readString(file), Charset.forName("windows-1251"));
    Result result = check(cyrillic);
    assertThat(result.summary()).contains("warning index");
    assertThat(result.output()).contains("line 2 of the baseline " + file + " is not UTF-8");
  }

  @Test
  void onlyNewFindingsAreReported() {
    record(A);
    assertThat(check(A, B).summary()).containsExactly("warning index");
    assertThat(check(A.replace("sum / n", "n / sum")).summary())
        .containsExactly("warning division");
  }

  @Test
  void aSecondIdenticalFaultInTheSameMethodIsNew() {
    String once = "class C { int f(int x, boolean b) { if (b) return 1 / x; return 0; } }";
    String twice = once.replace("return 0", "return 1 / x");
    record(once);
    assertThat(check(twice).summary()).containsExactly("warning division");
    record(twice);
    assertThat(check(twice).messages()).isEmpty();
  }

  @Test
  void anEntryHoldsWhetherOrNotAWrapIsToBlame() {
    String plain = "class C { int f(int[] a, int i) { return i < 0 ? 0 : a[i + 1]; } }";
    String wrapping = plain.replace("i < 0", "i < 0 || i + 1 >= a.length");
    assertThat(Assay.compile(List.of(wrapping)).summary()).containsExactly("warning overflow");
    record(plain);
    assertThat(check(wrapping).messages()).isEmpty();
    record(wrapping);
    assertThat(check(plain).messages()).isEmpty();
    assertThat(check(plain.replace("a[i + 1]", "a[i + 2]")).summary())
        .containsExactly("warning index");
  }

  @Test
  void anEntryUnderOverrideHoldsForAStubsGuard() throws IOException {
    String dice =
        "class C extends java.util.Random implements D {} interface D { int nextInt(int n); }";
    assertThat(Assay.compile(List.of(dice)).summary()).containsExactly("warning library");
    record(dice);
    Files.writeString(file, Files.readString(file).replace("library", "override"));
    assertThat(check(dice).messages()).isEmpty();
  }

  @Test
  void aRecordedAccessHidesNoNewOneBesideIt() {
    String both = B.replace("a[0]", "a[0] + a[1]");
    record(B);
    assertThat(check(both).output()).contains("a.length > 1");
    record(both);
    assertThat(check(both).messages()).isEmpty();
  }

  @Test
  void aPartialCompileReplacesOnlyItsOwnClasses() throws IOException {
    record(A, B);
    record(B.replace("a[0]", "a.length"));
    assertThat(Files.readString(file)).doesNotContain("first");
    assertThat(check(A).messages()).isEmpty();
  }

  @Test
  void aClassThatWasNotCheckedKeepsItsEntries() throws IOException {
    record(A, B);
    String before = Files.readString(file);
    record(A, B.replace("a[0]", "missing"));
    Assay.compile(List.of(A, B), "-Aassay.writeBaseline=" + file, "-AskipDefs=B");
    assertThat(Files.readString(file)).isEqualTo(before);
  }

  @Test
  void parallelCompilationsShareAFile() throws IOException {
    IntStream.range(0, 8).parallel().forEach(n -> record(B.replace("class B", "class B" + n)));
    assertThat(Files.readAllLines(file)).hasSize(9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"<<<<<<< HEAD", "B\tf()\tindex", "B\tf()\tindx\ta[0]", "B\t\tindex\ta[0]"})
  void aDamagedFileIsAnErrorThatNamesTheLineAndIsNotOverwritten(String line) throws IOException {
    record(B);
    String damaged = Files.readString(file) + line + "\n";
    Files.writeString(file, damaged);
    for (Result result : List.of(check(B), record(B))) {
      assertThat(result.succeeded()).isFalse();
      assertThat(result.output()).contains("is damaged at line 3");
    }
    assertThat(Files.readString(file)).isEqualTo(damaged);
  }

  @Test
  void aMissingForeignOrNewerFileIsAnError() throws IOException {
    assertThat(check(B).output()).contains("does not exist");
    Files.createDirectories(file);
    assertThat(check(B).output()).contains("cannot read the baseline");
    Files.delete(file);
    Files.writeString(file, "my notes\n");
    assertThat(record(B).output()).contains("line 1: a baseline starts with");
    Files.writeString(file, "# assay baseline 2\n");
    assertThat(check(B).output()).contains("line 1: this version of Assay reads only");
  }
}
