package dev.assay.lower.object;

import dev.assay.contract.check.SharedState;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.core.Frame;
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
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;

/** What a call or a write may change. */
public record Frames(Body body) {

  /** The symbols that a call with this footprint may change on objects other than its operands. */
  public Predicate<Symbol> symbols(Footprint footprint) {
    if (footprint.everything()) {
      return Frame::isMutable;
    }
    Set<String> observers = footprint.observers();
    return symbol ->
        switch (symbol.storage()) {
          case FIELD -> footprint.fields().contains(symbol);
          case ELEMENT ->
              footprint.elements().contains(symbol.domain()) || footprint.libraryState();
          case MODEL -> footprint.libraryState() || observers.contains(ownerOf(symbol));
          case GHOST -> footprint.libraryState();
          default -> false;
        };
  }

  /** What a write to an operand changes: an array itself, a library object also its views. */
  public Frame ownState(
      Value changed,
      ExecutableElement method,
      int index,
      Function<StateGroup, Set<String>> viewsAcross) {
    TypeElement type = Nodes.classOf(body.java.types().erasure(changed.java()));
    if (type == null || Nodes.isObject(type)) {
      Domain own =
          changed.java() instanceof ArrayType array ? body.domain(array.getComponentType()) : null;
      Predicate<Symbol> elements =
          symbol ->
              symbol.storage() == Symbol.Storage.ELEMENT && (own == null || own == symbol.domain());
      return new Frame(elements, Frame.Reach.EXACT, List.of(changed.term()));
    }
    SharedState sharing = body.contracts.sharing();
    StateGroup group = sharing.group(type);
    boolean onlyAdvances = index == DeclaredEffects.RECEIVER && sharing.onlyAdvances(method, type);
    Predicate<Symbol> isOfView =
        symbol ->
            (group == StateGroup.CURSOR && symbol.group() == StateGroup.DATA_CURSOR)
                || (onlyAdvances
                    ? group == StateGroup.CURSOR && Frame.isOfCursor(symbol)
                    : group.overlaps(symbol.group()));
    Set<String> ancestors = new HashSet<>(body.java.types().libraryAncestors(type));
    if (!onlyAdvances) {
      ancestors.addAll(viewsAcross.apply(group));
    }
    Predicate<Symbol> symbols =
        symbol ->
            switch (symbol.storage()) {
              case MODEL, GHOST -> ancestors.contains(ownerOf(symbol)) || isOfView.test(symbol);
              case ELEMENT -> isOfView.test(symbol);
              default -> false;
            };
    return new Frame(symbols, Frame.Reach.VIEWS, List.of(changed.term()));
  }

  private static String ownerOf(Symbol symbol) {
    String key = symbol.key();
    int parameters = key.indexOf('(');
    int end =
        key.indexOf('#') >= 0
            ? key.indexOf('#')
            : key.lastIndexOf('.', parameters < 0 ? key.length() : parameters);
    return key.substring(0, Math.max(0, end));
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
      Predicate<Symbol> isModel = symbol -> symbol.storage() == Symbol.Storage.MODEL;
      body.code.havoc(Frame.shared(isModel.and(symbol -> observers.contains(ownerOf(symbol)))));
    }
  }
}
