package dev.assay.lower;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CatchTree;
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
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.YieldTree;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.core.Claim;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Lowers statements. */
final class StatementRules {
  /** What the JVM throws by itself. */
  private static final List<String> FAULTS =
      List.of(
          "Error",
          "NullPointerException",
          "IndexOutOfBoundsException",
          "ArithmeticException",
          "ClassCastException",
          "ArrayStoreException",
          "NegativeArraySizeException");

  private final Body body;
  private final Map<Tree, Statement.Label> breaks = new HashMap<>();
  private final Map<Tree, Statement.Label> continues = new HashMap<>();
  private final Map<Tree, Switches> yields = new HashMap<>();

  StatementRules(Body body) {
    this.body = body;
  }

  void breakTo(Tree target, Statement.Label label) {
    breaks.put(target, label);
  }

  void continueTo(Tree target, Statement.Label label) {
    continues.put(target, label);
  }

  void yieldTo(Tree target, Switches expression) {
    yields.put(target, expression);
  }

  void sequence(TreeSite parent, List<? extends StatementTree> statements) {
    Branches chain = new Branches(body);
    for (StatementTree statement : statements) {
      if (statement instanceof IfTree) {
        chain.lower(parent.at(statement));
      } else {
        lower(parent.at(statement));
      }
      if (!(statement instanceof IfTree arm && Branches.leaves(arm))) {
        chain = new Branches(body);
      }
    }
  }

