package dev.assay.contract.check;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Foreign;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.predicate.PredicateException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/** The written bounds on methods' effects, and what stubs say of their results. */
final class EffectContracts {
  /** Those of a method that writes nothing, but may read a clock or the like. */
  private static final Set<EffectKind> VARYING =
      Collections.unmodifiableSet(EnumSet.of(EffectKind.IO, EffectKind.EXCEPTION));

  private final DeclarationContext program;
  private final Problems problems;
  private final Map<ExecutableElement, Optional<DeclaredEffects>> known = new HashMap<>();
  private final Map<ExecutableElement, List<TypeMirror>> thrown = new HashMap<>();
  private final Map<ExecutableElement, List<Declaration>> stubs = new HashMap<>();

  EffectContracts(DeclarationContext program, Problems problems) {
    this.program = program;
    this.problems = problems;
  }

  Optional<DeclaredEffects> of(ExecutableElement method) {
    Optional<DeclaredEffects> effects = known.get(method);
    if (effects == null) {
      effects = written(method).or(() -> inherited(method)).or(() -> ofPureContract(method));
      known.put(method, effects);
    }
    return effects;
  }

  /** Whether predicates may call it. Stubs and the framework's annotations may let it throw. */
  boolean isPure(ExecutableElement method) {
    return of(method)
        .filter(
            bound ->
                bound.effects().isEmpty()
                    || (bound.effects().equals(Set.of(EffectKind.EXCEPTION))
                        && (bound.isLibrary()
                            || family(method)
                                .flatMap(each -> each.notes().stream())
                                .anyMatch(note -> Foreign.isPurity(note.name())))))
        .isPresent();
  }

  /** Whether a stub gives its effects and its body is not being compiled. */
  boolean isLibrary(ExecutableElement method) {
    return of(method).filter(DeclaredEffects::isLibrary).isPresent()
        && !program.sources().hasSource(method);
  }

