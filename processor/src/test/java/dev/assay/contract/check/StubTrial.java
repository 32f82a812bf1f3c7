package dev.assay.contract.check;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.IllegalFormatException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Scanner;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.PatternSyntaxException;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** One call of a JDK method on random operands, held against its stub. */
final class StubTrial {
  /** What the promise leaves to other tools, and what the manual lists as assumed not to happen. */
  private static final List<Class<? extends Throwable>> OUT_OF_SCOPE =
      List.of(
          NullPointerException.class,
          ClassCastException.class,
          ArrayStoreException.class,
          OutOfMemoryError.class,
          UnsupportedOperationException.class,
          PatternSyntaxException.class,
          IllegalFormatException.class);

  private static final List<String> STREAM_PACKAGES = List.of("java.io", "java.nio.channels");

  private final Contracts contracts;
  private final Predicate<ExecutableElement> isFixed;
  private final Reflection reflection;
  private final Samples samples;
  private final ExecutableElement method;
  private final Signature signature;
  private final DeclaredEffects effects;
  private final TermInterpreter evaluator;
  private final List<@Nullable Object> arguments = new ArrayList<>();
  private final List<String> faults = new ArrayList<>();
  private @Nullable Object receiver;
  private boolean hasReturned;

  StubTrial(
      Contracts contracts,
      Predicate<ExecutableElement> isFixed,
      Reflection reflection,
      Samples samples,
      ExecutableElement method) {
    this.contracts = contracts;
    this.isFixed = isFixed;
    this.reflection = reflection;
    this.samples = samples;
    this.method = method;
    this.signature = contracts.signature(method);
    this.effects = contracts.effects(method).orElseThrow();
    this.evaluator = new TermInterpreter(contracts.vocabulary(), reflection, samples.inputs);
  }

  /** Whether the call returned normally, so that its postconditions were tested. */
  boolean hasReturned() {
    return hasReturned;
  }

  /** How the JDK broke the stub. */
  List<String> run() throws ReflectiveOperationException {
    if (!chooseOperands()) {
      return List.of();
    }
    Term guard =
        evaluator.evaluate(
            Terms.and(signature.requires().stream().map(Clause::condition).toList()));
    signature.ensures().forEach(clause -> evaluator.rememberOld(clause.condition()));
    List<String> before = states();
    List<@Nullable Object> fixed = fixedValues();
    try {
      returned(reflection.call(method, receiver, arguments), guard, before);
      expect(fixed.equals(fixedValues()), "changed what is fixed");
    } catch (InvocationTargetException e) {
      threw(Objects.requireNonNull(e.getCause()), guard);
    } catch (IllegalArgumentException e) {
      // Newer JDKs take these exceptions from some of their own methods for a fault of the call.
      if (!(e.getCause() instanceof NullPointerException) && !(receiver instanceof Class)) {
        throw e;
      }
    }
    return faults.stream()
        .map(fault -> method.getEnclosingElement() + "." + method + " " + fault + " on " + before)
        .toList();
  }

  /**
   * A line that states no effects lets its method do anything. Input and output are run only on a
   * stream, a channel or a scanner among the samples.
   */
  static boolean canRun(Contracts contracts, Reflection reflection, ExecutableElement method) {
    Class<?> owner = reflection.classOf(method.getEnclosingElement().asType());
    boolean isOnSample =
        method.getKind() == ElementKind.METHOD
            && !Nodes.isStatic(method)
            && (STREAM_PACKAGES.contains(owner.getPackageName()) || owner == Scanner.class);
    return contracts
        .effects(method)
        .map(DeclaredEffects::effects)
        .filter(kinds -> !kinds.contains(EffectKind.SPAWN))
        .filter(kinds -> isOnSample || !kinds.contains(EffectKind.IO))
        .isPresent();
  }

  private boolean chooseOperands() {
    Class<?> owner = reflection.classOf(method.getEnclosingElement().asType());
    boolean hasReceiver = method.getKind() == ElementKind.METHOD && !Nodes.isStatic(method);
    boolean isAbstract =
        method.getKind() == ElementKind.CONSTRUCTOR
            && method.getEnclosingElement().getModifiers().contains(Modifier.ABSTRACT);
    receiver = hasReceiver ? samples.of(owner, false).orElse(null) : null;
    if (!canRun(contracts, reflection, method) || isAbstract || (hasReceiver && receiver == null)) {
      return false;
    }
    evaluator.bind(Vocabulary.THIS, receiver);
    // A huge size or exponent would only use up memory.
    boolean allowsHuge = method.getReturnType().getKind().isPrimitive() || owner == Character.class;
    for (Class<?> type : reflection.parameters(method)) {
      boolean isElement =
          type == Object.class
              && method.getParameters().get(arguments.size()).asType() instanceof TypeVariable;
      Optional<Object> value = samples.of(isElement ? int.class : type, allowsHuge || isElement);
      if (value.isEmpty()) {
        return false;
      }
      // A queue that is added to itself grows without end.
      boolean aliases =
          type != Object.class
              && !(receiver instanceof Queue)
              && type.isInstance(receiver)
              && samples.oneIn(10);
      arguments.add(
          aliases ? receiver : !type.isPrimitive() && samples.oneIn(15) ? null : value.get());
      evaluator.bind(
          signature.parameters().get(arguments.size() - 1).variable(),
          arguments.get(arguments.size() - 1));
    }
    return true;
  }

