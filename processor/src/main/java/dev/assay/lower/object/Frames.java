package dev.assay.lower.object;

import dev.assay.contract.check.SharedState;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.core.Frame;
import dev.assay.core.SymbolSet;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import dev.assay.summary.model.Footprint;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;

/** What a call or a write may change. */
public record Frames(Body body) {

  /** The symbols that a call with this footprint may change on objects other than its operands. */
  public Predicate<Symbol> symbols(Footprint footprint) {
    return footprint.everything()
        ? SymbolSet.MUTABLE
        : new SymbolSet.Written(
            footprint.fields(),
            footprint.elements(),
            footprint.libraryState(),
            footprint.observers());
  }

  /** What a write to an operand changes: an array itself, a library object also its views. */
  public Frame ownState(
      Value changed,
      ExecutableElement method,
      int index,
      Function<StateGroup, Set<String>> viewsAcross) {
    TypeElement type = Nodes.classOf(body.java.types().erasure(changed.java()));
    if (type == null || Nodes.isObject(type)) {
      Set<Domain> domains =
          changed.java() instanceof ArrayType array
              ? Set.of(body.domain(array.getComponentType()))
              : Set.of(Domain.values());
      SymbolSet elements = new SymbolSet.Written(Set.of(), domains, false, Set.of());
      return new Frame(elements, Frame.Reach.EXACT, List.of(changed.term()));
    }
    SharedState sharing = body.contracts.sharing();
    StateGroup group = sharing.group(type);
    boolean onlyAdvances = index == DeclaredEffects.RECEIVER && sharing.onlyAdvances(method, type);
    Set<StateGroup> views =
        Stream.of(StateGroup.values())
            .filter(
                other ->
                    (group == StateGroup.CURSOR && other == StateGroup.DATA_CURSOR)
                        || (onlyAdvances
                            ? group == StateGroup.CURSOR && other == group
                            : group.overlaps(other)))
            .collect(Collectors.toSet());
    Set<String> ancestors = new HashSet<>(body.java.types().libraryAncestors(type));
    if (!onlyAdvances) {
      ancestors.addAll(viewsAcross.apply(group));
    }
    SymbolSet symbols = new SymbolSet.OwnState(ancestors, views);
    return new Frame(symbols, Frame.Reach.VIEWS, List.of(changed.term()));
  }

  /** In a subtype of a library type, a field write may change observers such as the size. */
  void afterWriteTo(TypeElement type) {
    afterWriteTo(type, Set.of());
  }

  /** The same for a field that the observers of other objects read too. */
  void afterWriteTo(TypeElement type, Set<String> ofOtherObjects) {
    Set<String> observers = new HashSet<>(body.java.types().libraryAncestors(type));
    observers.addAll(ofOtherObjects);
    if (!observers.isEmpty()) {
      body.code.havoc(Frame.shared(new SymbolSet.Written(Set.of(), Set.of(), false, observers)));
    }
  }
}
