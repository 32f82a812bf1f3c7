package dev.assay.lower.call;

import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.EffectKind;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.lower.body.Body;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;

/** A method of a ghost's type changes only the ghosts that its postconditions name. */
final class GhostFrames {
  private final Invocation call;
  private final Body body;
  private final Arguments passed;

  private final Set<Symbol> kept = new HashSet<>();

  GhostFrames(Invocation call, Arguments passed) {
    this.call = call;
    this.body = call.body;
    this.passed = passed;

    if (call.receiver != null && !Nodes.isConstructor(call.method)) {
      for (Symbol ghost : body.contracts.ghosts(call.owner)) {

        Stream<ExecutableElement> declarations = body.java.members().withOverridden(call.method);
        if (declarations.anyMatch(each -> isDeclaredWith(each, ghost))) {
          kept.add(ghost);
        }
      }
    }
  }

  /** The ghost's own type, and the interfaces that extend its protocol. */
  private boolean isDeclaredWith(ExecutableElement method, Symbol ghost) {
    TypeElement owner = Nodes.owner(method);
    boolean isOwner = owner.equals(body.vocabulary.element(ghost).orElseThrow());
    return body.contracts.ghosts(owner).contains(ghost)
        && (isOwner || method.getModifiers().contains(Modifier.ABSTRACT));
  }

  /** Whether the call is one of a protocol, and is handed nothing that could keep the object. */
  boolean isTrusted() {
    return !kept.isEmpty() && !reachesOthers();
  }

  private boolean reachesOthers() {
    return passed.actuals.stream()
        .anyMatch(
            value ->
                !call.isInert(value.java())
                    && !(value.java() instanceof ArrayType array
                        && array.getComponentType().getKind().isPrimitive()));
  }

  void forget(Frame frame) {
    if (!reachesOthers()) {
      Predicate<Symbol> changed = frame.symbols().and(Predicate.not(Set.copyOf(kept)::contains));
      body.code.havoc(new Frame(changed, frame.reach(), frame.objects()));
      return;
    }
    Map<Application, Term> own = new LinkedHashMap<>();
    for (Symbol ghost : kept.stream().sorted(Comparator.comparing(Symbol::key)).toList()) {
      Application place =
          (Application) Terms.apply(ghost, Objects.requireNonNull(call.receiver).term());
      own.put(place, body.code.let(place));
    }
    body.code.havoc(frame);
    own.forEach((place, value) -> body.code.emit(new Statement.Write(place, value)));
  }

  void changeNamed() {
    for (Clause clause : call.signature.ensures()) {
      Set<Application> named = new LinkedHashSet<>();
      Traversal.rewrite(
          clause.condition(),
          part -> {
            if (part instanceof Application read
                && read.symbol().storage() == Symbol.Storage.GHOST) {
              named.add(read);
            }
            return Terms.is(part, Op.OLD) ? part : null;
          });
      for (Application read : named) {
        Term object = passed.values.get(read.argument(0));
        boolean isNew =
            read.argument(0).equals(call.signature.result().variable())
                || (read.argument(0) == Vocabulary.THIS && call.receiver == null);
        if (object != null && !isNew && !isOnlyObserved()) {
          body.code.havoc(read.symbol()::equals, object);
        }
      }
    }
  }

  /** A pure method that names a ghost, as in {@code result == open}, only tells its value. */
  private boolean isOnlyObserved() {
    return call.isDeclaredFreeOf(EffectKind.STATE)
        && call.signature.ensures().stream()
            .allMatch(
                each -> Traversal.mentions(each.condition(), call.signature.result().variable()));
  }
}
