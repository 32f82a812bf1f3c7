package dev.assay.lower.call;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Printer;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Flows;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Solves for the implicit indices of a call, from equations in refinements and guards. */
final class Implicits {
  private final Invocation call;
  private final Arguments passed;
  private final Map<Variable, Supplier<String>> bindings = new LinkedHashMap<>();

  Implicits(Invocation call, Arguments passed) {
    this.call = call;
    this.passed = passed;
  }

  /** Equations are tried before bounds, and again while one solution may unlock another. */
  void solve() {
    List<Variable> indices = call.signature.implicits();
    for (int round = 0; round < 2 * indices.size() && bindings.size() < indices.size(); round++) {
      boolean usesBounds = round >= indices.size();
      for (int i = 0; i < passed.actuals.size(); i++) {
        Signature.Slot slot = call.signature.parameters().get(i);
        for (Refinement refinement : slot.type().refinements()) {
          solveFrom(refinement.of(slot.variable()), Map.of(), source(i), usesBounds);
        }
        unify(slot.type(), passed.actuals.get(i).type(), source(i));
        if (call.isPacked && i == passed.actuals.size() - 1 && i < passed.written.size()) {
          Term first =
              Shapes.holds(
                  Shapes.parts(slot.type()).get(0).refinements(), passed.written.get(i).term());
          solveFrom(first, Map.of(), source(i), usesBounds);
        }
      }
      for (Clause guard : call.signature.requires()) {
        solveFrom(guard.condition(), Map.of(), () -> "the guard " + guard.text(), usesBounds);
      }
    }
    for (Variable index : indices) {
      if (!bindings.containsKey(index)) {
        String rule = "the rule that its arguments determine " + index;
        call.body.code.check(Terms.FALSE, Key.IMPLICIT, call.site, call.culprit(), rule, "");
        passed.values.put(index, call.body.code.choose(index.domain()));
      }
    }
  }

  private Supplier<String> source(int index) {
    String parameter = call.signature.parameters().get(index).variable().name();
    return () ->
        index < call.arguments.size() && call.arguments.get(index).value() == null
            ? "the argument " + call.arguments.get(index).site().text() + " for " + parameter
            : "the argument for " + parameter;
  }

  /** Inside a type there is no value to measure, so an equation is matched with the argument's. */
  private void unify(RefinedType formal, RefinedType given, Supplier<String> source) {
    TypeElement type = Nodes.classOf(formal.java());
    RefinedType viewed =
        type == null || !formal.hasRefinedParts() ? given : call.body.shapes.asSuper(given, type);
    for (int i = 0; viewed != null && i < formal.parts().size() && i < viewed.parts().size(); i++) {
      RefinedType wanted = Shapes.upper(formal.parts().get(i));
      RefinedType actual = Shapes.upper(viewed.parts().get(i));
      for (Refinement refinement : wanted.refinements()) {
        Variable subject = refinement.subject();
        Map<Term, Term> measures = new HashMap<>();
        for (Operation equation : relations(Shapes.holds(actual.refinements(), subject), false)) {
          for (int side = 0; side < 2; side++) {
            if (Traversal.mentions(equation.argument(side), subject)
                && !Traversal.mentions(equation.argument(1 - side), subject)) {
              measures.put(equation.argument(side), equation.argument(1 - side));
            }
          }
        }
        Term condition = refinement.condition();
        for (Operation equation : relations(condition, false)) {
          if (!Traversal.mentions(Traversal.substitute(equation, measures), subject)) {
            solveFrom(equation, measures, source, false);
          }
        }
      }
      unify(wanted, actual, source);
    }
  }

  private void solveFrom(
      Term condition, Map<Term, Term> measures, Supplier<String> source, boolean usesBounds) {
    for (Operation relation : relations(condition, usesBounds)) {
      List<Variable> open =
          call.signature.implicits().stream()
              .filter(index -> !bindings.containsKey(index) && Traversal.mentions(relation, index))
              .toList();
      if (open.size() != 1) {
        continue;
      }
      Term right =
          relation.op() == Op.LESS
              ? Terms.subtract(relation.argument(1), Terms.ONE)
              : relation.argument(1);
      Term solution = isolate(open.get(0), Terms.subtract(relation.argument(0), right), Terms.ZERO);
      if (solution != null) {
        Map<Term, Term> known = new HashMap<>(passed.values);
        known.putAll(measures);
        Variable index = open.get(0).copy();
        Term value = call.body.locals.nulls.read(Traversal.substitute(solution, known));
        call.body.code.emit(new Statement.Let(index, value));
        if (index.domain() != Domain.INTEGER) {
          Term fits = Terms.fits(value, index.domain());
          call.body.code.check(
              fits, Key.IMPLICIT, call.site, "this call", "the range of " + index, "");
        }
        passed.values.put(open.get(0), index);
        bindings.put(
            open.get(0),
            () -> index + " was bound to " + Printer.print(solution) + " by " + source.get());
      }
    }
  }

