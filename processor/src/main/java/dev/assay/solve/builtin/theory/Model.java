package dev.assay.solve.builtin.theory;

import dev.assay.logic.Application;
import dev.assay.logic.Bounds;
import dev.assay.logic.Compound;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives every term its exact value. Hints choose only what the logic leaves open: variables, and a
 * function's result at arguments not met before. So whatever the hints are, formulas that hold here
 * can hold together.
 *
 * <p>A value is a Boolean, BigInteger, Float, Double, {@link Text}, a known object's {@link
 * Literal.Identity}, or any other object, which stands for an unknown object.
 */
public final class Model {
  /** Suggests values. */
  @FunctionalInterface
  public interface Hints {
    @Nullable Object valueOf(Term term);
  }

  /** A value is defined but costs too much to work out. */
  private static final class TooCostly extends RuntimeException {
    private static final long serialVersionUID = 1;

    TooCostly() {
      super(null, null, false, false);
    }
  }

  private final Hints hints;
  private final Map<Term, Object> values = new HashMap<>(256);
  private final Map<List<Object>, Compound> firstCalls = new HashMap<>(32);
  private final Map<Term, Compound> repeatedCalls = new HashMap<>();
  private final List<Term> choices = new ArrayList<>();

  public Model(Hints hints) {
    this.hints = hints;
  }

  /** Whether the formula is known to be true here. */
  public boolean satisfies(Term formula) {
    return Boolean.TRUE.equals(valueOf(formula));
  }

  /** The term's value, or null if that costs too much. */
  public @Nullable Object valueOf(Term term) {
    try {
      return evaluate(term);
    } catch (TooCostly e) {
      return null;
    }
  }

  /** The term's value, if a constant can express it. */
  public Optional<Literal> literalOf(Term term) {
    return Optional.ofNullable(literal(term.sort(), valueOf(term)));
  }

  /** The terms met so far whose values were open, in the order met. */
  public List<Term> choices() {
    return List.copyOf(choices);
  }

  /** The call, perhaps this one, that chose the function's result at this call's arguments. */
  public Compound firstCallLike(Compound call) {
    return valueOf(call) == null ? call : repeatedCalls.getOrDefault(call, call);
  }

  /** The constant with this value, if there is one. */
  public static @Nullable Literal literal(Sort sort, @Nullable Object value) {
    if (value instanceof Text text) {
      return text.spelled().map(Terms::ofText).orElse(null);
    }
    boolean unnamed =
        sort == Sort.TEXT || (sort == Sort.REFERENCE && !(value instanceof Literal.Identity));
    return value == null || unnamed ? null : new Literal(sort, value);
  }

  private Object evaluate(Term term) {
    if (term instanceof Literal literal) {
      return literal.value() instanceof String content ? Text.of(content) : literal.value();
    }
    Object value = values.get(term);
    if (value == null) {
      if (term instanceof Operation operation) {
        value = operate(operation);
      } else if (term instanceof Application application) {
        value = apply(application);
      } else {
        value = choose((Variable) term);
      }
      values.put(term, value);
    }
    return value;
  }

  private Object apply(Application application) {
    if (application.sort() == Sort.TEXT
        && application.arguments().size() == 1
        && evaluate(application.argument(0)) instanceof Literal.Identity known
        && application.with(List.of(new Literal(Sort.REFERENCE, known))) instanceof Literal text) {
      return evaluate(text);
    }
    return lookUp(application.symbol(), application);
  }

  private Object lookUp(Object function, Compound call) {
    List<Object> key = new ArrayList<>(call.arguments().size() + 1);
    key.add(function);
    for (Term argument : call.arguments()) {
      key.add(evaluate(argument));
    }
    Compound first = firstCalls.putIfAbsent(key, call);
    if (first == null) {
      return choose(call);
    }
    repeatedCalls.put(call, first);
    return evaluate(first);
  }

