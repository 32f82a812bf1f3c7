package dev.assay.lower.stmt;

import com.sun.source.tree.AssertTree;
import dev.assay.core.Claim;
import dev.assay.core.Formulas;
import dev.assay.core.Statement;
import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.IrBuilder;

/** An {@code assert}, after which the code must be right whether or not it was run. */
record Assertions(Body body, IrBuilder code, TreeSite site, AssertTree tree) {

  void lower() {
    TreeSite test = site.at(tree.getCondition());
    IrBuilder.Captured<Term> condition = code.captureResult(() -> body.expressions.condition(test));
    if (alwaysEnds(condition.steps())
        && Formulas.of(condition.steps(), condition.result()).isPresent()) {
      // It changes nothing, so what it shows is true even when it is not run, unless it faults.
      Statement.Label skip = new Statement.Label();
      code.mayFault(site);
      code.block(
          skip,
          () -> {
            code.emit(leavingAtFaults(condition.steps(), skip));
            message(condition.result());
            if (body.checksSafety && body.environment.isSuppressed(Key.ASSERT, site.path())) {
              code.aside(() -> check(condition.result(), test));
            } else if (body.checksSafety) {
              check(condition.result(), test);
            } else {
              code.mayFaultUnless(condition.result(), site);
            }
          });
    } else {
      code.when(
          code.choose(Domain.BOOLEAN),
          () -> {
            code.emit(condition.steps());
            message(condition.result());
            check(condition.result(), test);
          });
    }
  }

  private void check(Term condition, TreeSite test) {
    body.guard(
        condition,
        Key.ASSERT,
        site,
        () -> new Claim.Wording(Headline.FAILED_ASSERTION, test.text()));
  }

  /** The message is evaluated on only some failing runs, so that the others reach the check. */
  private void message(Term condition) {
    if (tree.getDetail() != null) {
      code.when(
          Terms.and(code.choose(Domain.BOOLEAN), Terms.not(condition)),
          () -> {
            body.expressions.lower(site.at(tree.getDetail()));
            code.survive(Terms.FALSE);
          });
    }
  }

  private static Statement leavingAtFaults(Statement step, Statement.Label skip) {
    if (step instanceof Statement.Sequence sequence) {
      return new Statement.Sequence(
          sequence.children().stream().map(each -> leavingAtFaults(each, skip)).toList());
    } else if (step instanceof Statement.If branch) {
      return new Statement.If(
          branch.condition(),
          leavingAtFaults(branch.then(), skip),
          leavingAtFaults(branch.otherwise(), skip));
    }
    return step instanceof Statement.RuntimeCheck test
        ? IrBuilder.jumpUnless(test.condition(), skip)
        : step;
  }

  private static boolean alwaysEnds(Statement steps) {
    return !steps.any(
        step ->
            step instanceof Statement.Raise raise
                && raise.likelihood().isReal()
                && raise.likelihood() != Statement.Likelihood.UNCHECKED);
  }
}
