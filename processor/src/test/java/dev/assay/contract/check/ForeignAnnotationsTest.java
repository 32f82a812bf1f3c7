package dev.assay.contract.check;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class ForeignAnnotationsTest {
  private static final List<String> DECLARATIONS =
      List.of(
          "package androidx.annotation; public @interface IntRange { long from() default 0; long to() default 0; }",
          "package androidx.annotation; public @interface FloatRange { double from() default 0; double to() default 0; boolean toInclusive() default true; }",
          "package androidx.annotation; public @interface Size { long value() default -1; long min() default 0; long multiple() default 1; }",
          "package javax.annotation; public @interface Nonnegative { When when() default When.ALWAYS; enum When { ALWAYS, MAYBE } }",
          "package org.jetbrains.annotations; import java.lang.annotation.*; @Target(ElementType.TYPE_USE) public @interface Range { long from(); long to(); }",
          "package jakarta.validation.constraints; public @interface Positive {}");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      @GTENegativeOne int;                                      {_ >= -1}
      @IndexFor({"a", "#2"}) int;                               {_ >= 0 && _ < a.length && _ < s.length()}
      @IndexOrHigh("a") int;                                    {_ >= 0 && _ <= a.length}
      @IndexOrLow("a") int;                                     {_ >= -1 && _ < a.length}
      @LTLengthOf(value = "a", offset = "n - 1") int;           {_ + (n - 1) < a.length}
      @LTEqLengthOf("a") int;                                   {_ <= a.length}
      @LTOMLengthOf("a") int;                                   {_ < a.length - 1}
      @LessThan("n + 1") int;                                   {_ < n + 1}
      @SearchIndexFor("a") int;                                 {-a.length - 1 <= _ && _ < a.length}
      @SubstringIndexFor(value = "s", offset = "n") int;        {_ == -1 || _ >= 0 && _ + n < s.length()}
      int @SameLen("a") [];                                     {_ == null || _.length == a.length}
      int @MinLen(2) [];                                        {_ == null || _.length >= 2}
      int @ArrayLen({1, 3}) [];                                 {_ == null || _.length == 1 || _.length == 3}
      @IntRange(from = -1) long;                                {_ >= -1}
      @IntVal({1, 2}) int;                                      {_ == 1 || _ == 2}
      @StringVal("a") String;                                   {_ == null || _.equals("a")}
      @MatchesRegex("\\\\d") String;                            {_ == null || _.matches("\\\\d")}
      @androidx.annotation.IntRange(from = 1, to = 3) int;      {_ >= 1 && _ <= 3}
      @androidx.annotation.IntRange(from = 1) int[];            .
      @androidx.annotation.FloatRange(to = 1, toInclusive = false) double; {_ < 1.0}
      @androidx.annotation.Size(min = 1, multiple = 2) int[];   {_ == null || _.length >= 1 && _.length % 2 == 0}
      @androidx.annotation.FloatRange(to = 0.3) float;          {_ <= 0.3f}
      @androidx.annotation.FloatRange(to = 0.3) double;         {_ <= 0.3}
      @javax.annotation.Nonnegative double;                     {!(_ < 0.0)}
      @javax.annotation.Nonnegative int;                        {_ >= 0}
      @javax.annotation.Nonnegative(when = javax.annotation.Nonnegative.When.MAYBE) int; .
      @org.jetbrains.annotations.Range(from = 0, to = 9) int;   {_ >= 0 && _ <= 9}
      @jakarta.validation.constraints.Positive int;             .
      """)
  void standsForAPredicate(String type, String meaning) {
    Compiled t = compile("void m(int[] a, String s, int n, " + type + " x) {}");
    assertThat(t.problems()).isEmpty();
    assertThat(t.signature("T.m")).isEqualTo("(., ., ., " + meaning + ") -> .");
  }

  @Test
  void postconditionsCountToo() {
    Compiled t =
        compile(
            "@EnsuresLTLengthOfIf(expression = \"#2\", result = true, targetValue = \"#1\") boolean m(int[] a, int i) { return false; }");
    assertThat(t.signature("T.m")).endsWith("ensures !result || i < a.length");
  }

  private static Compiled compile(String members) {
    List<String> sources = new ArrayList<>(DECLARATIONS);
    sources.add(
        "import org.checkerframework.checker.index.qual.*; import org.checkerframework.common.value.qual.*; class T { "
            + members
            + " }");
    return new Compiled(sources, List.of(), List.of());
  }
}
