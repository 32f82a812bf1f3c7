package dev.assay.predicate;

import dev.assay.logic.Domain;
import java.util.Locale;
import java.util.Optional;

/**
 * A primitive type, the unbounded integers, or the type of {@code null}. An integer's type picks
 * among overloads; it does not bound the value.
 */
public record BasicType(Domain domain) implements ValueType {
  public static final BasicType BOOLEAN = new BasicType(Domain.BOOLEAN);
  public static final BasicType INT = new BasicType(Domain.INT);
  public static final BasicType NULL = new BasicType(Domain.REFERENCE);

  /** The primitive type with this keyword. */
  public static Optional<BasicType> named(String keyword) {
    return Domain.primitives().stream()
        .map(BasicType::new)
        .filter(type -> type.describe().equals(keyword))
        .findFirst();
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
      case DECIMAL -> "BigDecimal";
      case TEXT -> "String";
      default -> domain.name().toLowerCase(Locale.ROOT);
    };
  }
}