  /** Solves {@code term == value} for the index; null if it cannot. */
  private static @Nullable Term isolate(Variable index, Term term, Term value) {
    if (term.equals(index)) {
      return value;
    }
    if (!(term instanceof Operation operation) || operation.arguments().size() > 2) {
      return null;
    }
    if (operation.op() == Op.NEGATE) {
      return isolate(index, operation.argument(0), Terms.make(Op.NEGATE, value));
    }
    List<Term> sides = operation.arguments();
    boolean isLeft = Traversal.mentions(sides.get(0), index);
    if (sides.size() < 2 || isLeft == Traversal.mentions(sides.get(1), index)) {
      return sides.size() == 2 && isLeft ? isolateLinear(index, term, value) : null;
    }
    Term own = sides.get(isLeft ? 0 : 1);
    Term other = sides.get(isLeft ? 1 : 0);
    return switch (operation.op()) {
      case ADD -> isolate(index, own, Terms.subtract(value, other));
      case SUBTRACT ->
          isolate(index, own, isLeft ? Terms.add(value, other) : Terms.subtract(other, value));
      case MULTIPLY -> isolate(index, own, Terms.make(Op.DIVIDE, value, other));
      default -> null;
    };
  }

  /** Where the index occurs twice, the term is taken as a line; the later check tests the guess. */
  private static @Nullable Term isolateLinear(Variable index, Term term, Term value) {
    Map<Term, Term> others = new HashMap<>();
    Traversal.subterms(term).stream()
        .filter(part -> part.sort() == Sort.INTEGER && !(part instanceof Literal))
        .filter(part -> !Traversal.mentions(part, index))
        .forEach(part -> others.put(part, Terms.ZERO));
    Term alone = Traversal.substitute(term, others);
    BiFunction<Term, Term, Term> at = (line, x) -> Traversal.substitute(line, Map.of(index, x));
    Term slope = Terms.subtract(at.apply(alone, Terms.ONE), at.apply(alone, Terms.ZERO));
    return slope instanceof Literal && !slope.equals(Terms.ZERO)
        ? Terms.make(Op.DIVIDE, Terms.subtract(value, at.apply(term, Terms.ZERO)), slope)
        : null;
  }

  private static List<Operation> relations(Term condition, boolean usesBounds) {
    List<Operation> found = new ArrayList<>();
    if (condition instanceof Operation test) {
      if (test.op() == Op.AND || test.op() == Op.OR) {
        test.arguments().forEach(part -> found.addAll(relations(part, usesBounds)));
      } else if (test.argument(0).sort() == Sort.INTEGER
          && (test.op() == Op.SAME || (usesBounds && test.sort() == Sort.BOOLEAN))) {
        found.add(test);
      }
    }
    return found;
  }

  Key keyFor(Clause guard) {
    return mentioned(List.of(guard.condition())).isEmpty() ? Key.PRECONDITION : Key.IMPLICIT;
  }

  /** The place, with the key and the trace that fit conditions on implicit indices. */
  Flows.Place traced(Flows.Place place, List<Term> conditions) {
    return mentioned(conditions).isEmpty()
        ? place
        : place
            .reportedAs(Key.IMPLICIT, place.reported())
            .noting(() -> String.join(" and ", trace(conditions)));
  }

  List<String> trace(List<Term> conditions) {
    return mentioned(conditions).stream()
        .map(index -> Objects.requireNonNull(bindings.get(index)).get())
        .toList();
  }

  private List<Variable> mentioned(List<Term> conditions) {
    return bindings.keySet().stream()
        .filter(index -> conditions.stream().anyMatch(each -> Traversal.mentions(each, index)))
        .toList();
  }
}
