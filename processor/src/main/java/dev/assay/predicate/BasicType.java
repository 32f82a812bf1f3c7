package dev.assay.predicate;

import dev.assay.logic.Domain;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A primitive type, the unbounded integers, or the type of {@code null}. An integer's type picks
 * among overloads; it does not bound the value.
 */
public record BasicType(Domain domain) implements ValueType {
  public static final BasicType BOOLEAN = new BasicType(Domain.BOOLEAN);
  public static final BasicType INT = new BasicType(Domain.INT);
  public static final BasicType NULL = new BasicType(Domain.REFERENCE);

  private static final Map<String, Domain> KEYWORDS =
      Map.of(
          "boolean",
          Domain.BOOLEAN,
          "byte",
          Domain.BYTE,
          "short",
          Domain.SHORT,
          "char",
          Domain.CHAR,
          "int",
          Domain.INT,
          "long",
          Domain.LONG,
          "float",
          Domain.FLOAT,
          "double",
          Domain.DOUBLE);

  /** The primitive type with this keyword. */
  public static Optional<BasicType> named(String keyword) {
    return Optional.ofNullable(KEYWORDS.get(keyword)).map(BasicType::new);
  }

  @Override
  public Optional<Domain> content() {
    return Optional.empty();
  }

  @Override
  public String describe() {
    return switch (domain) {
      case REFERENCE -> "null";
      case INTEGER -> "BigInteger";
      case TEXT -> "String";
      default -> domain.name().toLowerCase(Locale.ROOT);
    };
  }
}
