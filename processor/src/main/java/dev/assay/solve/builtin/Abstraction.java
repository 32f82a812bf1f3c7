package dev.assay.solve.builtin;

import static dev.assay.solve.builtin.linear.LinearSolver.not;

import dev.assay.logic.Application;
import dev.assay.logic.Compound;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.builtin.linear.LinearSolver;
import dev.assay.solve.builtin.linear.Rational;
import dev.assay.solve.builtin.linear.Sum;
import dev.assay.solve.builtin.theory.Lemmas;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.Ordinals;
import dev.assay.solve.builtin.theory.Text;
import dev.assay.solve.builtin.theory.TextHints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Translates terms for the linear solver. A float becomes its ordinal, and an object or a text a
 * token. Whatever is not linear becomes an <em>opaque</em> unknown of which only the range is
 * known, until a {@link LemmasOnDemand} says more. So every real model is a solution, but not the
 * reverse.
 */
final class Abstraction {
  /** A longer sum gets an unknown of its own, so that a chain of additions is not quadratic. */
  private static final int LONGEST_SUM = 8;

  /** Tokens start far apart, so that stepping off one does not land on another. */
  private static final long TOKEN_SPACING = 1 << 10;

  private final LinearSolver solver;
  private final LinearForms forms;
  private final Map<Term, Integer> literals = new HashMap<>();
  private final Map<Term, Sum> sums = new HashMap<>();
  private final Map<Rational, Literal> constants = new HashMap<>();
  private final Set<Operation> opaque = new LinkedHashSet<>();
  private final List<Operation> onTexts = new ArrayList<>();
  private long tokens;

  Abstraction(LinearSolver solver) {
    this.solver = solver;
    this.forms = new LinearForms(solver);
    sums.put(Terms.NULL, Sum.ZERO);
    constants.put(Rational.ZERO, Terms.NULL);
  }

  void require(Term formula) {
    if (Terms.is(formula, Op.OR) && !literals.containsKey(formula)) {
      solver.require(literals(formula.arguments()));
    } else {
      solver.require(literal(formula));
    }
  }

  int[] literals(List<Term> formulas) {
    int[] all = new int[formulas.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = literal(formulas.get(i));
    }
    return all;
  }

  int literal(Term formula) {
    if (formula instanceof Literal constant) {
      return (Boolean) constant.value() ? LinearSolver.TRUE : LinearSolver.FALSE;
    }
    Integer literal = literals.get(formula);
    if (literal == null) {
      literal = formula instanceof Operation operation ? connect(operation) : solver.proposition();
      literals.put(formula, literal);
      relateTexts(formula);
    }
    return literal;
  }

  private int connect(Operation term) {
    Term first = term.argument(0);
    Term last = term.lastArgument();
    return switch (term.op()) {
      case NOT -> not(literal(first));
      case AND -> solver.and(literals(term.arguments()));
      case OR -> solver.or(literals(term.arguments()));
      case IF -> forms.choice(literal(first), literal(term.argument(1)), literal(last));
      case SAME ->
          first.sort() == Sort.BOOLEAN
              ? forms.choice(literal(first), literal(last), not(literal(last)))
              : solver.equal(sum(first), sum(last));
      case LESS, AT_MOST, FLOAT_EQUAL ->
          forms.compare(term.op(), first.sort(), sum(first), sum(last));
      default -> {
        opaque.add(term);
        yield solver.proposition();
      }
    };
  }

  Sum sum(Term term) {
    Sum sum = sums.get(term);
    if (sum == null) {
      if (term instanceof Literal literal) {
        sum = Sum.of(constant(literal));
      } else {
        sum = term instanceof Operation operation ? compute(operation) : unknown(term);
      }
      if (sum.size() > LONGEST_SUM) {
        Sum name = forms.integer(LinearForms.range(sum));
        forms.equate(LinearSolver.TRUE, name, sum);
        sum = name;
      }
      sums.put(term, sum);
      relateTexts(term);
    }
    return sum;
  }

  private Rational constant(Literal literal) {
    if (literal.sort() != Sort.REFERENCE && literal.sort() != Sort.TEXT) {
      return Rational.of(Ordinals.of(literal));
    }
    Rational token = nextToken();
    constants.put(token, literal);
    return token;
  }

  private Rational nextToken() {
    return Rational.of(++tokens * TOKEN_SPACING);
  }

