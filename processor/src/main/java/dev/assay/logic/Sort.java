package dev.assay.logic;

/** The kinds of value that terms have. */
public enum Sort {
  BOOLEAN,
  /** A mathematical integer. */
  INTEGER,
  /** The value of a {@code BigDecimal}, without its scale. Solvers get it as an integer. */
  DECIMAL,
  FLOAT,
  DOUBLE,
  /** The identity of an object, or null. */
  REFERENCE,
  /** The content of a string: a sequence of UTF-16 units. */
  TEXT;

  public boolean isFloating() {
    return this == FLOAT || this == DOUBLE;
  }
}
