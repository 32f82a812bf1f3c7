package dev.assay.verify.explain;

import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import java.util.List;
import java.util.Optional;

/** An expression that the user could type at some place. */
public interface SourceExpression {
  String text();

  /** That of its Java type. */
  Domain domain();

  /** Whether Java allows {@code ==} between the two. */
  default boolean isComparableTo(SourceExpression other) {
    return true;
  }

  /** A read of one of its members or elements, if its type has that and the place may name it. */
  Optional<SourceExpression> select(Symbol member, List<String> arguments);
}