  private Sum unknown(Term term) {
    return switch (term.sort()) {
      case REFERENCE, TEXT -> solver.integer(Rational.ZERO, null, nextToken());
      case FLOAT, DOUBLE -> forms.floating(term.sort());
      default -> forms.integer(term.bounds());
    };
  }

  private Sum compute(Operation term) {
    Term first = term.argument(0);
    Term last = term.lastArgument();
    Op op = term.op();
    if (op == Op.IF) {
      int condition = literal(first);
      Sum then = sum(term.argument(1));
      Sum otherwise = sum(last);
      return forms.choice(condition, then, otherwise, term.bounds());
    } else if (op == Op.NEGATE) {
      return term.sort() == Sort.INTEGER
          ? Sum.ZERO.minus(sum(first))
          : forms.negateFloat(term.sort(), sum(first));
    } else if (term.sort() == Sort.INTEGER) {
      if (op == Op.ADD) {
        return sum(first).plus(sum(last));
      } else if (op == Op.SUBTRACT) {
        return sum(first).minus(sum(last));
      } else if (op == Op.MULTIPLY && (first instanceof Literal || last instanceof Literal)) {
        return first instanceof Literal
            ? sum(last).times(sum(first).value())
            : sum(first).times(sum(last).value());
      }
      LinearForms.Window target = LinearForms.Window.of(term);
      if (target != null && target.isOneStepFrom(first.bounds())) {
        return forms.wrapOnce(sum(first), first.bounds(), target);
      }
    }
    opaque.add(term);
    return unknown(term);
  }

  /** Lemmas about lengths are cheap, and making up a text needs them, so they are added at once. */
  private void relateTexts(Term term) {
    if (term instanceof Operation operation && operation.argument(0).sort() == Sort.TEXT) {
      translateArguments(operation);
      onTexts.add(operation);
      for (Term lemma : Lemmas.about(operation)) {
        require(lemma);
      }
      if (operation.op() == Op.TEXT_CHAR_AT) {
        Term index = operation.argument(1);
        literal(Terms.less(index, Lemmas.size(operation.argument(0))));
      }
    }
  }

  void translateArguments(Compound term) {
    for (Term argument : term.arguments()) {
      if (argument.sort() == Sort.BOOLEAN) {
        literal(argument);
      } else {
        sum(argument);
      }
    }
  }

  /** States what an opaque operation is, if a linear formula can. */
  void define(Operation term) {
    Term last = term.lastArgument();
    LinearForms.Window target = LinearForms.Window.of(term);
    if (target != null) {
      forms.defineWrap(sum(term), sum(term.argument(0)), target);
    } else if (term.sort() == Sort.INTEGER
        && term.argument(0).sort() == Sort.INTEGER
        && last instanceof Literal constant) {
      forms.defineByConstant(term.op(), sum(term), sum(term.argument(0)), constant.integer());
    }
  }

  boolean isOpaque(Term term) {
    return term instanceof Application
        ? knows(term)
        : term instanceof Operation && opaque.contains(term);
  }

  Set<Operation> opaqueOperations() {
    return opaque;
  }

  List<Operation> operationsOnTexts() {
    return onTexts;
  }

  boolean knows(Term term) {
    return term.sort() == Sort.BOOLEAN ? literals.containsKey(term) : sums.containsKey(term);
  }

  /**
   * The term's value in the latest solution, in the form of a {@link Model}'s, except that a text
   * other than a constant is a token. Null if the term has not been translated.
   */
  @Nullable Object valueOf(Term term) {
    if (term.sort() == Sort.BOOLEAN) {
      Integer literal = literals.get(term);
      return literal == null ? null : solver.holds(literal);
    }
    Sum sum = sums.get(term);
    if (sum == null) {
      return null;
    }
    Rational value = sum.value();
    if (term.sort() == Sort.INTEGER) {
      return value.toBigInteger();
    } else if (term.sort().isFloating()) {
      return Ordinals.number(term.sort(), value.toBigInteger()).value();
    }
    Literal constant = constants.get(value);
    if (constant == null || constant.sort() != term.sort()) {
      return value;
    }
    return constant.value() instanceof String content ? Text.of(content) : constant.value();
  }

  /** The exact model that agrees with the latest solution on everything that is open. */
  Model model() {
    return new Model(new TextHints(this::valueOf, onTexts));
  }
}