  /** A guard is assumed once it has been checked, so a call that breaks it must not return. */
  private void returned(@Nullable Object result, Term guard, List<String> before)
      throws ReflectiveOperationException {
    hasReturned = guard.equals(Terms.TRUE);
    expect(!guard.equals(Terms.FALSE), "returned although its guard was false");
    if (result instanceof Matcher matcher
        && !arguments.isEmpty()
        && arguments.get(0) instanceof CharSequence input) {
      samples.inputs.put(matcher, input);
    }
    evaluator.bind(
        method.getKind() == ElementKind.CONSTRUCTOR
            ? Vocabulary.THIS
            : signature.result().variable(),
        result);
    for (Clause clause : hasReturned ? signature.ensures() : List.<Clause>of()) {
      expect(
          evaluator.evaluate(clause.condition()).equals(Terms.TRUE),
          "broke " + clause.text() + " with " + state(result));
    }
    List<Term> operands =
        new ArrayList<>(Nodes.isStatic(method) ? List.of() : List.of(Vocabulary.THIS));
    signature.parameters().forEach(slot -> operands.add(slot.variable()));
    contracts
        .vocabulary()
        .intrinsic(method, operands)
        .ifPresent(
            term ->
                expect(
                    !evaluator
                        .evaluate(Terms.same(term, signature.result().variable()))
                        .equals(Terms.FALSE),
                    "is not " + term));
    checkFrame(before);
    checkOtherNaN(result);
    if (contracts.returnsFresh(method)) {
      expect(
          result != receiver && arguments.stream().noneMatch(argument -> argument == result),
          "returned an operand");
    }
    if (contracts.returnsUnmodifiable(method)
        && result instanceof Collection<?> collection
        && !collection.isEmpty()) {
      try {
        collection.clear();
        expect(false, "returned a modifiable collection");
      } catch (UnsupportedOperationException refused) {
        expect(!collection.isEmpty(), "lost its elements");
      }
    }
  }

  /** The solver has one NaN, so a pure method must not tell two apart unless its stub says so. */
  private void checkOtherNaN(@Nullable Object result) throws ReflectiveOperationException {
    List<@Nullable Object> others =
        arguments.stream().<@Nullable Object>map(StubTrial::otherNaN).toList();
    boolean hasNaN =
        arguments.stream()
            .anyMatch(each -> each instanceof Number number && Double.isNaN(number.doubleValue()));
    if (hasNaN
        && effects.effects().isEmpty()
        && method.getReturnType().getKind().isPrimitive()
        && !contracts.readsRawBits(method)) {
      expect(
          Objects.equals(result, reflection.call(method, receiver, others)), "told two NaNs apart");
    }
  }

  private static @Nullable Object otherNaN(@Nullable Object value) {
    if (value instanceof Double number && number.isNaN()) {
      return Double.longBitsToDouble(-1L);
    }
    return value instanceof Float number && number.isNaN()
        ? Float.valueOf(Float.intBitsToFloat(-1))
        : value;
  }

  private void checkFrame(List<String> before) {
    boolean mayWriteAnything =
        effects.effects().contains(EffectKind.STATE) && effects.modifies().isEmpty();
    List<String> after = states();
    for (int index = DeclaredEffects.RECEIVER;
        index < arguments.size() && !mayWriteAnything;
        index++) {
      Object operand = operand(index);
      boolean isListed = effects.modifies().stream().anyMatch(listed -> operand(listed) == operand);
      expect(
          isListed || before.get(index + 1).equals(after.get(index + 1)),
          "changed operand " + index);
    }
  }

  private void threw(Throwable thrown, Term guard) {
    if (!guard.equals(Terms.TRUE)
        || OUT_OF_SCOPE.stream().anyMatch(type -> type.isInstance(thrown))) {
      return;
    }
    List<Class<?>> declared =
        contracts.thrown(method).stream().<Class<?>>map(reflection::classOf).toList();
    expect(
        effects.effects().contains(EffectKind.EXCEPTION)
            && (declared.isEmpty() || declared.stream().anyMatch(type -> type.isInstance(thrown))),
        "threw " + thrown);
  }

  private void expect(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }

  private @Nullable Object operand(int index) {
    return index == DeclaredEffects.RECEIVER ? receiver : arguments.get(index);
  }

  /** The results of the receiver's methods whose stubs say that they never change. */
  private List<@Nullable Object> fixedValues() throws ReflectiveOperationException {
    List<@Nullable Object> values = new ArrayList<>();
    TypeElement type = receiver == null ? null : Nodes.owner(method);
    for (; type != null; type = Nodes.classOf(type.getSuperclass())) {
      for (ExecutableElement each : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (each.getParameters().isEmpty() && isFixed.test(each)) {
          values.add(reflection.call(each, receiver, List.of()));
        }
      }
    }
    return values;
  }

  private List<String> states() {
    List<String> states = new ArrayList<>(List.of(state(receiver)));
    arguments.forEach(argument -> states.add(state(argument)));
    return states;
  }

  /** All that contracts can see of an object. */
  private static String state(@Nullable Object value) {
    if (value instanceof Iterator<?> iterator && !(value instanceof Scanner)) {
      return "hasNext=" + iterator.hasNext();
    }
    boolean isShown =
        value == null
            || value.getClass().isArray()
            || value instanceof Comparable
            || value instanceof Collection
            || value instanceof Map
            || value instanceof Matcher;
    return (value == null ? "" : value.getClass().getSimpleName())
        + (isShown ? Arrays.deepToString(new Object[] {value}) : "");
  }
}
