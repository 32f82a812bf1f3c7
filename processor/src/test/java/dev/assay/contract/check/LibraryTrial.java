package dev.assay.contract.check;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IllegalFormatException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.PatternSyntaxException;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * Calls of a library's methods, held against their stubs. A receiver is made by one of the
 * library's static methods, so a link in a chain of assertions knows what it is about.
 */
final class LibraryTrial {
  private static final List<Class<? extends Throwable>> OUT_OF_SCOPE =
      List.of(
          NullPointerException.class,
          ClassCastException.class,
          IllegalFormatException.class,
          PatternSyntaxException.class);

  private final Contracts contracts;
  private final Reflection reflection;
  private final List<ExecutableElement> methods;
  private final CloseValues values;
  private final Map<Class<?>, List<ExecutableElement>> factories = new HashMap<>();
  private final Set<String> faults = new TreeSet<>();

  LibraryTrial(
      Contracts contracts, Reflection reflection, List<ExecutableElement> methods, long seed) {
    this.contracts = contracts;
    this.reflection = reflection;
    this.methods = methods;
    this.values = new CloseValues(seed);
  }

  Set<String> faults() {
    return faults;
  }

  boolean promisesSomething(ExecutableElement method) {
    Term promise = promise(method);
    return !promise.equals(Terms.TRUE) && !promise.equals(Terms.FALSE);
  }

  /** Makes one call, and says whether it returned. */
  boolean run(ExecutableElement method) throws ReflectiveOperationException {
    Signature signature = contracts.signature(method);
    TermInterpreter interpreter = new TermInterpreter(contracts.vocabulary(), reflection, Map.of());
    List<@Nullable Object> operands = new ArrayList<>();
    Object receiver = Nodes.isStatic(method) ? null : receiver(method, interpreter, operands);
    if (receiver == null && !Nodes.isStatic(method)) {
      return false;
    }
    List<@Nullable Object> arguments = values.of(reflection.parameters(method));
    for (int i = 0; i < arguments.size(); i++) {
      interpreter.bind(signature.parameters().get(i).variable(), arguments.get(i));
    }
    operands.addAll(arguments);
    String before = state(operands);
    Term guard = interpreter.evaluate(all(signature.requires()));
    String fault;
    boolean hasReturned = false;
    try {
      interpreter.bind(signature.result().variable(), reflection.call(method, receiver, arguments));
      hasReturned = true;
      fault =
          guard.equals(Terms.FALSE)
              ? "returned although its guard was false"
              : interpreter.evaluate(promise(method)).equals(Terms.TRUE) ? "" : "broke its promise";
    } catch (InvocationTargetException e) {
      fault =
          !guard.equals(Terms.TRUE) || mayThrow(method, e.getCause())
              ? ""
              : "threw " + e.getCause();
    }
    if (!fault.isEmpty() || !before.equals(state(operands))) {
      faults.add(
          Nodes.owner(method).getSimpleName()
              + "."
              + method
              + " "
              + (fault.isEmpty() ? "changed an operand" : fault)
              + " on "
              + before);
    }
    return hasReturned;
  }

  private @Nullable Object receiver(
      ExecutableElement method, TermInterpreter interpreter, List<@Nullable Object> operands)
      throws ReflectiveOperationException {
    List<ExecutableElement> makers =
        factories.computeIfAbsent(
            reflection.classOf(Nodes.owner(method).asType()), this::factoriesOf);
    if (makers.isEmpty()) {
      return null;
    }
    ExecutableElement factory = values.pick(makers);
    List<@Nullable Object> arguments = values.of(reflection.parameters(factory));
    operands.addAll(arguments);
    contracts
        .tests()
        .inspected(factory)
        .ifPresent(index -> interpreter.bind(TestContracts.ACTUAL, arguments.get(index)));
    try {
      Object receiver = reflection.call(factory, null, arguments);
      interpreter.bind(Vocabulary.THIS, receiver);
      return receiver;
    } catch (InvocationTargetException refused) {
      return null;
    }
  }

  private List<ExecutableElement> factoriesOf(Class<?> type) {
    return methods.stream()
        .filter(
            each ->
                Nodes.isStatic(each)
                    && type.isAssignableFrom(reflection.classOf(each.getReturnType())))
        .filter(each -> !contracts.tests().expectsFailure(each, "isInstanceOf"))
        .toList();
  }

  private Term promise(ExecutableElement method) {
    return Terms.and(
        all(contracts.signature(method).ensures()),
        contracts.tests().asserted(method).orElse(Terms.TRUE));
  }

  private boolean mayThrow(ExecutableElement method, Throwable thrown) {
    List<Class<?>> declared =
        contracts.thrown(method).stream().<Class<?>>map(reflection::classOf).toList();
    return thrown instanceof CloseValues.FromFunction
        || OUT_OF_SCOPE.stream().anyMatch(type -> type.isInstance(thrown))
        || (contracts.effects(method).orElseThrow().effects().contains(EffectKind.EXCEPTION)
            && (declared.isEmpty()
                ? thrown instanceof RuntimeException
                : declared.stream().anyMatch(type -> type.isInstance(thrown))));
  }

  private static Term all(List<Clause> clauses) {
    return Terms.and(clauses.stream().map(Clause::condition).toList());
  }

  private static String state(List<@Nullable Object> operands) {
    return Arrays.deepToString(operands.toArray());
  }
}
