package dev.assay.lower.call;

import dev.assay.contract.model.Refinement;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.logic.Witnesses;
import dev.assay.lower.body.Flows;
import dev.assay.typesystem.Inferred;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The strongest postcondition of some steps that ended normally, as a refinement of one of their
 * values. The other unknowns become Skolem functions of that value, so the result can be assumed
 * but not proved. Of a loop or a {@code try}, nothing is known.
 */
final class StrongestPost {
  /** Longer code gives no facts, since each later stage would repeat them. */
  private static final int MOST_STATEMENTS = 600;

  private final IntSupplier serials;
  private final Variable subject;
  private final List<Term> facts = new ArrayList<>();
  private final Map<Statement.Label, Term> jumps = new HashMap<>();
  private Map<Term, Term> values = new HashMap<>();
  private Term isReached = Terms.TRUE;

  /** A read of mutable state is kept as such only if no write can follow it. */
  private int writesAhead;

  private StrongestPost(IntSupplier serials, Variable subject, int writesAhead) {
    this.serials = serials;
    this.subject = subject;
    this.writesAhead = writesAhead;
    values.put(subject, subject);
  }

  /**
   * That the steps ran and the conclusion then held, in terms that no write can change. The subject
   * may be a variable of the run, which then stands for itself.
   */
  static List<Refinement> lasting(
      IntSupplier serials, Variable subject, Statement steps, Term conclusion) {
    return new StrongestPost(serials, subject, Integer.MAX_VALUE).refinement(steps, conclusion);
  }

  /** The same, of the heap that the steps leave; nothing if that says no more. */
  static List<Refinement> current(
      IntSupplier serials, Variable subject, Statement steps, Term conclusion) {
    int[] writes = {0};
    steps.forEach(step -> writes[0] += isWrite(step) ? 1 : 0);
    return new StrongestPost(serials, subject, writes[0])
        .refinement(steps, conclusion).stream()
            .filter(each -> !Flows.isStable(each.condition()))
            .toList();
  }

  static boolean isWrite(Statement step) {
    return step instanceof Statement.Write
        || step instanceof Statement.Havoc
        || step instanceof Statement.Fill
        || step instanceof Statement.Reset;
  }

  private List<Refinement> refinement(Statement steps, Term conclusion) {
    if (steps.size(step -> false) > MOST_STATEMENTS) {
      return List.of();
    }
    follow(steps);
    // Code that never returns may leave its result unbound.
    facts.add(Terms.and(isReached, value(conclusion)));
    Term all = Terms.and(facts);
    return List.of(
        Inferred.of(subject.domain(), value -> Traversal.substitute(all, Map.of(subject, value))));
  }

  private void follow(Statement step) {
    if (step instanceof Statement.Sequence sequence) {
      sequence.children().forEach(this::follow);
    } else if (step instanceof Statement.If branch) {
      branch(branch);
    } else if (step instanceof Statement.Block block) {
      follow(block.body());
      isReached = Terms.or(isReached, jumps.getOrDefault(block.label(), Terms.FALSE));
      jumps.remove(block.label());
    } else if (step instanceof Statement.Jump jump) {
      // What runs on arrival only checks the function's own contract.
      jumps.merge(jump.label(), isReached, Terms::or);
      isReached = Terms.FALSE;
    } else if (step instanceof Statement.Inline inline) {
      helper(inline);
    } else if (!step.children().isEmpty()) {
      skip(step);
    } else if (step instanceof Statement.Assume assume) {
      facts.add(Terms.implies(isReached, value(assume.condition())));
    } else if (step instanceof Statement.RuntimeCheck survive) {
      facts.add(Terms.implies(isReached, value(survive.condition())));
    } else if (step instanceof Statement.Raise raise
        && raise.likelihood() == Statement.Likelihood.CERTAIN) {
      facts.add(Terms.not(isReached));
    } else if (isWrite(step)) {
      writesAhead--;
    } else {
      bind(step);
    }
  }

