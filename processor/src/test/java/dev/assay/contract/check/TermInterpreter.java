package dev.assay.contract.check;

import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Compound;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Scanner;
import java.util.concurrent.DelayQueue;
import java.util.concurrent.Delayed;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.stream.BaseStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Evaluates a contract's terms on real objects. An undefined term does not come out a literal. */
final class TermInterpreter {
  private final Vocabulary vocabulary;
  private final Reflection reflection;
  private final Map<Matcher, CharSequence> inputs;
  private final Map<Term, Term> known = new HashMap<>();

  /** For each {@code old(e)} under a quantifier, the values that it had at each index. */
  private final Map<Term, Map<Term, Term>> oldElements = new HashMap<>();

  private final Map<Object, Object> boxes = new HashMap<>();

  private final IdentityHashMap<Object, Literal> literals = new IdentityHashMap<>();
  private final IdentityHashMap<Object, @Nullable Object> counts = new IdentityHashMap<>();
  private final Map<Term, Object> objects = new HashMap<>();

  TermInterpreter(Vocabulary vocabulary, Reflection reflection, Map<Matcher, CharSequence> inputs) {
    this.vocabulary = vocabulary;
    this.reflection = reflection;
    this.inputs = inputs;
  }

  void bind(Variable variable, @Nullable Object value) {
    known.put(variable, literal(value, variable.sort()));
  }

  /** Fixes the value of each {@code old(e)} in a term at what it is now. */
  void rememberOld(Term term) {
    for (Term part : Traversal.subterms(term)) {
      if (Terms.is(part, Op.OLD)) {
        Term inner = part.arguments().get(0);
        if (known.keySet().containsAll(Traversal.variables(inner))) {
          known.put(part, evaluate(inner));
        } else {
          rememberElements((Application) inner);
        }
      }
    }
  }

  /** Under a quantifier, a stub applies {@code old} only to an element. */
  private void rememberElements(Application read) {
    Map<Term, Term> values = new HashMap<>();
    for (int i = 0;
        evaluate(read.with(List.of(read.argument(0), Terms.of(i)))) instanceof Literal value;
        i++) {
      values.put(Terms.of(i), value);
    }
    oldElements.put(Terms.make(Op.OLD, read), values);
  }

  private Term forall(Quantifier all) {
    if (!(evaluate(all.from()) instanceof Literal from
        && evaluate(all.to()) instanceof Literal to)) {
      return new Variable("undefined", Domain.BOOLEAN);
    }
    Term holds = Terms.TRUE;
    for (long i = from.integer().longValue();
        i < to.integer().longValue() && holds.equals(Terms.TRUE);
        i++) {
      known.put(all.index(), Terms.of(i));
      holds = evaluate(all.body());
    }
    known.remove(all.index());
    return holds;
  }

  Term evaluate(Term term) {
    if (known.containsKey(term) || !(term instanceof Compound compound)) {
      return known.getOrDefault(term, term);
    }
    Quantifier all = Quantifier.of(term);
    Map<Term, Term> before = oldElements.get(term);
    if (all != null) {
      return forall(all);
    } else if (before != null) {
      return before.getOrDefault(evaluate(compound.argument(0).arguments().get(1)), term);
    }
    List<Term> arguments = term.arguments().stream().map(this::evaluate).toList();
    if (term instanceof Application application
        && !application.symbol().equals(Symbol.CONTAINS_CHAR)
        && arguments.stream().allMatch(Literal.class::isInstance)) {
      try {
        return literal(apply(application.symbol(), arguments), term.sort());
      } catch (InvocationTargetException
          | NullPointerException
          | ClassCastException
          | ArrayIndexOutOfBoundsException
          | IllegalArgumentException undefined) {
        return compound.with(arguments);
      } catch (ReflectiveOperationException e) {
        throw new LinkageError(e.getMessage(), e);
      }
    }
    return compound.with(arguments);
  }

