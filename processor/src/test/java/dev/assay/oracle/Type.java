package dev.assay.oracle;

import java.util.List;
import java.util.Locale;

/** The types in generated programs. */
enum Type {
  BOOLEAN(0, 1),
  BYTE(Byte.MIN_VALUE, Byte.MAX_VALUE),
  SHORT(Short.MIN_VALUE, Short.MAX_VALUE),
  CHAR(0, Character.MAX_VALUE),
  INT(Integer.MIN_VALUE, Integer.MAX_VALUE),
  LONG(Long.MIN_VALUE, Long.MAX_VALUE),
  FLOAT(Long.MIN_VALUE, Long.MAX_VALUE),
  DOUBLE(Long.MIN_VALUE, Long.MAX_VALUE),
  ARRAY("int[]"),
  OBJECT("P"),
  STRING("String"),
  LIST("java.util.List<Integer>"),
  ACTION("Runnable"),
  FUNCTION("java.util.function.IntUnaryOperator");

  static final List<Type> INTEGRAL = List.of(BYTE, SHORT, CHAR, INT, LONG);

  final String source;
  final long min;
  final long max;

  Type(long min, long max) {
    this.source = name().toLowerCase(Locale.ROOT);
    this.min = min;
    this.max = max;
  }

  Type(String source) {
    this.source = source;
    this.min = 0;
    this.max = 0;
  }

  boolean isPrimitive() {
    return compareTo(DOUBLE) <= 0;
  }

  boolean isNumeric() {
    return isPrimitive() && this != BOOLEAN;
  }

  boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }

  /** The box of the value that a cast to this primitive type gives. */
  Object box(Number value) {
    return switch (this) {
      case BOOLEAN -> (value.longValue() & 1) != 0;
      case BYTE -> value.byteValue();
      case SHORT -> value.shortValue();
      case CHAR -> (char) value.intValue();
      case INT -> value.intValue();
      case LONG -> value.longValue();
      case FLOAT -> value.floatValue();
      default -> value.doubleValue();
    };
  }

  /** A constant expression of this primitive type. */
  String literal(Number value) {
    Object box = box(value);
    if (isFloating() && !Double.isFinite(((Number) box).doubleValue())) {
      double special = ((Number) box).doubleValue();
      String name =
          Double.isNaN(special) ? "NaN" : special > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY";
      return (this == FLOAT ? "Float." : "Double.") + name;
    }
    String text =
        switch (this) {
          case BYTE, SHORT -> "(" + source + ") " + box;
          case CHAR -> "(char) " + (value.intValue() & 0xFFFF);
          case LONG -> box + "L";
          case FLOAT -> box + "f";
          default -> box.toString();
        };
    return text.startsWith("-") || text.startsWith("(") ? "(" + text + ")" : text;
  }
}
