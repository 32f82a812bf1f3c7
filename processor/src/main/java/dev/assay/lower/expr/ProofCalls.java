package dev.assay.lower.expr;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Printer;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.ElementTypes;
import dev.assay.lower.body.Locals;
import dev.assay.lower.body.StatedClaims;
import dev.assay.lower.body.Value;
import dev.assay.lower.body.Wordings;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The methods of {@code Proof}. */
public record ProofCalls(Body body, Patterns patterns, TreeSite site, MethodInvocationTree call) {
  private static final String PROOF = "dev.assay.qual.Proof";

  private static final Claim.Wording REACHED = new Claim.Wording(Headline.REACHED, "");

  static boolean isProof(ExecutableElement method) {
    return Nodes.owner(method).getQualifiedName().contentEquals(PROOF);
  }

  public static boolean is(Tree expression, String name) {
    return Nodes.bare(expression) instanceof MethodInvocationTree call
        && isProof(Nodes.method(call))
        && Nodes.method(call).getSimpleName().contentEquals(name);
  }

  /** The calls to {@code invariant} and {@code decreases} that stand first in a loop's body. */
  public static List<TreeSite> hints(TreeSite loopBody) {
    List<TreeSite> statements =
        loopBody.tree() instanceof BlockTree block
            ? block.getStatements().stream().map(loopBody::at).toList()
            : List.of(loopBody);
    List<TreeSite> hints = new ArrayList<>();
    for (TreeSite each : statements) {
      if (!(each.tree() instanceof ExpressionStatementTree statement)
          || !(is(statement.getExpression(), "invariant")
              || is(statement.getExpression(), "decreases"))) {
        break;
      }
      hints.add(each.at(statement.getExpression()));
    }
    return hints;
  }

  Value lower(RefinedType expected) {
    TypeMirror java = Nodes.type(call);
    switch (Nodes.method(call).getSimpleName().toString()) {
      case "check" -> {
        TreeSite claim = site.at(call.getArguments().get(0));

        Term holds = condition(claim);
        new ElementTypes(body).recallFor(holds);
        body.code.check(
            holds,
            Key.CHECK,
            site,
            () -> new Claim.Wording(Headline.FAILED_CHECK, StatedClaims.text(claim)));
      }
      case "assume" -> body.code.assume(condition(site.at(call.getArguments().get(0))));
      case "unreachable" -> {
        patterns.requireUnreached(Key.UNREACHABLE, site, REACHED, null);
        body.code.survive(Terms.FALSE);
      }
      case "hole" ->
          hole(expected.java().getKind() == TypeKind.NONE ? Shapes.plain(java) : expected);
      default -> hint();
    }
    return Value.of(body.code.choose(Domain.REFERENCE), java);
  }

  private Term condition(TreeSite claim) {
    return StatedClaims.isText(claim)
        ? new StatedClaims(body).meaning(claim)
        : body.expressions.condition(claim);
  }

  /** The loop has taken the hint, but its arguments are still evaluated at run time. */
  private void hint() {
    call.getArguments().forEach(argument -> body.expressions.lower(site.at(argument)));
    TreePath statement = site.path().getParentPath();
    TreePath loopBody =
        statement.getParentPath().getLeaf() instanceof BlockTree
            ? statement.getParentPath()
            : statement;
    boolean isInLoop = loopBody.getParentPath().getLeaf().getKind().name().endsWith("_LOOP");
    if (!isInLoop
        || hints(new TreeSite(loopBody)).stream().noneMatch(hint -> hint.tree() == call)) {
      String rule = "the rule that it stands first in a loop's body";
      body.code.refuse(Key.INVARIANT, site, "this hint", rule, "");
    }
  }

  private void hole(RefinedType expected) {
    call.getArguments().forEach(argument -> body.expressions.lower(site.at(argument)));
    List<Statement.InScope> scope = new ArrayList<>();
    for (VariableElement element : body.locals.inScope()) {
      Locals.Local local = Objects.requireNonNull(body.locals.get(element));
      scope.add(
          new Statement.InScope(
              DisplayNames.generic(element.asType()) + " " + element.getSimpleName(),
              local.variable()));
    }
    body.code.mayThrow(site);
    body.code.emit(new Statement.Hole(site, this::holeName, Wordings.describe(expected), scope));
  }

  /** Holes without a name are numbered through their file. */
  private String holeName() {
    if (!call.getArguments().isEmpty()) {
      Tree name = call.getArguments().get(0);
      return Nodes.constant(name) instanceof String text
          ? Printer.quote(text)
          : site.at(name).text();
    }
    List<Tree> anonymous = new ArrayList<>();
    for (Tree tree : Nodes.subtrees(site.path().getCompilationUnit())) {
      if (tree instanceof MethodInvocationTree other
          && other.getArguments().isEmpty()
          && Nodes.element(other) instanceof ExecutableElement
          && is(other, "hole")) {
        anonymous.add(other);
      }
    }
    return "#" + (anonymous.indexOf(call) + 1);
  }
}
