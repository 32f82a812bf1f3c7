package dev.assay.solve.smt;

import dev.assay.logic.Application;
import dev.assay.logic.Compound;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.builtin.theory.Lemmas;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes one script. Holds what all encodings share: names, booleans, functions and floats. */
abstract sealed class ScriptWriter permits IntegerWriter, BitWriter {
  private static final String BIT_VECTOR = "(_ BitVec ";

  private final StringBuilder declarations = new StringBuilder();
  private final StringBuilder bindings = new StringBuilder();
  private final StringBuilder assertions = new StringBuilder();
  private final Deque<Term> pending = new ArrayDeque<>();
  private final Map<Term, String> written = new HashMap<>();
  private final Map<List<Object>, String> functions = new HashMap<>();
  private final Map<Term, String> unknowns = new LinkedHashMap<>();
  private final Map<String, String> sorts = new LinkedHashMap<>();
  private final Map<Literal, Integer> objects = new LinkedHashMap<>();
  private final List<Application> contents = new ArrayList<>();
  private int names;
  private int bound;

  /** The SMT-LIB sort of a term. */
  abstract String sortOf(Term term);

  abstract String constant(Literal literal);

  /** An operation other than a connective. */
  abstract String operation(Operation term);

  /** Keeps a value that the solver chooses within the term's domain. */
  abstract void confine(Term term, String value);

  /** The term as the argument of an unknown function, and its sort there. */
  abstract Map.Entry<String, String> asArgument(Term term);

  final Script write(List<Term> formulas) {
    objects.put(Terms.NULL, 0);
    pending.addAll(formulas);
    drain();
    relateInternedStrings();
    drain();
    String text =
        declarations
            + "(assert\n"
            + bindings
            + "(and true true"
            + assertions
            + ")"
            + ")".repeat(bound)
            + ")\n";
    return new Script(text, unknowns, sorts, List.copyOf(objects.keySet()));
  }

  private void drain() {
    while (!pending.isEmpty()) {
      require(of(pending.poll()));
    }
  }

  private void relateInternedStrings() {
    for (Application content : List.copyOf(contents)) {
      for (Literal object : objects.keySet()) {
        if (Terms.text(object) instanceof Literal text) {
          pending.add(
              Terms.implies(Terms.same(content.argument(0), object), Terms.same(content, text)));
        }
      }
    }
  }

  final void require(String formula) {
    assertions.append("\n  ").append(formula);
  }

  final void addLemmas(Operation term) {
    pending.addAll(Lemmas.about(term));
  }

  /** A name or a constant with the term's value. */
  final String of(Term term) {
    String name = written.get(term);
    if (name == null) {
      name = term instanceof Literal literal ? constant(literal) : bind(expression(term));
      written.put(term, name);
    }
    return name;
  }

  final String bind(String expression) {
    if (!expression.startsWith("(")) {
      return expression;
    }
    String name = "t" + bound++;
    bindings.append("(let ((").append(name).append(' ').append(expression).append("))\n");
    return name;
  }

  String expression(Term term) {
    if (term instanceof Application application) {
      if (application.symbol().equals(Symbol.TEXT)) {
        contents.add(application);
      }
      return uninterpreted(application);
    } else if (!(term instanceof Operation operation)) {
      return unknown(term);
    } else {
      return switch (operation.op()) {
        case NOT -> applied("not", term);
        case AND -> applied("and", term);
        case OR -> applied("or", term);
        case OLD -> uninterpreted(operation);
        case FORALL -> throw new IllegalArgumentException("a quantifier was not instantiated");
        default -> operation(operation);
      };
    }
  }

  final String applied(String function, Term term) {
    StringBuilder call = new StringBuilder("(").append(function);
    for (Term argument : term.arguments()) {
      call.append(' ').append(of(argument));
    }
    return call.append(')').toString();
  }

  static String call(String function, String... arguments) {
    return "(" + function + " " + String.join(" ", arguments) + ")";
  }

  /** A new constant for the term's value. A float is read back from its bits. */
  final String unknown(Term term) {
    String sort = sortOf(term);
    boolean floating = sort.startsWith("(_ FloatingPoint");
    String held = floating ? bitVector(term.sort() == Sort.FLOAT ? 32 : 64) : sort;
    String name = declare("v", "", held);
    unknowns.put(term, name);
    sorts.put(name, held);
    confine(term, name);
    return floating ? bind(call(toFloat(term.sort()), name)) : name;
  }

  /** The term's value as an unknown function of its arguments. */
  final String uninterpreted(Compound term) {
    List<String> arguments = new ArrayList<>();
    List<String> argumentSorts = new ArrayList<>();
    for (Term argument : term.arguments()) {
      Map.Entry<String, String> passed = asArgument(argument);
      arguments.add(passed.getKey());
      argumentSorts.add(passed.getValue());
    }
    String result = unknown(term);
    if (!arguments.isEmpty()) {
      Object head = term instanceof Application call ? call.symbol() : ((Operation) term).op();
      List<Sort> kinds = term.arguments().stream().map(Term::sort).toList();
      String function =
          functions.computeIfAbsent(
              List.of(head, kinds, sortOf(term)),
              key -> declare("f", String.join(" ", argumentSorts), sortOf(term)));
      require(call("=", result, call(function, String.join(" ", arguments))));
    }
    return result;
  }

