package dev.assay.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;

/** Seeded terms over a few variables and functions. Subterms recur, so that they interact. */
public final class RandomTerms {
  /** Which operators appear, besides linear arithmetic and functions. */
  public enum Theory {
    LINEAR,
    NON_LINEAR,
    BITS,
    FLOATS,
    TEXTS
  }

  private static final List<String> PATTERNS =
      List.of("a*", "[ab]+", "a.?b", "(ab|b)*", "\\d{1,2}", "[^a]*");
  private static final Symbol FIELD =
      Symbol.of("f", "f", Domain.REFERENCE, Symbol.Notation.FIELD, Symbol.Storage.FIELD);

  private final Random random;
  private final Theory theory;
  private final BiFunction<Op, List<Term>, Term> maker;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Term> made = new ArrayList<>();

  public RandomTerms(long seed, Theory theory) {
    this(seed, theory, Terms::make);
  }

  RandomTerms(long seed, Theory theory, BiFunction<Op, List<Term>, Term> maker) {
    this.random = new Random(seed * 0x9E3779B97F4A7C15L);
    this.theory = theory;
    this.maker = maker;
    for (Domain domain :
        List.of(
            Domain.BOOLEAN,
            Domain.INT,
            Domain.INT,
            Domain.BYTE,
            Domain.LONG,
            Domain.REFERENCE,
            Domain.REFERENCE,
            Domain.FLOAT,
            Domain.FLOAT,
            Domain.DOUBLE,
            Domain.TEXT,
            Domain.TEXT)) {
      variables.add(new Variable("v" + variables.size(), domain));
    }
  }

  /** An edge value for each variable. */
  public Map<Term, Literal> assignment() {
    Map<Term, Literal> values = new HashMap<>();
    variables.forEach(variable -> values.put(variable, constant(variable.domain())));
    return values;
  }

  public List<Term> formulas(int count, int depth) {
    List<Term> formulas = new ArrayList<>();
    while (formulas.size() < count) {
      formulas.add(term(Sort.BOOLEAN, 1 + random.nextInt(depth)));
    }
    return formulas;
  }

  public Term term(Sort sort, int depth) {
    if (depth == 0 || (sort != Sort.BOOLEAN && random.nextInt(5) == 0)) {
      return leaf(sort);
    }
    int below = depth - 1;
    Term term =
        random.nextInt(10) == 0
            ? make(Op.IF, term(Sort.BOOLEAN, depth), term(sort, below), term(sort, below))
            : switch (sort) {
              case BOOLEAN -> formula(below);
              case INTEGER -> integer(below);
              case FLOAT, DOUBLE -> floating(sort, below);
              case DECIMAL -> make(Op.TO_DECIMAL, integer(below));
              case REFERENCE -> Terms.apply(FIELD, term(sort, below));
              case TEXT ->
                  random.nextInt(3) == 0
                      ? Terms.text(term(Sort.REFERENCE, 0))
                      : binary(sort, below, Op.TEXT_CONCAT);
            };
    made.add(term);
    return term;
  }

  private Term leaf(Sort sort) {
    List<Term> earlier = made.stream().filter(term -> term.sort() == sort).toList();
    return switch (random.nextInt(4)) {
      case 0 -> constant(Domain.of(sort));
      case 1 -> earlier.isEmpty() ? leaf(sort) : pick(earlier);
      default -> pick(variables.stream().filter(variable -> variable.sort() == sort).toList());
    };
  }

  private Literal constant(Domain domain) {
    return domain.sort() == Sort.INTEGER && random.nextBoolean()
        ? Terms.of(random.nextInt(9) - 3)
        : pick(EdgeValues.of(domain));
  }

