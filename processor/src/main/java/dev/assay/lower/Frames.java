package dev.assay.lower;

import com.sun.source.tree.CompilationUnitTree;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.core.ClassRules;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.summary.model.Footprint;
import dev.assay.summary.usage.Mentions;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;

/** What a call or a write may change. */
final class Frames {
  /** The owners of the state that collections, their views and their iterators share. */
  private static final List<String> COLLECTIONS =
      List.of("java.lang.Iterable", "java.util.Map", "java.util.Iterator", "java.util.Enumeration");

  private static final List<String> NOT_COLLECTIONS =
      Stream.of(
              "regex.",
              "BitSet",
              "Random",
              "Scanner",
              "String",
              "Calendar",
              "Date",
              "concurrent.atomic.")
          .map(name -> "java.util." + name)
          .toList();
  private static final Set<String> ADVANCING = Set.of("next", "previous", "nextElement");

  private final Body body;
  private final Lowering world;
  private final IrBuilder code;

  Frames(Body body) {
    this.body = body;
    this.world = body.world;
    this.code = body.code;
  }

  /** This may be the first use of a member's class, which then runs its static initialisers. */
  void beforeUsing(Element member, CompilationUnitTree file) {
    TypeElement type = Nodes.owner(member);
    if ((Nodes.isStatic(member) || Nodes.isConstructor(member)) && !type.equals(body.type)) {
      Set<Symbol> fields =
          world.staticWrites.of(type, file).stream()
              .map(world.vocabulary::field)
              .collect(Collectors.toSet());
      if (!fields.isEmpty()) {
        code.emit(new Statement.Havoc(Frame.shared(fields::contains)));
      }
    }
  }

  /** The symbols that a call with this footprint may change on objects other than its operands. */
  Predicate<Symbol> symbols(Footprint footprint) {
    if (footprint.everything()) {
      return Frame::isMutable;
    }
    Set<String> observers = new HashSet<>();
    for (Symbol symbol : footprint.fields()) {
      world
          .vocabulary
          .element(symbol)
          .ifPresent(field -> observers.addAll(world.members.libraryAncestors(Nodes.owner(field))));
    }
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

  /**
   * An array changes alone. A library object may be a view of others of its kind, or of an array.
   */
  Frame ownState(Value changed, ExecutableElement method, int index) {
    TypeElement type = Nodes.classOf(world.members.erasure(changed.java()));
    if (type == null || Nodes.className(type.asType()).equals("java.lang.Object")) {
      Domain own =
          changed.java() instanceof ArrayType array ? body.domain(array.getComponentType()) : null;
      return new Frame(
          symbol ->
              symbol.storage() == Symbol.Storage.ELEMENT && (own == null || own == symbol.domain()),
          Frame.Reach.EXACT,
          List.of(changed.term()));
    }
    boolean isCollection =
        COLLECTIONS.stream()
            .anyMatch(name -> world.shapes.inherits(type, world.members.platform(name)));
    boolean onlyAdvances =
        isCollection
            && index == DeclaredEffects.RECEIVER
            && ADVANCING.contains(method.getSimpleName().toString());
    Set<String> ancestors = world.members.libraryAncestors(type);
    Predicate<Symbol> symbols =
        symbol ->
            switch (symbol.storage()) {
              case MODEL, GHOST ->
                  ancestors.contains(ownerOf(symbol))
                      || (onlyAdvances
                          ? Frame.isOfIterator(symbol)
                          : isCollection == isOfCollections(symbol));
              case ELEMENT ->
                  isCollection == (symbol.domain() == Domain.REFERENCE) && !onlyAdvances;
              default -> false;
            };
    return new Frame(symbols, Frame.Reach.VIEWS, List.of(changed.term()));
  }

  private static boolean isOfCollections(Symbol symbol) {
    return symbol.key().startsWith("java.util.")
        && NOT_COLLECTIONS.stream().noneMatch(symbol.key()::startsWith);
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

  /** An invariant may speak of the contents of the array or collection that a field holds. */
  void beforeChanging(Value container) {
    Value.Holder holder = container.holder();
    if (holder != null && !Nodes.isStatic(holder.field())) {
      ClassRules rules = world.rulebook.rules(Nodes.owner(holder.field()), false, body.type);
      List<Term> conditions = rules.invariants().stream().map(ClassRules.Rule::condition).toList();
      if (rules.constrains(world.vocabulary.field(holder.field()))
          && Mentions.symbols(conditions).stream()
              .anyMatch(
                  symbol -> Frame.isMutable(symbol) && symbol.storage() != Symbol.Storage.FIELD)) {
        code.emit(new Statement.Unpack(holder.object(), rules));
      }
    }
  }

  /**
   * A class that implements a library type keeps that type's state, such as its size, in fields.
   */
  void afterWriteTo(TypeElement type) {
    Set<String> observers = world.members.libraryAncestors(type);
    if (!observers.isEmpty()) {
      code.emit(
          new Statement.Havoc(
              Frame.shared(
                  symbol ->
                      symbol.storage() == Symbol.Storage.MODEL
                          && observers.contains(ownerOf(symbol)))));
    }
  }
}
