package dev.assay.lower.stmt;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.YieldTree;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Claim;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Exit;
import dev.assay.lower.body.Parts;
import dev.assay.lower.body.Value;
import dev.assay.lower.expr.Patterns;
import dev.assay.lower.expr.ProofCalls;
import dev.assay.lower.object.Classes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Lowers statements. */
public final class StatementRules implements Parts.Stmt {

  private static final Claim.Wording THROWS = new Claim.Wording(Headline.THROWN, "");

  private final Body body;
  private final Patterns patterns;
  private final LocalDeclarations declarations;
  private final Methods methods;
  private final Classes classes;

  // Where a break, continue or yield goes, by the statement that javac resolved it to.
  final Map<Tree, Statement.Label> breaks = new HashMap<>();
  final Map<Tree, Statement.Label> continues = new HashMap<>();
  final Map<Tree, Switches> yields = new HashMap<>();

  public StatementRules(
      Body body,
      Patterns patterns,
      LocalDeclarations declarations,
      Methods methods,
      Classes classes) {
    this.body = body;
    this.patterns = patterns;
    this.declarations = declarations;
    this.methods = methods;
    this.classes = classes;
  }

  @Override
  public void lowerClass(TreeSite type) {
    classes.lowerDeclaration(type);
  }

  @Override
  public void bind(TreeSite variable, Value value) {
    declarations.bind(variable, value);
  }

  @Override
  public Value switchExpression(TreeSite site, RefinedType expected) {
    return new Switches(body, this, patterns, site).expression(expected);
  }

  void sequence(TreeSite parent, List<? extends StatementTree> statements) {
    IfChain chain = new IfChain(body);
    for (StatementTree statement : statements) {
      if (statement instanceof IfTree) {
        chain.lower(parent.at(statement));
      } else {
        lower(parent.at(statement));
      }
      if (!(statement instanceof IfTree arm && IfChain.leaves(arm))) {
        chain = new IfChain(body);
      }
    }
  }

  @Override
  public void lower(TreeSite site) {
    Tree tree = site.tree();
    switch (tree.getKind()) {
      case EMPTY_STATEMENT -> {}
      case BLOCK -> body.locals.scoped(() -> sequence(site, ((BlockTree) tree).getStatements()));
      case VARIABLE -> declarations.local(site);
      case EXPRESSION_STATEMENT ->
          body.expressions.lower(site.at(((ExpressionStatementTree) tree).getExpression()));
      case IF -> new IfChain(body).lower(site);
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP ->
          body.locals.scoped(new LoopRules(body, this, site)::lower);
      case SWITCH -> new Switches(body, this, patterns, site).statement();
      case LABELED_STATEMENT -> labelled(site);
      case BREAK ->
          body.code.jump(Objects.requireNonNull(breaks.get(((JCTree.JCBreak) tree).target)));
      case CONTINUE ->
          body.code.jump(Objects.requireNonNull(continues.get(((JCTree.JCContinue) tree).target)));
      case YIELD ->
          Objects.requireNonNull(yields.get(((JCTree.JCYield) tree).target))
              .yieldValue(site.at(((YieldTree) tree).getValue()));
      case RETURN -> leave(site, Objects.requireNonNull(body.exit));
      case THROW -> raise(site);
      case TRY -> body.locals.scoped(() -> new TryStatements(body).lower(site));
      case SYNCHRONIZED -> {
        SynchronizedTree locked = (SynchronizedTree) tree;
        body.code.dereference(body.expressions.lower(site.at(locked.getExpression())).term());
        if (!holdsLock(site)) {
          // Whoever held the lock before may have changed anything that is shared.
          body.code.havoc(Frame.EVERYTHING);
        }
        lower(site.at(locked.getBlock()));
      }
      case ASSERT -> new Assertions(body, body.code, site, (AssertTree) tree).lower();
      case CLASS, INTERFACE, ENUM, RECORD -> classes.lowerLocal(site);
      case METHOD -> methods.lower(site);
      default ->
          throw new UnsupportedOperationException(
              "statements of the kind " + tree.getKind() + " are unknown");
    }
  }

  private static boolean holdsLock(TreeSite site) {
    String lock = Nodes.bare(((SynchronizedTree) site.tree()).getExpression()).toString();
    for (Tree around : site.path().getParentPath()) {
      if (around instanceof SynchronizedTree outer
          && Nodes.bare(outer.getExpression()).toString().equals(lock)) {
        return true;
      } else if (around instanceof MethodTree || around instanceof LambdaExpressionTree) {
        return around instanceof MethodTree method
            && lock.equals("this")
            && method.getModifiers().getFlags().contains(Modifier.SYNCHRONIZED);
      }
    }
    return false;
  }

  private void labelled(TreeSite site) {
    Statement.Label end = new Statement.Label();
    breaks.put(site.tree(), end);
    body.code.block(end, () -> lower(site.at(((LabeledStatementTree) site.tree()).getStatement())));
  }

  private void leave(TreeSite site, Exit exit) {
    ExpressionTree value = ((ReturnTree) site.tree()).getExpression();
    TreeSite source = value == null ? site : site.at(value);
    exit.leave(value == null ? null : body.expressions.lower(source, exit.type()), source, site);
  }

  private void raise(TreeSite site) {
    ExpressionTree thrown = ((ThrowTree) site.tree()).getExpression();
    boolean isClaim = ProofCalls.is(thrown, "unreachable");
    if (body.isTotal && !isClaim) {
      patterns.requireUnreached(Key.TOTAL, site, THROWS, null);
      body.code.assume(Terms.FALSE);
    }
    boolean followsHelpers = body.followsHelpers;
    // Making an exception's message would only use up the size that a helper may have.
    body.followsHelpers &= body.mode != Body.Mode.DEFINE;
    body.code.escape(body.expressions.lower(site.at(thrown)).term());
    body.followsHelpers = followsHelpers;
    body.code.emit(new Statement.Raise(Statement.Likelihood.CERTAIN, site));
  }
}