  private void bind(Statement step) {
    if (step instanceof Statement.Let let) {
      values.put(let.target(), value(let.value()));
    } else if (step instanceof Statement.Assign assign) {
      assign(assign.target(), value(assign.value()));
    } else if (step instanceof Statement.Arithmetic arithmetic) {
      values.put(
          arithmetic.target(),
          Terms.convert(value(arithmetic.exact()), arithmetic.target().domain()));
    } else {
      Variable unknown = target(step);
      if (unknown != null && !unknown.equals(subject)) {
        values.put(unknown, witness(unknown.domain()));
      }
    }
  }

  private void assign(Variable variable, Term value) {
    values.merge(variable, value, (before, after) -> Terms.choose(isReached, after, before));
  }

  private void branch(Statement.If branch) {
    Term before = isReached;
    Term condition = value(branch.condition());
    Term taken = Terms.and(before, condition);
    Term other = Terms.and(before, Terms.not(condition));
    isReached = taken;
    follow(branch.then());
    Term afterThen = isReached;
    isReached = other;
    follow(branch.otherwise());
    isReached =
        afterThen.equals(taken) && isReached.equals(other)
            ? before
            : Terms.or(afterThen, isReached);
  }

  /** The code may set its variables to anything, and leave by any of its ways. */
  private void skip(Statement code) {
    code.forEach(
        step -> {
          Variable variable = target(step);
          if (variable != null) {
            assign(variable, witness(variable.domain()));
          } else if (step instanceof Statement.Jump jump) {
            jumps.merge(jump.label(), Terms.and(isReached, witness(Domain.BOOLEAN)), Terms::or);
          } else if (isWrite(step)) {
            writesAhead--;
          }
        });
    isReached = Terms.and(isReached, witness(Domain.BOOLEAN));
  }

  private void helper(Statement.Inline inline) {
    Map<Term, Term> own = new HashMap<>();
    for (int i = 0; i < inline.arguments().size(); i++) {
      own.put(inline.callee().parameters().get(i), value(inline.arguments().get(i)));
    }
    Map<Term, Term> outer = values;
    Map<Statement.Label, Term> pending = new HashMap<>(jumps);
    Term before = isReached;
    values = own;
    jumps.clear();
    follow(inline.callee().body());
    facts.add(Terms.implies(before, isReached));
    Term result = own.get(inline.callee().result());
    values = outer;
    jumps.clear();
    jumps.putAll(pending);
    isReached = before;
    values.put(inline.target(), result != null ? result : witness(inline.target().domain()));
  }

  private static @Nullable Variable target(Statement step) {
    if (step instanceof Statement.Let let) {
      return let.target();
    } else if (step instanceof Statement.Assign assign) {
      return assign.target();
    } else if (step instanceof Statement.Arithmetic arithmetic) {
      return arithmetic.target();
    } else if (step instanceof Statement.Choose choose) {
      return choose.target();
    } else if (step instanceof Statement.Allocate allocate) {
      return allocate.target();
    }
    return step instanceof Statement.Inline inline ? inline.target() : null;
  }

  private Term value(Term term) {
    return Traversal.rewrite(
        term,
        part ->
            part instanceof Application read && isOutdated(read.symbol())
                ? witness(read.symbol().domain())
                : Terms.is(part, Op.OLD)
                        || (Terms.is(part, Op.FORALL) && Traversal.any(part, this::isOutdated))
                    ? witness(Domain.of(part.sort()))
                    : values.get(part));
  }

  /**
   * Under a quantifier such a term has a value for each index, so no one witness can replace it.
   */
  private boolean isOutdated(Term part) {
    return Terms.is(part, Op.OLD)
        || (part instanceof Application read && isOutdated(read.symbol()));
  }

  private boolean isOutdated(Symbol read) {
    return read.storage() == Symbol.Storage.VOLATILE || (Frame.isMutable(read) && writesAhead > 0);
  }

  private Term witness(Domain domain) {
    return Terms.apply(Witnesses.named(String.valueOf(serials.getAsInt()), domain), subject);
  }
}
