package dev.assay.lower.stmt;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.java.NewerTrees;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.Value;
import dev.assay.lower.expr.Patterns;
import dev.assay.lower.expr.ProofCalls;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Switch statements and expressions, of every style. */
final class Switches {
  private static final Claim.Wording UNMATCHED = new Claim.Wording(Headline.UNMATCHED, "");

  private final Body body;
  private final StatementRules statements;
  private final Patterns patterns;
  private final TreeSite site;
  private final Statement.Label end = new Statement.Label();
  private @Nullable Variable result;
  private RefinedType resultType = Shapes.TOP;

  Switches(Body body, StatementRules statements, Patterns patterns, TreeSite site) {
    this.body = body;
    this.statements = statements;
    this.patterns = patterns;
    this.site = site;
  }

  void statement() {
    SwitchTree tree = (SwitchTree) site.tree();
    statements.breaks.put(tree, end);
    lower(site.at(tree.getExpression()), tree.getCases());
  }

  Value expression(RefinedType expected) {
    SwitchExpressionTree tree = (SwitchExpressionTree) site.tree();
    TypeMirror java = Nodes.type(tree);
    Variable variable = IrBuilder.temporary(body.domain(java));
    result = variable;
    resultType = expected.isRefined() ? expected : Shapes.plain(java);
    statements.yields.put(tree, this);
    lower(site.at(tree.getExpression()), tree.getCases());
    return Value.of(body.code.let(variable), java, resultType, 0);
  }

  void yieldValue(TreeSite value) {
    Value given =
        body.flows.convert(body.expressions.lower(value, resultType), Nodes.type(site.tree()));
    body.flows.checkInside(
        given,
        resultType,
        new Flows.Place(Flows.keyAt(site.path()), value, "this value", "the switch"));
    body.code.emit(new Statement.Assign(Objects.requireNonNull(result), given.term()));
    body.code.jump(end);
  }

  /** Arms nest: each follows a block of the tests and earlier arms, which gives fall-through. */
  // [Switch]  arm i is ok under its test and the failure of the earlier ones, or by falling
  //           through; with safety checks, |- some arm matches  ==>  switch ok
  // [Cond] types the yields.
  private void lower(TreeSite selectorSite, List<? extends CaseTree> arms) {
    Value selector = body.expressions.lower(selectorSite);
    List<Statement.Label> starts = arms.stream().map(arm -> new Statement.Label()).toList();
    body.locals.scoped(
        () -> {
          Statement earlier =
              body.code.capture(() -> dispatch(selector, selectorSite, arms, starts));
          for (int i = 0; i < arms.size(); i++) {
            CaseTree arm = arms.get(i);
            Statement.Block before = new Statement.Block(starts.get(i), earlier);
            earlier =
                body.code.capture(
                    () -> {
                      body.code.emit(before);
                      arm(site.at(arm));
                    });
          }
          body.code.emit(new Statement.Block(end, earlier));
        });
  }

  private void arm(TreeSite armSite) {
    CaseTree arm = (CaseTree) armSite.tree();
    if (arm.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      statements.sequence(armSite, arm.getStatements());
    } else if (result != null && arm.getBody() instanceof ExpressionTree value) {
      yieldValue(armSite.at(value));
    } else {
      if (arm.getBody() instanceof ExpressionTree effect) {
        body.expressions.lower(armSite.at(effect));
      } else {
        statements.lower(armSite.at(arm.getBody()));
      }
      body.code.jump(end);
    }
  }

