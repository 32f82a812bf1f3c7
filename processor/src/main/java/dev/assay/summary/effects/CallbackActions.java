package dev.assay.summary.effects;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.logic.Symbol;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Fixpoint;
import dev.assay.summary.model.HeapLocation;
import dev.assay.summary.model.Origin;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * What the code that the library calls back does, as one file sees it.
 *
 * <p>An override counts in full if it is in that file, or the static type names its class. Any
 * other is taken to keep its stub, apart from the fields that it assigns: otherwise one decorator
 * anywhere would turn every call through its interface into unknown code.
 */
final class CallbackActions {
  private final EffectInference inference;
  private final Observers observers;
  private final Map<List<Object>, Set<Action>> resolved = new HashMap<>();
  private final Map<Tree, Set<Element>> namedClasses = new HashMap<>();
  private final Map<Callees.Group, Direct> direct = new HashMap<>();
  private final Fixpoint<Callees.Group, BitSet> assigned =
      new Fixpoint<>(new BitSet(), this::findAssigned);

  /** The assigned fields, numbered as they are met, and the top-level class of each. */
  private final Map<Symbol, Integer> numbers = new HashMap<>();

  private final List<Map.Entry<Symbol, Element>> fields = new ArrayList<>();

  /** The fields that a group assigns, apart from what the library calls back for it in turn. */
  private record Direct(BitSet fields, Set<Callees.Group> inner) {}

  CallbackActions(EffectInference inference, Observers observers) {
    this.inference = inference;
    this.observers = observers;
  }

  /** What the callbacks among some actions do. */
  Set<Action> of(Collection<Action> actions, TreePath site) {
    CompilationUnitTree file = site.getCompilationUnit();
    Set<Action> found = new LinkedHashSet<>();
    for (Action action : actions) {
      if (action instanceof Callees callees) {
        found.addAll(
            resolved.computeIfAbsent(List.of(callees, file), unused -> resolve(callees, file)));
      }
    }
    return found;
  }

  /** Drops what is kept for each file. */
  void trim() {
    resolved.clear();
    namedClasses.clear();
  }

  private Set<Action> resolve(Callees start, CompilationUnitTree file) {
    Set<Action> found = new LinkedHashSet<>();
    Set<Callees> seen = new HashSet<>(Set.of(start));
    Deque<Callees> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      Callees callees = pending.remove();
      for (Action action : nearActions(callees.group(), file)) {
        if (action instanceof Callees inner) {
          Callees next = callees.isReadOnly() ? inner.readOnly() : inner;
          if (seen.add(next)) {
            pending.add(next);
          }
        } else if (!callees.isReadOnly() || action.effect().isEmpty()) {
          found.addAll(asCalledBack(action));
        }
      }
    }
    if (!start.isReadOnly()) {
      // A file can have facts only about the fields of classes whose members it uses.
      Set<Element> used = namedClasses.computeIfAbsent(file, unused -> usedClasses(file));
      assigned.get(start.group()).stream()
          .mapToObj(fields::get)
          .filter(field -> used.contains(field.getValue()))
          .forEach(
              field ->
                  found.add(
                      new Action.Write(Origin.ELSEWHERE, new HeapLocation.Field(field.getKey()))));
    }
    return found;
  }

  private List<Action> nearActions(Callees.Group group, CompilationUnitTree file) {
    Stream<Behaviour> near =
        group.sight == Callees.Sight.EVERYWHERE
            ? inference.behaviours(group).stream()
            : group.code.stream()
                .filter(
                    code ->
                        group.sight == Callees.Sight.SAME_FILE && code.getCompilationUnit() == file)
                .map(inference::calledBack);
    return near.flatMap(code -> inference.summaries.of(code).stream())
        .filter(action -> !(action instanceof CallbackQuestion))
        .toList();
  }

  /** Nothing is known of the receiver and the arguments that the library passes. */
  private List<Action> asCalledBack(Action action) {
    if (action instanceof Action.Write write) {
      // A stub says what becomes of the observers of the override's receiver, and of no other
      // object.
      boolean changesObserver =
          write.root() != Origin.RECEIVER
              && write.place() instanceof HeapLocation.Field field
              && observers.isShownByHolder(field.symbol());
      return changesObserver
          ? List.of(
              write.on(Origin.ELSEWHERE), new Action.Write(Origin.ELSEWHERE, HeapLocation.HIDDEN))
          : List.of(write.on(Origin.ELSEWHERE));
    }
    return action instanceof Action.Observe ? List.of() : ExposureSteps.offSelf(action);
  }

  private BitSet findAssigned(Callees.Group group) {
    Direct own = direct.computeIfAbsent(group, this::findDirect);
    BitSet all = (BitSet) own.fields().clone();
    own.inner().forEach(inner -> all.or(assigned.get(inner)));
    return all;
  }

  private Direct findDirect(Callees.Group group) {
    Direct found = new Direct(new BitSet(), new LinkedHashSet<>());
    for (Behaviour code : inference.behaviours(group)) {
      for (Action action : inference.summaries.of(code)) {
        if (action instanceof Action.Write write
            && write.place() instanceof HeapLocation.Field field) {
          found.fields().set(numbers.computeIfAbsent(field.symbol(), this::number));
        } else if (action instanceof Callees inner && !inner.isReadOnly()) {
          found.inner().add(inner.group());
        }
      }
    }
    return found;
  }

  private int number(Symbol field) {
    Element declared = inference.program.contracts().vocabulary().element(field).orElseThrow();
    fields.add(Map.entry(field, Nodes.topLevel(declared)));
    return fields.size() - 1;
  }

  private Set<Element> usedClasses(CompilationUnitTree file) {
    Set<TypeElement> owners = new HashSet<>();
    for (Tree type : file.getTypeDecls()) {
      for (Tree tree : Nodes.subtrees(type)) {
        Element member = Nodes.field(tree) != null ? Nodes.field(tree) : Nodes.callee(tree);
        if (member != null) {
          owners.add(Nodes.owner(member));
        }
      }
    }
    return owners.stream()
        .flatMap(owner -> inference.program.types().ancestors(owner).stream())
        .map(Nodes::topLevel)
        .collect(Collectors.toSet());
  }
}
