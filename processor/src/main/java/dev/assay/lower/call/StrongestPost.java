package dev.assay.lower.call;

import dev.assay.contract.model.Refinement;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.typesystem.Inferred;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/**
 * The strongest postcondition of straight-line code, as a refinement of one of its values. The
 * other unknowns become Skolem functions of that value, so the result can be assumed but not
 * proved.
 */
final class StrongestPost {
  private final IntSupplier serials;
  private final Variable subject;
  private final Map<Term, Term> values = new HashMap<>();
  private final List<Term> facts = new ArrayList<>();

  /** The subject may be a variable of the run, which then stands for itself. */
  StrongestPost(IntSupplier serials, Variable subject) {
    this.serials = serials;
    this.subject = subject;
    values.put(subject, subject);
  }

  /** That the steps ran and the conclusion then held; nothing if they loop, jump or assign. */
  List<Refinement> refinement(Statement steps, Term conclusion) {
    if (!follow(steps, Terms.TRUE)) {
      return List.of();
    }
    facts.add(value(conclusion));
    return List.of(
        Inferred.of(
            subject.domain(),
            value -> Traversal.substitute(Terms.and(facts), Map.of(subject, value))));
  }

  private boolean follow(Statement step, Term isReached) {
    if (step instanceof Statement.Sequence sequence) {
      return sequence.children().stream().allMatch(each -> follow(each, isReached));
    } else if (step instanceof Statement.If branch) {
      Term condition = value(branch.condition());
      return follow(branch.then(), Terms.and(isReached, condition))
          && follow(branch.otherwise(), Terms.and(isReached, Terms.not(condition)));
    } else if (step instanceof Statement.Let let) {
      values.put(let.target(), value(let.value()));
    } else if (step instanceof Statement.Arithmetic arithmetic) {
      values.put(
          arithmetic.target(),
          Terms.convert(value(arithmetic.exact()), arithmetic.target().domain()));
    } else if (step instanceof Statement.Choose choose) {
      values.computeIfAbsent(choose.target(), unused -> witness(choose.target().domain()));
    } else if (step instanceof Statement.Allocate allocate) {
      values.put(allocate.target(), witness(Domain.REFERENCE));
    } else if (step instanceof Statement.Inline inline) {
      values.put(inline.target(), witness(inline.target().domain()));
      return helper(inline, isReached);
    } else if (step instanceof Statement.Assume assume) {
      facts.add(Terms.implies(isReached, value(assume.condition())));
    } else if (step instanceof Statement.RuntimeCheck survive) {
      facts.add(Terms.implies(isReached, value(survive.condition())));
    }
    return step.children().isEmpty()
        && !(step instanceof Statement.Assign || step instanceof Statement.Jump);
  }

  /** A helper that is one expression counts as that expression. */
  private boolean helper(Statement.Inline inline, Term isReached) {
    List<Statement> flat = new ArrayList<>();
    flatten(inline.callee().body(), flat, true);
    Map<Term, Term> outer = new HashMap<>(values);
    List<Term> arguments = inline.arguments().stream().map(this::value).toList();
    for (int i = 0; i < arguments.size(); i++) {
      values.put(inline.callee().parameters().get(i), arguments.get(i));
    }
    int known = facts.size();
    for (Statement step : flat) {
      if (step instanceof Statement.Assign result && result.target() == inline.callee().result()) {
        outer.put(inline.target(), value(result.value()));
        break;
      } else if (!follow(step, isReached)) {
        facts.subList(known, facts.size()).clear();
        break;
      }
    }
    values.clear();
    values.putAll(outer);
    return true;
  }

  /** Opens sequences, and the one block that a return leaves. */
  private static void flatten(Statement statement, List<Statement> flat, boolean opensBlock) {
    if (statement instanceof Statement.Sequence sequence) {
      sequence.children().forEach(each -> flatten(each, flat, opensBlock));
    } else if (opensBlock && statement instanceof Statement.Block block) {
      flatten(block.body(), flat, false);
    } else {
      flat.add(statement);
    }
  }

  private Term value(Term term) {
    return Traversal.rewrite(
        term,
        part ->
            part instanceof Application read && Frame.isMutable(read.symbol())
                ? witness(read.symbol().domain())
                : values.get(part));
  }

  private Term witness(Domain domain) {
    String key = "(witness " + serials.getAsInt() + ")";
    return Terms.apply(
        Symbol.of(key, "", domain, Symbol.Notation.STATIC_METHOD, Symbol.Storage.NONE), subject);
  }
}
