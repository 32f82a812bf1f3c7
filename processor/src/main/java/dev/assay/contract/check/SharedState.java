package dev.assay.contract.check;

import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.StateGroup;
import dev.assay.predicate.PredicateException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** What stubs say about views: which objects share state, and what a method stores in an array. */
public final class SharedState {
  private static final List<String> GROUPS = List.of("container", "cursor", "data");

  private final DeclarationContext program;
  private final EffectContracts effects;
  private final Problems problems;
  private final Map<TypeElement, StateGroup> groups = new HashMap<>();

  /** The parameters that a method stores in an array, and those whose elements it stores. */
  public record Stored(List<Integer> values, List<Integer> elementsOf) {}

  SharedState(DeclarationContext program, EffectContracts effects, Problems problems) {
    this.program = program;
    this.effects = effects;
    this.problems = problems;
  }

  /** The group that the nearest stub gives a class. */
  public StateGroup group(TypeElement type) {
    return groups.computeIfAbsent(type, this::findGroup);
  }

  private StateGroup findGroup(TypeElement type) {
    boolean hasUserStub = false;
    for (TypeElement ancestor : program.types().ancestors(type)) {
      Declaration declaration = program.declarations().of(ancestor);
      if (declaration.isStub()) {
        if (declaration.has(Qual.SHARES)) {
          StateGroup group = named(declaration.notes(Qual.SHARES).get(0));
          return group == StateGroup.DATA && extendsCursor(type) ? StateGroup.DATA_CURSOR : group;
        }
        hasUserStub |= !Platform.isJdk(ancestor);
      }
    }
    return hasUserStub ? StateGroup.ANY : StateGroup.DATA;
  }

  private boolean extendsCursor(TypeElement type) {
    return program.types().ancestors(type).stream()
        .map(ancestor -> program.declarations().of(ancestor))
        .filter(Declaration::isStub)
        .flatMap(stub -> stub.notes(Qual.SHARES).stream())
        .anyMatch(note -> note.text("value").equals("cursor"));
  }

  private StateGroup named(Note note) {
    String name = note.text("value");
    if (GROUPS.contains(name)) {
      return StateGroup.valueOf(name.toUpperCase(Locale.ROOT));
    }
    problems.report(
        note, PredicateException.unknown(name + " is not a kind of shared state", name, GROUPS));
    return StateGroup.ANY;
  }

  /** Whether a call on this class leaves alone what its receiver is a view of. */
  public boolean onlyAdvances(ExecutableElement method, TypeElement receiver) {
    return program
        .members()
        .withOverridden(method)
        .anyMatch(
            each ->
                stub(each, Qual.ADVANCES).isPresent()
                    && group(Nodes.owner(each)) == group(receiver));
  }

  /** The operands of which a stub says that the result is a view. */
  public Optional<List<Integer>> statedViews(ExecutableElement method) {
    return nearest(method, Qual.VIEW).flatMap(stub -> effects.operands(stub, Qual.VIEW, "value"));
  }

  /**
   * Whether the result may share state with an operand. A cursor is new and yet a view, whether or
   * not its stub says so.
   */
  public boolean mayView(ExecutableElement method, int operand) {
    return statedViews(method)
        .map(operands -> operands.contains(operand))
        .orElseGet(() -> !effects.isMarked(method, Qual.FRESH) || returnsCursor(method));
  }

  /** Whether the result may share state with any operand. */
  public boolean mayView(ExecutableElement method) {
    return IntStream.range(DeclaredEffects.RECEIVER, method.getParameters().size())
        .anyMatch(operand -> mayView(method, operand));
  }

  public boolean returnsCursor(ExecutableElement method) {
    return program
        .types()
        .erasedClass(Nodes.resultType(method))
        .filter(type -> group(type) == StateGroup.CURSOR)
        .isPresent();
  }

  /** All that a method puts in the array that it modifies, if a stub says. */
  public Optional<Stored> stored(ExecutableElement method) {
    return nearest(method, Qual.STORES)
        .flatMap(
            stub ->
                effects
                    .operands(stub, Qual.STORES, "value")
                    .flatMap(
                        values ->
                            effects
                                .operands(stub, Qual.STORES, "elementsOf")
                                .map(arrays -> new Stored(values, arrays))))
        .filter(
            stored ->
                !stored.values().contains(DeclaredEffects.RECEIVER)
                    && !stored.elementsOf().contains(DeclaredEffects.RECEIVER));
  }

  private Optional<Declaration> nearest(ExecutableElement method, String annotation) {
    return program
        .members()
        .withOverridden(method)
        .flatMap(each -> stub(each, annotation).stream())
        .findFirst();
  }

  private Optional<Declaration> stub(ExecutableElement method, String annotation) {
    return Optional.of(program.declarations().of(method))
        .filter(each -> each.isStub() && each.has(annotation));
  }
}