  /** Whether the stub of this method, or of one that it overrides, has a marker. */
  boolean isMarked(ExecutableElement method, String marker) {
    for (Declaration stub : stubs(method)) {
      if (stub.has(marker)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a stub exempts a parameter from the printing of arguments. */
  boolean isUnprinted(ExecutableElement method, int parameter) {
    return family(method)
        .flatMap(each -> operands(each, Qual.PRINTS_ARGUMENTS, "except").stream())
        .anyMatch(exempt -> exempt.contains(parameter));
  }

  boolean printsEarlierArguments(ExecutableElement method) {
    return stubs(method).stream()
        .flatMap(each -> each.notes(Qual.PRINTS_ARGUMENTS).stream())
        .anyMatch(note -> note.text("withEarlier").equals("true"));
  }

  /** The names that the nearest stub lists as all that the method calls on its receiver. */
  Optional<List<String>> callsOnThis(ExecutableElement method) {
    return stubs(method).stream()
        .flatMap(each -> each.notes(Qual.CALLS_ON_THIS).stream())
        .findFirst()
        .map(note -> note.texts("value"));
  }

  /** What the nearest stub that says so calls on arguments and elements. */
  List<String> callbacks(ExecutableElement method) {
    return family(method)
        .filter(
            each -> each.isStub() && (each.has(Qual.CALLS_ON_VALUES) || each.has(Qual.COMPARES)))
        .findFirst()
        .map(
            each ->
                each.has(Qual.CALLS_ON_VALUES)
                    ? each.notes(Qual.CALLS_ON_VALUES).get(0).texts("value")
                    : List.of("equals", "hashCode", "compareTo"))
        .orElse(List.of());
  }

  /** Whether the result is unmodifiable, and no view of anything that could change. */
  boolean returnsImmutable(ExecutableElement method) {
    return stubs(method).stream()
        .flatMap(declaration -> declaration.notes(Qual.UNMODIFIABLE).stream())
        .anyMatch(note -> !note.text("view").equals("true"));
  }

  /** The {@code throws} clause of the nearest stub that has one, or else of the method itself. */
  List<TypeMirror> thrown(ExecutableElement method) {
    return thrown.computeIfAbsent(
        method,
        key ->
            family(method)
                .filter(
                    declaration ->
                        declaration.isStub()
                            && !declaration.thrown().isEmpty()
                            && !program.sources().hasSource(method))
                .findFirst()
                .map(
                    stub ->
                        stub.thrown().stream().map(name -> exception(name, stub, method)).toList())
                .orElseGet(() -> List.copyOf(method.getThrownTypes())));
  }

  /** A name that is no class, such as a type variable, could be any exception. */
  private TypeMirror exception(String name, Declaration stub, ExecutableElement method) {
    return program
        .finder()
        .named(name, Nodes.packageOf(method), stub.imports(), method)
        .orElse(program.types().platform("java.lang.Throwable"))
        .asType();
  }

  /** What all of these annotations allow; empty if none is about effects. */
  Optional<Set<EffectKind>> allowedBy(List<Note> notes) {
    Set<EffectKind> allowed = EnumSet.allOf(EffectKind.class);
    boolean isWritten = false;
    for (Note note : notes) {
      if (note.isEffectBound()) {
        allowed.retainAll(
            Foreign.isPurity(note.name()) ? Set.of(EffectKind.EXCEPTION) : listed(note));
        isWritten = true;
      }
    }
    return isWritten ? Optional.of(allowed) : Optional.empty();
  }

  private List<Declaration> stubs(ExecutableElement method) {
    return stubs.computeIfAbsent(method, key -> family(key).filter(Declaration::isStub).toList());
  }

  private Stream<Declaration> family(ExecutableElement method) {
    return program.members().withOverridden(method).map(program.declarations()::of);
  }

  private Set<EffectKind> listed(Note note) {
    List<String> names = Arrays.stream(EffectKind.values()).map(EffectKind::name).toList();
    Set<EffectKind> effects = EnumSet.noneOf(EffectKind.class);
    for (String name : note.texts("value")) {
      if (!names.contains(name)) {
        problems.report(note, PredicateException.unknown(name + " is not an effect", name, names));
        return EnumSet.allOf(EffectKind.class);
      }
      effects.add(EffectKind.valueOf(name));
    }
    return effects;
  }

  private Optional<DeclaredEffects> written(ExecutableElement method) {
    Declaration declaration = program.declarations().of(method);
    return declaration.notes().isEmpty()
        ? Optional.empty()
        : allowedBy(declaration.notes())
            .map(
                effects ->
                    new DeclaredEffects(
                        mayVary(method, declaration) ? VARYING : effects,
                        operands(declaration, Qual.MODIFIES, "value").orElse(List.of()),
                        declaration.isStub()));
  }

  /** Nothing checks {@code @Contract(pure = true)}, so it counts only where no body is in sight. */
  private Optional<DeclaredEffects> ofPureContract(ExecutableElement method) {
    return ContractAnnotation.writesNothing(method)
            && !program.sources().hasSource(method)
            && program.declarations().of(method).resolved().isEmpty()
        ? Optional.of(new DeclaredEffects(VARYING, List.of(), false))
        : Optional.empty();
  }

  /** {@code @SideEffectFree} alone does not say that two calls give the same result. */
  private boolean mayVary(ExecutableElement method, Declaration declaration) {
    return declaration.notes().stream()
            .filter(Note::isEffectBound)
            .allMatch(note -> note.is(Foreign.SIDE_EFFECT_FREE))
        && !declaration.has(Foreign.DETERMINISTIC)
        && inherited(method).filter(bound -> !bound.effects().contains(EffectKind.IO)).isEmpty()
        && !callsNothing(method);
  }

  private boolean callsNothing(ExecutableElement method) {
    TreePath body = program.sources().body(method);
    return body != null
        && Nodes.all(
            body.getLeaf(),
            tree -> !(tree instanceof MethodInvocationTree || tree instanceof NewClassTree));
  }

  /** The operands that an element of a stub's annotation names; empty if a name is wrong. */
  Optional<List<Integer>> operands(Declaration declaration, String annotation, String element) {
    List<Integer> targets = new ArrayList<>();
    for (Note note : declaration.isStub() ? declaration.notes(annotation) : List.<Note>of()) {
      for (String name : note.texts(element)) {
        int index = declaration.parameterNames().indexOf(name);
        if (index < 0 && !name.equals("this")) {
          problems.report(
              note,
              PredicateException.unknown(
                  name + " is neither this nor a parameter", name, declaration.parameterNames()));
          return Optional.empty();
        }
        targets.add(index < 0 ? DeclaredEffects.RECEIVER : index);
      }
    }
    return Optional.of(targets);
  }

  /**
   * An override keeps every bound that a user wrote above it; failing those, the nearest stub's.
   */
  private Optional<DeclaredEffects> inherited(ExecutableElement method) {
    List<DeclaredEffects> bounds =
        program.members().directlyOverridden(method).stream()
            .flatMap(other -> of(other).stream())
            .toList();
    List<DeclaredEffects> users = bounds.stream().filter(bound -> !bound.isLibrary()).toList();
    if (users.isEmpty()) {
      return bounds.stream().findFirst();
    }
    Set<EffectKind> allowed = EnumSet.allOf(EffectKind.class);
    users.forEach(bound -> allowed.retainAll(bound.effects()));
    return Optional.of(new DeclaredEffects(allowed, List.of(), false));
  }
}
