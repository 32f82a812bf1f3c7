package dev.assay.logic;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The values at which operators tend to go wrong. */
public final class EdgeValues {
  private EdgeValues() {}

  public static long[] longs() {
    return LongStream.of(
            0,
            1,
            2,
            3,
            7,
            31,
            32,
            63,
            64,
            127,
            128,
            255,
            256,
            32767,
            32768,
            65535,
            65536,
            (1 << 24) + 1,
            Integer.MAX_VALUE,
            1L << 31,
            0xFFFF_FFFFL,
            1L << 32,
            (1L << 53) + 1,
            (1L << 60) + (1L << 36) + 1,
            Long.MAX_VALUE)
        .flatMap(value -> LongStream.of(value, -value, -value - 1))
        .distinct()
        .toArray();
  }

  public static double[] doubles() {
    return DoubleStream.of(
            0,
            Double.MIN_VALUE,
            Double.MIN_NORMAL,
            Float.MIN_VALUE,
            0.1,
            0.5,
            Math.nextDown(1.0),
            1,
            1.5,
            2,
            3,
            2147483647.5,
            0x1p31,
            0x1p53,
            0x1p63,
            Float.MAX_VALUE,
            Double.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            Double.NaN)
        .flatMap(value -> DoubleStream.of(value, -value))
        .distinct()
        .toArray();
  }

  public static List<String> texts() {
    return List.of(
        "",
        "a",
        "b",
        "ab",
        "aab",
        "aba",
        "a1",
        "\"",
        "\\u{61}",
        "\n",
        "\u00e9",
        "\ud83d\ude00",
        "\ud83d");
  }

  public static List<Literal> of(Domain domain) {
    Stream<Literal> values =
        switch (domain.sort()) {
          case BOOLEAN -> Stream.of(Terms.FALSE, Terms.TRUE);
          case INTEGER ->
              LongStream.of(longs())
                  .mapToObj(Terms::of)
                  .filter(value -> domain.range().contains(value.integer()));
          case DECIMAL ->
              Stream.of("0", "1", "-0.01", "2.5", "1e30", "1e-30")
                  .map(BigDecimal::new)
                  .map(Terms::ofDecimal);
          case FLOAT -> DoubleStream.of(doubles()).mapToObj(value -> Terms.ofFloat((float) value));
          case DOUBLE -> DoubleStream.of(doubles()).mapToObj(Terms::ofDouble);
          case REFERENCE ->
              Stream.of(
                  Terms.NULL, Terms.object("A", "A"), Terms.object("B", "B"), Terms.string("ab"));
          case TEXT -> texts().stream().map(Terms::ofText);
        };
    return values.distinct().toList();
  }

  /** An operator, with the domains of its arguments. */
  public record Use(Op op, List<Domain> operands) {
    public List<Term> variables() {
      return operands.stream().<Term>map(domain -> new Variable("v", domain)).toList();
    }

    /** Every combination of the operands' edge values. */
    public List<List<Term>> points() {
      List<List<Term>> points = List.of(List.of());
      for (Domain domain : operands) {
        List<List<Term>> longer = new ArrayList<>();
        for (Literal value : of(domain)) {
          points.forEach(
              point -> longer.add(Stream.concat(point.stream(), Stream.of(value)).toList()));
        }
        points = longer;
      }
      return points;
    }
  }

  /** Each operator on numbers and texts, at each sort that it takes. */
  public static List<Use> uses() {
    List<Use> uses = new ArrayList<>();
    for (Op op : Op.values()) {
      for (List<Domain> operands : operandsOf(op)) {
        uses.add(new Use(op, operands));
      }
    }
    return uses;
  }

  private static List<List<Domain>> operandsOf(Op op) {
    return switch (op) {
      case NOT, AND, OR, IF, OLD, FORALL, TEXT_MATCHES, TO_DECIMAL -> List.of();
      case SAME ->
          each(
              2,
              Domain.LONG,
              Domain.FLOAT,
              Domain.DOUBLE,
              Domain.TEXT,
              Domain.REFERENCE,
              Domain.BOOLEAN);
      case FLOAT_EQUAL -> each(2, Domain.FLOAT, Domain.DOUBLE);
      case LESS, AT_MOST, ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER ->
          each(2, Domain.INT, Domain.LONG, Domain.FLOAT, Domain.DOUBLE);
      case NEGATE -> each(1, Domain.LONG, Domain.FLOAT, Domain.DOUBLE);
      case BIT_AND, BIT_OR, BIT_XOR -> each(2, Domain.CHAR, Domain.LONG);
      case SHIFT_LEFT, SHIFT_RIGHT -> List.of(List.of(Domain.LONG, Domain.BYTE));
      case TO_BYTE, TO_SHORT, TO_CHAR -> each(1, Domain.UNSIGNED_INT, Domain.LONG);
      case TO_INT -> each(1, Domain.UNSIGNED_INT, Domain.LONG);
      case TO_LONG -> each(1, Domain.UNSIGNED_LONG, Domain.INTEGER);
      case TO_UNSIGNED_INT, TO_UNSIGNED_LONG -> each(1, Domain.INT, Domain.LONG);
      case TO_FLOAT -> each(1, Domain.LONG, Domain.DOUBLE);
      case TO_DOUBLE -> each(1, Domain.LONG, Domain.FLOAT);
      case TRUNCATE_TO_INT, TRUNCATE_TO_LONG -> each(1, Domain.FLOAT, Domain.DOUBLE);
      case TEXT_LENGTH -> each(1, Domain.TEXT);
      case TEXT_CHAR_AT -> List.of(List.of(Domain.TEXT, Domain.BYTE));
      case TEXT_CONCAT, TEXT_STARTS_WITH, TEXT_ENDS_WITH, TEXT_CONTAINS -> each(2, Domain.TEXT);
    };
  }

  private static List<List<Domain>> each(int arity, Domain... domains) {
    return Stream.of(domains).map(domain -> Collections.nCopies(arity, domain)).toList();
  }
}
