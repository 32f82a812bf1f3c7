package dev.assay.lower;

import com.sun.source.tree.CompilationUnitTree;
import dev.assay.contract.DeclaredEffects;
import dev.assay.contract.Effect;
import dev.assay.core.ClassRules;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.effects.Footprint;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.source.Nodes;
import dev.assay.source.TreeSite;
import dev.assay.usage.Mentions;
import dev.assay.usage.TypeVariables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * What a call or a write may change, who may get hold of which objects, and what must hold first.
 */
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
  private final Code code;

  Frames(Body body) {
    this.body = body;
    this.world = body.world;
    this.code = body.code;
  }

  void unknownCode(TreeSite site) {
    settle(site);
    code.emit(new Statement.Forget(Frame.EVERYTHING));
    code.emit(new Statement.Raise(Statement.Likelihood.POSSIBLE, site));
  }

  /** A call that has no arguments and no contract. */
  void implicitCall(ExecutableElement method, TreeSite site) {
    Footprint footprint = world.effects.footprint(site.path(), method, List.of());
    if (body.isTotal) {
      new TotalCalls(new Invocation(body, method, site, method.getReturnType())).requireTotal();
    }
    if (footprint.runsUserCode()) {
      settle(site);
    }
    code.emit(new Statement.Forget(Frame.shared(symbols(footprint))));
    code.emit(new Statement.Raise(Statement.Likelihood.POSSIBLE, site));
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
        code.emit(new Statement.Forget(Frame.shared(fields::contains)));
      }
    }
  }

  /** A getter only reads its field, which must have been set. */
  void beforeGetter(Invocation call, Term read) {
    if (body.initialisation != null) {
      code.emit(Statement.Settle.atCall(call.site, Mentions.symbols(List.of(read))));
    }
  }

  /** The helper's own steps say what it changes and what escapes. */
  void beforeHelper(Invocation call, Arguments passed) {
    Mentions.View view = world.mentions.of(call.method);
    expose(
        call,
        passed,
        view,
        value -> view.isOpen() && (view.leaksReceiver() || !isReceiver(call, value)));
  }

  void call(Invocation call, Arguments passed, @Nullable Term made) {
    ExecutableElement method = call.method;
    boolean isDelegation = Nodes.isConstructor(method) && made == null;
    Footprint footprint = world.effects.footprint(call.site.path(), method, call.argumentTrees());
    Ghosts ghosts = new Ghosts(call, passed);
    boolean isLibrary = Nodes.isPlatform(method) || call.signature.isLibrary();
    boolean isOwn =
        world.sources.ownBody(method, body.type) != null
            || (call.isSuper
                && Nodes.topLevel(method).equals(Nodes.topLevel(body.type))
                && world.sources.body(method) != null);
    Mentions.View view = isOwn ? world.mentions.of(method) : Mentions.View.UNKNOWN;
    boolean isQuiet =
        !isOwn
            && !footprint.runsUserCode()
            && (isLibrary
                || (Nodes.isStatic(method)
                    && passed.passed().stream()
                        .allMatch(each -> world.writes.isInert(each.java()))));
    boolean keepsReceiver = isQuiet || ghosts.isTrusted() || !view.leaksReceiver();
    Predicate<Value> escapes =
        value -> escapes(call, passed, footprint, value, isQuiet, keepsReceiver);
    if (isQuiet) {
      operands(call, passed).stream().filter(escapes).forEach(value -> code.escape(value.term()));
      // The library may keep it, or call its equals, hashCode or compareTo.
      if (passed.written().stream().anyMatch(value -> value.term().equals(body.self))) {
        code.escape(body.self);
        settle(call.site);
      }
    } else {
      expose(call, passed, view, escapes);
    }
    for (int index : footprint.modified()) {
      Value changed = operand(call, passed, index);
      if (changed != null) {
        beforeChanging(changed);
      }
    }
    Statement.Raise raise =
        new Statement.Raise(
            mayFail(call) ? Statement.Likelihood.POSSIBLE : Statement.Likelihood.LATENT, call.site);
    // A library method that refuses its arguments has changed nothing yet.
    code.emit(isQuiet ? raise : new Statement.Raise(Statement.Likelihood.LATENT, call.site));
    boolean changes = forget(call, passed, footprint, view, ghosts, isDelegation);
    if (changes || !isQuiet) {
      code.emit(isQuiet ? new Statement.Raise(Statement.Likelihood.LATENT, call.site) : raise);
    }
    if (made != null && !staysPrivate(call, passed, view, isOwn)) {
      code.escape(made);
    } else if (isDelegation && !staysPrivate(call, passed, view, isOwn)) {
      code.emit(new Statement.Escape(body.self, Statement.Audience.SUPERCLASS));
    }
  }

  private boolean mayFail(Invocation call) {
    return !call.signature.isTotal()
        && !(call.signature.isLibrary()
            && world
                .contracts
                .effects(call.method)
                .filter(each -> !each.effects().contains(Effect.EXCEPTION))
                .isPresent());
  }

  private boolean staysPrivate(
      Invocation call, Arguments passed, Mentions.View view, boolean isOwn) {
    if (isOwn) {
      return !view.leaksReceiver() && (call.receiver == null || call.isSuper);
    }
    return Nodes.isPlatform(call.method)
        && (world.contracts.returnsFresh(call.method)
            || (passed.passed().isEmpty()
                && Nodes.className(Nodes.owner(call.method).asType()).startsWith("java.lang.")));
  }

  /** Hands the operands over, and settles what the callee could see. */
  private void expose(
      Invocation call, Arguments passed, Mentions.View view, Predicate<Value> escapes) {
    Initialisation initialisation = body.initialisation;
    boolean isOpen = seesInvariants(view);
    for (Value value : operands(call, passed)) {
      if (isReceiver(call, value)
          && value.term() == body.self
          && initialisation != null
          && !isOpen) {
        code.emit(new Statement.Escape(body.self, Statement.Audience.OWN_CLASS));
      } else if (escapes.test(value) || (value.term() == body.self && initialisation != null)) {
        code.escape(value.term());
      }
    }
    if (initialisation != null
        && initialisation.isStatic()
        && Nodes.topLevel(call.method).equals(Nodes.topLevel(body.type))) {
      code.emit(new Statement.Escape(ClassRules.STATICS, Statement.Audience.OWN_CLASS));
      if (view.equals(Mentions.View.UNKNOWN) && world.sources.body(call.method) != null) {
        code.emit(Statement.Settle.atCall(call.site, world.mentions.of(call.method).read()));
      }
    }
    boolean seesNewObject =
        initialisation != null
            && (initialisation.isStatic()
                || operands(call, passed).stream().anyMatch(value -> value.term() == body.self));
    if (initialisation != null && !view.read().isEmpty()) {
      Statement.Settle seen = Statement.Settle.atCall(call.site, view.read());
      code.emit(seesNewObject ? seen : seen.ifEscaped());
    }
    if (isOpen || view.isOpen()) {
      settle(call.site);
    }
  }

  /** An object under construction must be ready before it is put where others can find it. */
  void afterStoring(Value value, TreeSite site) {
    if (body.initialisation != null && value.term() == body.self) {
      settle(site);
    }
  }

  @SuppressWarnings("ReferenceEquality") // An argument may equal the receiver without being it.
  private static boolean isReceiver(Invocation call, Value value) {
    return value == call.receiver;
  }

  private void settle(TreeSite site) {
    code.emit(Statement.Settle.atCall(site, null));
  }

  boolean seesInvariants(Mentions.View view) {
    return view.leaksReceiver() || view.fields().stream().anyMatch(this::isConstrained);
  }

  private boolean isConstrained(Symbol symbol) {
    return world.vocabulary.element(symbol).orElse(null) instanceof VariableElement field
        && world
            .rulebook
            .rules(Nodes.owner(field), Nodes.isStatic(field), body.type)
            .constrains(symbol);
  }

  /** The objects that the callee is handed. A constructor's own is dealt with afterwards. */
  private static List<Value> operands(Invocation call, Arguments passed) {
    List<Value> operands = new ArrayList<>(passed.passed());
    if (call.receiver != null && !Nodes.isConstructor(call.method)) {
      operands.add(call.receiver);
    }
    return operands;
  }

  private static @Nullable Value operand(Invocation call, Arguments passed, int index) {
    return index == DeclaredEffects.RECEIVER ? call.receiver : passed.passed().get(index);
  }

  private boolean escapes(
      Invocation call,
      Arguments passed,
      Footprint footprint,
      Value value,
      boolean isQuiet,
      boolean keepsReceiver) {
    if (world.writes.isInert(value.java())) {
      return false;
    }
    ExecutableElement method = call.method;
    TypeMirror result = method.getReturnType();
    boolean mayGiveView =
        Nodes.isConstructor(method)
            ? !world.contracts.returnsFresh(method) && !Nodes.isString(Nodes.owner(method).asType())
            : !world.writes.isInert(result)
                && !call.givesFreshObject()
                && !world.contracts.returnsReceiver(method);
    if (isReceiver(call, value)) {
      boolean isSeen =
          world.sources.ownBody(method, body.type) != null
              && !world.mentions.of(method).leaksReceiver();
      return !keepsReceiver || (mayGiveView && !isSeen && result.getKind() != TypeKind.TYPEVAR);
    }
    int index = passed.passed().indexOf(value);
    boolean isOnlyWritten = footprint.modified().contains(index) && isQuiet;
    boolean isOnlyRead =
        world.contracts.effects(method).isPresent()
            && world.sources.ownBody(method, body.type) == null
            && world.writes.level(method, index, body.type) > 1;
    boolean isStored =
        TypeVariables.declaration(method.getParameters().get(index).asType()) != null;
    return !isQuiet || mayGiveView || isStored || !(isOnlyWritten || isOnlyRead);
  }

  /** Emits what the call changes, and tells whether that is anything. */
  private boolean forget(
      Invocation call,
      Arguments passed,
      Footprint footprint,
      Mentions.View view,
      Ghosts ghosts,
      boolean isDelegation) {
    Statement changes =
        code.capture(
            () -> {
              if (footprint.everything()
                  || footprint.libraryState()
                  || !footprint.fields().isEmpty()
                  || !footprint.elements().isEmpty()) {
                // These two may still count as private, though the callee is handed them.
                List<Term> handed =
                    operands(call, passed).stream()
                        .filter(value -> isReceiver(call, value) || value.term() == body.self)
                        .map(Value::term)
                        .toList();
                Set<Symbol> own =
                    call.receiver == null || footprint.everything()
                        ? Set.of()
                        : view.writtenOnReceiver();
                ghosts.forget(
                    new Frame(
                        symbols(footprint).and(symbol -> !own.contains(symbol)),
                        Frame.Reach.SHARED,
                        handed));
                if (call.receiver != null && !own.isEmpty()) {
                  code.emit(
                      new Statement.Forget(
                          new Frame(
                              own::contains, Frame.Reach.EXACT, List.of(call.receiver.term()))));
                }
              }
              for (int index : footprint.everything() ? List.<Integer>of() : footprint.modified()) {
                Value changed = operand(call, passed, index);
                if (changed != null && changed.isReference()) {
                  ghosts.forget(ownState(changed, call.method, index));
                }
              }
              ghosts.changeNamed();
              if (isDelegation) {
                code.emit(
                    new Statement.Forget(
                        new Frame(setByConstructor(call), Frame.Reach.EXACT, List.of(body.self))));
              }
            });
    code.emit(changes);
    return changes != Statement.Sequence.SKIP;
  }

  /**
   * A superclass's constructor leaves this class's fields alone, unless it is seen to let others
   * in.
   */
  private Predicate<Symbol> setByConstructor(Invocation call) {
    Set<Symbol> own =
        ElementFilter.fieldsIn(body.type.getEnclosedElements()).stream()
            .map(world.vocabulary::field)
            .collect(Collectors.toSet());
    boolean isSuper = call.isSuper;
    return symbol -> symbol.storage() != Symbol.Storage.NONE && !(isSuper && own.contains(symbol));
  }

  private Predicate<Symbol> symbols(Footprint footprint) {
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
  private Frame ownState(Value changed, ExecutableElement method, int index) {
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
        code.emit(new Statement.Touch(holder.object(), rules));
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
          new Statement.Forget(
              Frame.shared(
                  symbol ->
                      symbol.storage() == Symbol.Storage.MODEL
                          && observers.contains(ownerOf(symbol)))));
    }
  }
}