  private void dispatch(
      Value selector,
      TreeSite selectorSite,
      List<? extends CaseTree> arms,
      List<Statement.Label> starts) {
    List<Tree> labels = arms.stream().flatMap(arm -> NewerTrees.labels(arm).stream()).toList();
    if (selector.isReference() && labels.stream().noneMatch(Switches::isNull)) {
      body.code.dereference(selector.term());
    }
    patterns.matchByConstant(selector, labels);
    Patterns.Subject subject = patterns.subject(selector, selectorSite);
    Statement.Label match = new Statement.Label();
    body.code.emit(new Statement.Match(match));
    Statement.Label otherwise = null;
    for (int i = 0; i < arms.size(); i++) {
      CaseTree arm = arms.get(i);
      Statement.Label start = starts.get(i);
      if (NewerTrees.isDefault(arm)) {
        otherwise = start;
        continue;
      }
      IrBuilder.Captured<Term> test =
          body.code.captureResult(() -> test(selector, site.at(arm), subject));
      body.code.emit(test.steps());
      Term taken = test.result();
      boolean asksHelper = test.steps().any(Statement.Inline.class::isInstance);
      if (body.checksSafety && !asksHelper && !onlyThrows(arms.subList(i, arms.size()))) {
        body.code.emit(new Statement.Arm(match, taken, site.at(arm)));
      }
      body.code.when(taken, () -> body.code.jump(start));
    }
    if (otherwise != null) {
      body.code.jump(otherwise);
    } else if (result != null
        || labels.stream().anyMatch(label -> isNull(label) || !(label instanceof ExpressionTree))) {
      // javac has found the switch exhaustive, and throws if the classes have changed since.
      body.code.survive(Terms.FALSE);
    } else {
      unmatched(subject);
    }
  }

  private Term test(Value selector, TreeSite armSite, Patterns.Subject subject) {
    CaseTree arm = (CaseTree) armSite.tree();
    ExpressionTree guard = NewerTrees.guard(arm);
    List<Term> tests = new ArrayList<>();
    for (Tree label : NewerTrees.labels(arm)) {
      if (!isNull(label)) {
        (guard == null ? subject.covering() : subject.splitting()).add(label);
      }
      tests.add(
          label instanceof ExpressionTree
              ? equals(selector, armSite.at(label))
              : patterns.match(selector, armSite.at(label), false));
    }
    Term any = Terms.or(tests);
    return guard == null
        ? any
        : body.code.andThen(any, () -> body.expressions.condition(armSite.at(guard)));
  }

  private Term equals(Value selector, TreeSite label) {
    Object constant = Nodes.constant(label.tree());
    Term value = selector.term();
    if (isNull(label.tree())) {
      return Terms.isNull(value);
    } else if (constant == null) {
      return Terms.same(value, body.vocabulary.read(Nodes.variable(label.tree()), null));
    } else if (!selector.isReference()) {
      return Terms.same(value, Terms.constant(constant));
    }
    Term wanted = Terms.constant(constant);
    Domain content =
        body.domain(body.java.types().unboxed(selector.java(), Nodes.type(label.tree())));
    Term same =
        constant instanceof String
            ? Terms.same(Terms.text(value), Terms.text(wanted))
            : Terms.same(Terms.apply(Symbol.value(content), value), wanted);
    return Terms.and(Terms.nonNull(value), same);
  }

  /** Passing over all arms is no fault at run time, so it is assumed away only when reported. */
  private void unmatched(Patterns.Subject subject) {
    if (body.checksSafety && body.mode != Body.Mode.DEFINE && !isClosedByClaim()) {
      patterns.requireUnreached(Key.EXHAUSTIVE, site, UNMATCHED, subject);
      if (body.mode == Body.Mode.CLASSIFY
          || !body.environment.isSuppressed(Key.EXHAUSTIVE, site.path())) {
        body.code.assume(Terms.FALSE);
      }
    }
    body.code.jump(end);
  }

  /** A {@code throw Proof.unreachable()} after the switch makes the same claim, more strongly. */
  private boolean isClosedByClaim() {
    if (site.path().getParentPath().getLeaf() instanceof BlockTree block) {
      int next = block.getStatements().indexOf(site.tree()) + 1;
      return next < block.getStatements().size()
          && block.getStatements().get(next) instanceof ThrowTree raise
          && ProofCalls.is(raise.getExpression(), "unreachable");
    }
    return false;
  }

  private static boolean isNull(Tree label) {
    return label.getKind() == Tree.Kind.NULL_LITERAL;
  }

  /** Whether the first arm, or the one that it falls straight into, only throws. */
  private static boolean onlyThrows(List<? extends CaseTree> arms) {
    for (CaseTree arm : arms) {
      if (arm.getCaseKind() == CaseTree.CaseKind.RULE) {
        return IfChain.onlyThrows(arm.getBody());
      } else if (!arm.getStatements().isEmpty()) {
        return IfChain.onlyThrows(arm.getStatements().get(0));
      }
    }
    return false;
  }
}
