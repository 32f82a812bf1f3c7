package dev.assay.lower.call;

import dev.assay.contract.check.Vocabulary;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.core.SymbolSet;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.GhostChanges;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.type.ArrayType;

/** A method of a ghost's type changes only the ghosts that its postconditions name. */
final class GhostFrames {
  private final Invocation call;
  private final Body body;
  private final Arguments passed;

  private final GhostChanges changes;
  private final Set<Symbol> kept;

  GhostFrames(Invocation call, Arguments passed) {
    this.call = call;
    this.body = call.body;
    this.passed = passed;
    this.changes = new GhostChanges(body);
    this.kept = Set.copyOf(changes.framedBy(call.method));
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
    if (!reachesOthers()
        && kept.stream().noneMatch(ghost -> changes.changesOthers(call.method, ghost))) {
      Predicate<Symbol> changed = SymbolSet.except(frame.symbols(), kept);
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
    for (Application read : GhostChanges.named(call.signature)) {
      Term object = passed.values.get(read.argument(0));
      boolean isNew =
          read.argument(0).equals(call.signature.result().variable())
              || (read.argument(0) == Vocabulary.THIS && call.receiver == null);
      if (object != null && !isNew && !changes.onlyObserves(call.method)) {
        body.code.havoc(new SymbolSet.Listed(Set.of(read.symbol())), object);
      }
    }
  }
}