  private Term formula(int depth) {
    int choice = random.nextInt(12);
    if (choice < 3) {
      return choice == 0
          ? make(Op.NOT, term(Sort.BOOLEAN, depth + 1))
          : binary(Sort.BOOLEAN, Math.max(1, depth), Op.AND, Op.OR, Op.OR, Op.SAME);
    } else if (choice == 3) {
      return binary(Sort.REFERENCE, Math.min(depth, 1), Op.SAME);
    } else if (choice < 9 && theory == Theory.FLOATS) {
      return binary(floatSort(), depth, Op.LESS, Op.AT_MOST, Op.FLOAT_EQUAL, Op.SAME);
    } else if (choice < 6 && theory == Theory.TEXTS) {
      return make(Op.TEXT_MATCHES, term(Sort.TEXT, depth), Terms.ofText(pick(PATTERNS)));
    } else if (choice < 9 && theory == Theory.TEXTS) {
      return binary(
          Sort.TEXT, depth, Op.SAME, Op.TEXT_STARTS_WITH, Op.TEXT_ENDS_WITH, Op.TEXT_CONTAINS);
    }
    return binary(Sort.INTEGER, depth, Op.LESS, Op.AT_MOST, Op.SAME);
  }

  private Term integer(int depth) {
    if (theory != Theory.LINEAR && random.nextBoolean()) {
      return switch (theory) {
        case LINEAR, NON_LINEAR ->
            binary(Sort.INTEGER, depth, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER);
        case BITS ->
            random.nextInt(3) == 0
                ? shift(depth)
                : binary(Sort.INTEGER, depth, Op.BIT_AND, Op.BIT_OR, Op.BIT_XOR);
        case FLOATS ->
            make(pick(List.of(Op.TRUNCATE_TO_INT, Op.TRUNCATE_TO_LONG)), term(floatSort(), depth));
        case TEXTS ->
            random.nextInt(3) == 0
                ? make(Op.TEXT_CHAR_AT, term(Sort.TEXT, depth), leaf(Sort.INTEGER))
                : make(Op.TEXT_LENGTH, term(Sort.TEXT, depth));
      };
    }
    return switch (random.nextInt(8)) {
      case 0 -> Terms.arrayLength(term(Sort.REFERENCE, depth));
      case 1 ->
          Terms.apply(
              Symbol.element(Domain.INT), term(Sort.REFERENCE, 0), term(Sort.INTEGER, depth));
      case 2 ->
          make(
              pick(List.of(Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER, Op.SHIFT_RIGHT, Op.SHIFT_LEFT)),
              term(Sort.INTEGER, depth),
              Terms.of(random.nextInt(9) - 2));
      case 3 ->
          make(
              pick(
                  List.of(
                      Op.NEGATE,
                      Op.TO_BYTE,
                      Op.TO_CHAR,
                      Op.TO_INT,
                      Op.TO_LONG,
                      Op.TO_UNSIGNED_INT)),
              term(Sort.INTEGER, depth));
      case 4, 5 -> make(Op.TO_INT, binary(Sort.INTEGER, depth, Op.ADD, Op.SUBTRACT));
      default -> binary(Sort.INTEGER, depth, Op.ADD, Op.SUBTRACT);
    };
  }

  private Term shift(int depth) {
    Term distance = term(Sort.INTEGER, depth);
    return make(
        pick(List.of(Op.SHIFT_LEFT, Op.SHIFT_RIGHT)),
        term(Sort.INTEGER, depth),
        random.nextInt(4) == 0 ? distance : make(Op.BIT_AND, distance, Terms.of(31)));
  }

  private Term floating(Sort sort, int depth) {
    return switch (random.nextInt(6)) {
      case 0 -> make(Op.NEGATE, term(sort, depth));
      case 1 ->
          make(
              sort == Sort.FLOAT ? Op.TO_FLOAT : Op.TO_DOUBLE,
              term(random.nextBoolean() ? Sort.INTEGER : floatSort(), depth));
      default -> binary(sort, depth, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER);
    };
  }

  private Sort floatSort() {
    return random.nextInt(4) == 0 ? Sort.DOUBLE : Sort.FLOAT;
  }

  private Term binary(Sort sort, int depth, Op... ops) {
    return make(pick(List.of(ops)), term(sort, depth), term(sort, depth));
  }

  private Term make(Op op, Term... arguments) {
    return maker.apply(op, List.of(arguments));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
