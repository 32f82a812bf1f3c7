package dev.assay.verify.explain;

import dev.assay.finding.Site;
import dev.assay.logic.Literal;
import dev.assay.logic.Symbol;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What can be named at one place in the source. */
public interface SourceScope {
  SourceScope EMPTY = new SourceScope() {};

  /** The variables, reads and calls that are written at the place itself. */
  default Map<Site, SourceExpression> mentions() {
    return Map.of();
  }

  /** The locals and parameters in scope, nearest first. */
  default Map<Variable, SourceExpression> variables() {
    return Map.of();
  }

  /** The object that a receiver variable stands for. */
  default Optional<SourceExpression> self(Variable receiver) {
    return Optional.empty();
  }

  default Optional<SourceExpression> staticMember(Symbol member, List<String> arguments) {
    return Optional.empty();
  }

  /** A class of the JDK. */
  default String className(Class<?> type) {
    return type.getName();
  }

  /** A known object, such as an enum constant. */
  default String object(Literal.Identity object) {
    return object.source();
  }
}