  private Object choose(Term term) {
    choices.add(term);
    Object hint = hints.valueOf(term);
    boolean outOfRange =
        (hint instanceof BigInteger number && !term.bounds().contains(number))
            || (hint instanceof Text text && text.length() > Integer.MAX_VALUE);
    if (hint != null && !outOfRange) {
      return hint;
    }
    return term.sort() == Sort.REFERENCE
        ? term
        : evaluate(Terms.defaultValue(Domain.of(term.sort())));
  }

  private boolean truth(Term formula) {
    return (Boolean) evaluate(formula);
  }

  private Object operate(Operation term) {
    Term first = term.argument(0);
    return switch (term.op()) {
      case NOT -> !truth(first);
      case AND -> !anyIs(false, term.arguments());
      case OR -> anyIs(true, term.arguments());
      case IF -> evaluate(term.argument(truth(first) ? 1 : 2));
      case SAME -> evaluate(first).equals(evaluate(term.argument(1)));
      case OLD -> lookUp(Op.OLD, term);
      default ->
          switch (first.sort()) {
            case INTEGER -> integers(term);
            case TEXT -> texts(term, (Text) evaluate(first));
            default -> fold(term);
          };
    };
  }

  private boolean anyIs(boolean wanted, List<Term> formulas) {
    for (int i = 0; i < formulas.size(); i++) {
      if (truth(formulas.get(i)) == wanted) {
        return true;
      }
    }
    return false;
  }

  private Object integers(Operation term) {
    BigInteger a = (BigInteger) evaluate(term.argument(0));
    if (term.arguments().size() == 1) {
      return term.op().wraps() && term.bounds().contains(a) ? a : fold(term);
    }
    BigInteger b = (BigInteger) evaluate(term.argument(1));
    return switch (term.op()) {
      case LESS -> a.compareTo(b) < 0;
      case AT_MOST -> a.compareTo(b) <= 0;
      case ADD -> a.add(b);
      case SUBTRACT -> a.subtract(b);
      case DIVIDE, REMAINDER -> b.signum() == 0 ? lookUp(term.op(), term) : fold(term);
      case SHIFT_LEFT, SHIFT_RIGHT ->
          Bounds.SHIFT_DISTANCES.contains(b) ? fold(term) : lookUp(term.op(), term);
      default -> fold(term);
    };
  }

  private Object texts(Operation term, Text text) {
    Object last = evaluate(term.lastArgument());
    return switch (term.op()) {
      case TEXT_LENGTH -> BigInteger.valueOf(Math.min(text.length(), Integer.MAX_VALUE));
      case TEXT_CHAR_AT -> charAt(term, text, (BigInteger) last);
      case TEXT_CONCAT -> concatenate(term.arguments());
      case TEXT_STARTS_WITH -> text.startsWith((Text) last);
      case TEXT_ENDS_WITH -> text.endsWith((Text) last);
      case TEXT_CONTAINS -> text.contains((Text) last);
      default -> Regex.of(term.argument(1)).isPresent() ? fold(term) : lookUp(term.op(), term);
    };
  }

  private Object charAt(Operation term, Text text, BigInteger index) {
    return index.signum() >= 0 && index.compareTo(BigInteger.valueOf(text.length())) < 0
        ? BigInteger.valueOf(text.charAt(index.longValue()))
        : lookUp(term.op(), term);
  }

  private Text concatenate(List<Term> parts) {
    Text whole = Text.EMPTY;
    for (Term part : parts) {
      whole = whole.concat((Text) evaluate(part));
      if (!whole.isManageable()) {
        throw new TooCostly();
      }
    }
    return whole;
  }

  private Object fold(Operation term) {
    List<Term> constants = new ArrayList<>(2);
    for (Term argument : term.arguments()) {
      Literal constant = literal(argument.sort(), evaluate(argument));
      if (constant == null) {
        throw new TooCostly();
      }
      constants.add(constant);
    }
    if (term.with(constants) instanceof Literal result) {
      return result.value();
    }
    throw new TooCostly();
  }

  /** How many terms have been evaluated. */
  public int size() {
    return values.size();
  }
}