  private @Nullable Object apply(Symbol symbol, List<Term> arguments)
      throws ReflectiveOperationException {
    Object first = arguments.isEmpty() ? null : object(arguments.get(0), Object.class);
    Element element = vocabulary.element(symbol).orElse(null);
    if (symbol.equals(Symbol.ARRAY_LENGTH)) {
      return Array.getLength(first);
    } else if (symbol.notation() == Symbol.Notation.ELEMENT) {
      Object value =
          Array.get(first, (Integer) Objects.requireNonNull(object(arguments.get(1), int.class)));
      // Equal primitives are the same element, whichever boxes reflection puts them in.
      return first instanceof Object[] ? value : boxes.computeIfAbsent(value, box -> box);
    } else if (symbol.notation() == Symbol.Notation.TRANSPARENT) {
      return Objects.requireNonNull(first);
    } else if (symbol.storage() == Symbol.Storage.GHOST) {
      if (first instanceof Scanner scanner) {
        return ghost(symbol.name(), scanner);
      }
      return first instanceof DelayQueue<?> queue
          ? isDue(queue.peek())
          : ghost(symbol.name(), (Matcher) Objects.requireNonNull(first));
    } else if (element instanceof TypeElement type) {
      return reflection.classOf(type.asType()).isInstance(first);
    } else if (element instanceof VariableElement field) {
      return reflection
          .classOf(field.getEnclosingElement().asType())
          .getField(field.getSimpleName().toString())
          .get(first);
    }
    ExecutableElement method = (ExecutableElement) Objects.requireNonNull(element);
    int skipped = Nodes.isStatic(method) ? 0 : 1;
    List<@Nullable Object> values = new ArrayList<>();
    for (int i = skipped; i < arguments.size(); i++) {
      values.add(object(arguments.get(i), reflection.parameters(method).get(i - skipped)));
    }
    if (first instanceof BaseStream && skipped == 1) {
      return observeOnce(method, first);
    }
    return reflection.call(method, skipped == 0 ? null : first, values);
  }

  /** Counting a stream uses it up. */
  private @Nullable Object observeOnce(ExecutableElement count, Object stream)
      throws ReflectiveOperationException {
    if (!counts.containsKey(stream)) {
      counts.put(stream, reflection.call(count, stream, List.of()));
    }
    return counts.get(stream);
  }

  private static boolean isDue(@Nullable Delayed head) {
    return head != null && head.getDelay(TimeUnit.NANOSECONDS) <= 0;
  }

  private static boolean ghost(String name, Scanner scanner) {
    try {
      return name.equals("hasNext") ? scanner.hasNext() : scanner.hasNextLine();
    } catch (IllegalStateException | IllegalArgumentException closedOrWithoutDelimiter) {
      return false;
    }
  }

  private Object ghost(String name, Matcher matcher) {
    if (name.equals("inputLength")) {
      return Objects.requireNonNull(inputs.get(matcher)).length();
    }
    try {
      return matcher.start() >= 0;
    } catch (IllegalStateException noMatch) {
      return false;
    }
  }

  private Literal literal(@Nullable Object value, Sort sort) {
    if (value == null) {
      return Terms.NULL;
    }
    return switch (sort) {
      case REFERENCE -> {
        Literal literal =
            literals.computeIfAbsent(
                value, key -> Terms.object("#" + literals.size(), key.getClass().getSimpleName()));
        objects.put(literal, value);
        yield literal;
      }
      case DECIMAL -> Terms.ofDecimal((BigDecimal) value);
      case TEXT -> Terms.ofText((String) value);
      default -> {
        Literal literal =
            value instanceof BigInteger number ? Terms.of(number) : Terms.constant(value);
        if (literal.sort() != sort) {
          throw new ClassCastException(value + " is not of the sort " + sort);
        }
        yield literal;
      }
    };
  }

  private @Nullable Object object(Term term, Class<?> type) {
    Object value = ((Literal) term).value();
    if (value instanceof BigInteger number && type.isPrimitive()) {
      return type == long.class
          ? (Object) number.longValueExact()
          : (Object) number.intValueExact();
    }
    return term.sort() == Sort.REFERENCE ? objects.get(term) : value;
  }
}
