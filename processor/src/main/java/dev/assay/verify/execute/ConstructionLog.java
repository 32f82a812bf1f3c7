package dev.assay.verify.execute;

import dev.assay.core.ClassRules;
import dev.assay.core.Statement.Audience;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The moments at which a constructor or a static initialiser lets other code see its fields. */
public final class ConstructionLog {
  private final String rules;
  private final Map<Symbol, Term> onWrite;
  private final List<Moment> moments = new ArrayList<>();

  /** Who can see the fields. */
  public enum Seen {
    /** Only methods of their own class, which keep no reference. */
    BY_OWN_CLASS,
    /** Any code, for the object has escaped. */
    EARLY,
    AT_EXIT
  }

  public record Moment(Seen seen, Set<Symbol> fields, HornClause clause) {}

  /**
   * @param onWrite the fields to watch, each with a fact to assume when it has just been set
   */
  public ConstructionLog(ClassRules rules, Map<Symbol, Term> onWrite) {
    this.rules = rules.name();
    this.onWrite = onWrite;
  }

  public List<Moment> moments() {
    return moments;
  }

  boolean follows(ClassRules candidate) {
    return candidate.name().equals(rules);
  }

  void written(Machine machine, State.Unpacked made, Symbol field) {
    Term fact = onWrite.get(field);
    if (fact != null && machine.isVerifying()) {
      machine.state.assume(
          machine.evaluator.evaluate(fact, Map.of(made.rules().self(), made.object())));
      if (machine.state.audience == Audience.ANYONE) {
        add(machine, made, Seen.EARLY, onWrite.keySet());
      }
    }
  }

  void escaped(Machine machine, State.Unpacked made, Audience audience) {
    if (audience == Audience.ANYONE) {
      add(machine, made, Seen.EARLY, onWrite.keySet());
    } else if (!made.object().equals(ClassRules.STATICS)) {
      add(machine, made, Seen.BY_OWN_CLASS, onWrite.keySet());
    }
  }

  /** Code that a static initialiser runs, or leaves for later, may read these fields. */
  void observed(Machine machine, State.Unpacked made, Set<Symbol> fields) {
    if (made.object().equals(ClassRules.STATICS)
        && !Collections.disjoint(fields, onWrite.keySet())) {
      add(machine, made, Seen.BY_OWN_CLASS, fields);
    }
  }

  void finished(Machine machine, State.Unpacked made) {
    if (machine.isVerifying()) {
      add(machine, made, Seen.AT_EXIT, onWrite.keySet());
    }
  }

  private void add(Machine machine, State.Unpacked made, Seen seen, Set<Symbol> fields) {
    if (!machine.state.isDead) {
      HornClause clause = machine.state.clause(Map.of(made.rules().self(), made.object()), 0);
      moments.add(new Moment(seen, fields, clause));
    }
  }
}