  /** An unknown function of which the lemmas hold. */
  final String abstracted(Operation term) {
    addLemmas(term);
    return uninterpreted(term);
  }

  final String declare(String prefix, String argumentSorts, String sort) {
    String name = prefix + names++;
    declarations.append(call("declare-fun", name, "(" + argumentSorts + ")", sort)).append('\n');
    return name;
  }

  /** An operation on or to texts that are known only as tokens. */
  final String onTokens(Operation term) {
    if (term.op() == Op.IF) {
      String token = unknown(term);
      require(call("=", token, applied("ite", term)));
      return token;
    } else if (term.op() == Op.SAME) {
      addLemmas(term);
      return applied("=", term);
    } else if (term.op() == Op.TEXT_CHAR_AT) {
      // Making up the text needs its length and the index.
      of(Lemmas.size(term.argument(0)));
      Term index = term.argument(1);
      if (!(index instanceof Literal) && index.bounds().magnitude() != null) {
        String value = of(index);
        require(call("=", unknowns.containsKey(index) ? value : unknown(index), value));
      }
    }
    return abstracted(term);
  }

  static boolean isOnTexts(Operation term) {
    return term.sort() == Sort.TEXT || term.argument(0).sort() == Sort.TEXT;
  }

  /** A number for a constant that only equality can tell from others of its sort. */
  final int numberOf(Literal literal) {
    return objects.computeIfAbsent(literal, key -> objects.size());
  }

  static String bitVector(int width) {
    return BIT_VECTOR + width + ")";
  }

  /** The width of a bit-vector sort; 0 for any other. */
  static int widthOf(String sort) {
    return sort.startsWith(BIT_VECTOR)
        ? Integer.parseInt(sort, BIT_VECTOR.length(), sort.length() - 1, 10)
        : 0;
  }

  static String bits(BigInteger value, int width) {
    return "(_ bv" + value.mod(BigInteger.ONE.shiftLeft(width)) + " " + width + ")";
  }

  static String floatSort(Sort sort) {
    return sort == Sort.FLOAT ? "(_ FloatingPoint 8 24)" : "(_ FloatingPoint 11 53)";
  }

  static String toFloat(Sort sort) {
    return sort == Sort.FLOAT ? "(_ to_fp 8 24)" : "(_ to_fp 11 53)";
  }

  static String floatConstant(Sort sort, double value) {
    return call(
        toFloat(sort),
        sort == Sort.FLOAT
            ? bits(BigInteger.valueOf(Float.floatToIntBits((float) value)), 32)
            : bits(BigInteger.valueOf(Double.doubleToLongBits(value)), 64));
  }

  /**
   * An operation on floats whose result is not an integer. Java's remainder is not the theory's,
   * whose circuit is anyway too large to solve.
   */
  final String floats(Operation term) {
    return switch (term.op()) {
      case SAME -> applied("=", term);
      case FLOAT_EQUAL -> applied("fp.eq", term);
      case LESS -> applied("fp.lt", term);
      case AT_MOST -> applied("fp.leq", term);
      case ADD -> applied("fp.add RNE", term);
      case SUBTRACT -> applied("fp.sub RNE", term);
      case MULTIPLY -> applied("fp.mul RNE", term);
      case DIVIDE -> applied("fp.div RNE", term);
      case NEGATE -> applied("fp.neg", term);
      case TO_FLOAT, TO_DOUBLE -> applied(toFloat(term.sort()) + " RNE", term);
      default -> abstracted(term);
    };
  }

  /** Java's cast of a float to an int or a long, as a bit-vector of that width. */
  final String truncation(Operation term) {
    int width = term.op() == Op.TRUNCATE_TO_INT ? 32 : 64;
    Sort sort = term.argument(0).sort();
    String value = of(term.argument(0));
    BigInteger limit = BigInteger.ONE.shiftLeft(width - 1);
    String tooHigh = call("fp.geq", value, floatConstant(sort, limit.doubleValue()));
    String tooLow = call("fp.leq", value, floatConstant(sort, -limit.doubleValue()));
    String result = call("(_ fp.to_sbv " + width + ") RTZ", value);
    result = call("ite", tooLow, bits(limit.negate(), width), result);
    result = call("ite", tooHigh, bits(limit.subtract(BigInteger.ONE), width), result);
    return call("ite", call("fp.isNaN", value), bits(BigInteger.ZERO, width), result);
  }

  /** The width of a signed bit-vector that holds every value of the term; 0 if none does. */
  static int widthFromBounds(Term term) {
    BigInteger low = term.bounds().low();
    BigInteger high = term.bounds().high();
    return low == null || high == null ? 0 : Math.max(low.bitLength(), high.bitLength()) + 1;
  }

  static SolverFault unscaled() {
    return new SolverFault("a decimal was not restated as an integer");
  }
}
