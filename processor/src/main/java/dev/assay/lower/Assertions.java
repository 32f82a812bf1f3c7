package dev.assay.lower;

import com.sun.source.tree.AssertTree;
import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.core.Statements;
import dev.assay.finding.Key;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.source.TreeSite;

/** An {@code assert}, after which the code must be right whether or not it was run. */
final class Assertions {
  private final Body body;
  private final TreeSite site;
  private final AssertTree tree;

  Assertions(Body body, TreeSite site) {
    this.body = body;
    this.site = site;
    this.tree = (AssertTree) site.tree();
  }

  void lower() {
    TreeSite test = site.at(tree.getCondition());
    Code.Captured<Term> condition = body.code.captureResult(() -> body.expressions.condition(test));
    Term pure =
        alwaysEnds(condition.steps())
            ? Statements.asTerm(condition.steps(), condition.result()).orElse(null)
            : null;
    Statement run = body.code.capture(() -> run(condition, test));
    boolean dereferences = Statements.any(condition.steps(), Statement.Survive.class::isInstance);
    if (pure != null && body.checksSafety && !dereferences) {
      // It changes nothing and is proved or reported, so running it makes no difference.
      body.code.emit(run);
      return;
    }
    body.code.emit(new Statement.If(body.code.choose(Domain.BOOLEAN, null), run, Statement.SKIP));
    if (pure != null) {
      // Naming the condition brings in the postconditions of the lemmas in it.
      Term holds = body.code.let(pure);
      // A dereference shows that a value is not null only if it is run.
      if (body.checksSafety && !Traversal.mentions(pure, Terms.NULL)) {
        body.code.assume(holds);
      }
    }
  }

  private void run(Code.Captured<Term> condition, TreeSite test) {
    Code code = body.code;
    code.emit(condition.steps());
    if (tree.getDetail() != null) {
      // The failing runs must also go on to the check, so only some are taken to the message.
      code.when(
          Terms.and(code.choose(Domain.BOOLEAN, null), Terms.not(condition.result())),
          () -> {
            body.expressions.lower(site.at(tree.getDetail()));
            code.survive(Terms.FALSE);
          });
    }
    body.guard(
        condition.result(),
        Key.ASSERT,
        site,
        () -> new Claim.Wording("this point", "its assertion", test.text()));
  }

  private static boolean alwaysEnds(Statement steps) {
    return !Statements.any(
        steps, step -> step instanceof Statement.Raise raise && raise.likelihood().isReal());
  }
}