  void lower(TreeSite site) {
    Tree tree = site.tree();
    switch (tree.getKind()) {
      case EMPTY_STATEMENT -> {}
      case BLOCK -> body.locals.scoped(() -> sequence(site, ((BlockTree) tree).getStatements()));
      case VARIABLE -> new LocalDeclarations(body).local(site);
      case EXPRESSION_STATEMENT ->
          body.expressions.lower(site.at(((ExpressionStatementTree) tree).getExpression()));
      case IF -> new Branches(body).lower(site);
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP ->
          body.locals.scoped(new LoopTrees(body, site)::lower);
      case SWITCH -> new Switches(body, site).statement();
      case LABELED_STATEMENT -> labelled(site);
      case BREAK ->
          body.code.jump(Objects.requireNonNull(breaks.get(((JCTree.JCBreak) tree).target)));
      case CONTINUE ->
          body.code.jump(Objects.requireNonNull(continues.get(((JCTree.JCContinue) tree).target)));
      case YIELD ->
          Objects.requireNonNull(yields.get(((JCTree.JCYield) tree).target))
              .yieldValue(site.at(((YieldTree) tree).getValue()));
      case RETURN -> {
        ExpressionTree value = ((ReturnTree) tree).getExpression();
        Objects.requireNonNull(body.exit).leave(value == null ? null : site.at(value), site);
      }
      case THROW -> raise(site);
      case TRY -> body.locals.scoped(() -> attempt(site));
      case SYNCHRONIZED -> {
        SynchronizedTree locked = (SynchronizedTree) tree;
        body.code.survive(
            Terms.nonNull(body.expressions.lower(site.at(locked.getExpression())).term()));
        if (!holdsLock(site)) {
          // Whoever held the lock before may have changed anything that is shared.
          body.code.emit(new Statement.Havoc(Frame.EVERYTHING));
        }
        lower(site.at(locked.getBlock()));
      }
      case ASSERT -> new Assertions(body, site).lower();
      case CLASS, INTERFACE, ENUM, RECORD -> Classes.lowerLocal(body, site);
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
    breakTo(site.tree(), end);
    body.code.block(end, () -> lower(site.at(((LabeledStatementTree) site.tree()).getStatement())));
  }

  private void raise(TreeSite site) {
    ExpressionTree thrown = ((ThrowTree) site.tree()).getExpression();
    boolean isClaim = ProofCalls.is(thrown, "unreachable");
    if (body.isTotal && !isClaim) {
      body.patterns.requireUnreached(
          Key.TOTAL,
          site,
          () ->
              new Claim.Wording(
                  "this throw", "the promise to return normally", "that it is never reached"),
          null);
      body.code.assume(Terms.FALSE);
    }
    boolean followsHelpers = body.followsHelpers;
    // Making an exception's message would only use up the size that a helper may have.
    body.followsHelpers &= body.purpose != LoweringMode.DEFINE;
    body.code.escape(body.expressions.lower(site.at(thrown)).term());
    body.followsHelpers = followsHelpers;
    body.code.emit(new Statement.Raise(Statement.Likelihood.CERTAIN, site));
  }

  private void attempt(TreeSite site) {
    TryTree tree = (TryTree) site.tree();
    Statement guarded = body.code.capture(() -> withResources(site, tree.getResources()));
    if (!tree.getCatches().isEmpty()) {
      Statement handlers = body.code.capture(() -> handlers(site, tree.getCatches()));
      guarded =
          new Statement.Catch(
              guarded,
              handlers,
              tree.getCatches().stream().anyMatch(this::catchesFaults),
              tree.getCatches().stream().anyMatch(StatementRules::catchesAll));
    }
    if (tree.getFinallyBlock() != null) {
      guarded =
          new Statement.Finally(
              guarded, body.code.capture(() -> lower(site.at(tree.getFinallyBlock()))));
    }
    body.code.emit(guarded);
  }

  private boolean catchesFaults(CatchTree handler) {
    Types types = body.world.types;
    TypeMirror caught = types.erasure(Nodes.variable(handler.getParameter()).asType());
    return FAULTS.stream()
            .map(name -> body.world.members.platform("java.lang." + name).asType())
            .anyMatch(fault -> types.isSubtype(fault, caught) || types.isSubtype(caught, fault))
        || Nodes.className(caught).equals("java.lang.MatchException");
  }

  private static boolean catchesAll(CatchTree handler) {
    String caught = Nodes.className(Nodes.variable(handler.getParameter()).asType());
    return caught.equals("java.lang.Throwable") || caught.equals("java.lang.Exception");
  }

  private void withResources(TreeSite site, List<? extends Tree> resources) {
    if (resources.isEmpty()) {
      lower(site.at(((TryTree) site.tree()).getBlock()));
      return;
    }
    TreeSite first = site.at(resources.get(0));
    if (first.tree() instanceof VariableTree) {
      lower(first);
    }
    Value resource = body.places.locate(first).read();
    ExecutableElement close =
        body.world.members.withoutParameters(resource.java(), "close", "java.lang.AutoCloseable");
    Statement rest =
        body.code.capture(() -> withResources(site, resources.subList(1, resources.size())));
    Statement closing =
        body.code.capture(
            () ->
                body.code.when(
                    Terms.nonNull(resource.term()),
                    () -> Invocation.implicit(body, close, resource, first)));
    body.code.emit(new Statement.Finally(rest, closing));
  }

  /** Any one of the handlers may run. */
  private void handlers(TreeSite site, List<? extends CatchTree> catches) {
    TreeSite first = site.at(catches.get(0));
    Statement own = body.code.capture(() -> body.locals.scoped(() -> handler(first)));
    if (catches.size() == 1) {
      body.code.emit(own);
    } else {
      Term isChosen = body.code.choose(Domain.BOOLEAN, null);
      body.code.emit(
          new Statement.If(
              isChosen,
              own,
              body.code.capture(() -> handlers(site, catches.subList(1, catches.size())))));
    }
  }

  private void handler(TreeSite site) {
    CatchTree tree = (CatchTree) site.tree();
    Term thrown = body.code.choose(Domain.REFERENCE, null);
    body.code.assume(Terms.nonNull(thrown));
    Value value = Value.of(thrown, Nodes.variable(tree.getParameter()).asType());
    new LocalDeclarations(body).bind(site.at(tree.getParameter()), value);
    lower(site.at(tree.getBlock()));
  }
}
