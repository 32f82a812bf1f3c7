package dev.assay.lower.stmt;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** {@code try}, with its resources, handlers and finalizer. */
record TryStatements(Body body) {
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

  void lower(TreeSite site) {
    TryTree tree = (TryTree) site.tree();
    Statement guarded = body.code.capture(() -> withResources(site, tree.getResources()));
    if (!tree.getCatches().isEmpty()) {
      Statement handlers = body.code.capture(() -> handlers(site, tree.getCatches()));
      guarded =
          new Statement.Catch(
              guarded,
              handlers,
              tree.getCatches().stream().anyMatch(this::catchesFaults),
              tree.getCatches().stream().anyMatch(TryStatements::catchesAll));
    }
    if (tree.getFinallyBlock() != null) {
      guarded = new Statement.Finally(guarded, body.capture(site.at(tree.getFinallyBlock())));
    }
    body.code.emit(guarded);
  }

  private boolean catchesFaults(CatchTree handler) {
    Types types = body.types;
    TypeMirror caught = types.erasure(Nodes.variable(handler.getParameter()).asType());
    return FAULTS.stream()
            .map(name -> body.java.types().platform("java.lang." + name).asType())
            .anyMatch(fault -> types.isSubtype(fault, caught) || types.isSubtype(caught, fault))
        || Nodes.className(caught).equals("java.lang.MatchException");
  }

  private static boolean catchesAll(CatchTree handler) {
    String caught = Nodes.className(Nodes.variable(handler.getParameter()).asType());
    return caught.equals("java.lang.Throwable") || caught.equals("java.lang.Exception");
  }

  private void withResources(TreeSite site, List<? extends Tree> resources) {
    if (resources.isEmpty()) {
      body.statements.lower(site.at(((TryTree) site.tree()).getBlock()));
      return;
    }
    TreeSite first = site.at(resources.get(0));
    if (first.tree() instanceof VariableTree) {
      body.statements.lower(first);
    }
    Value resource = body.expressions.locate(first).read();
    ExecutableElement close = body.java.implicitCalls().close(resource.java());
    Statement rest =
        body.code.capture(() -> withResources(site, resources.subList(1, resources.size())));
    Runnable call = () -> body.calls.implicit(close, resource, first);
    Statement closing =
        body.code.capture(() -> body.code.when(Terms.nonNull(resource.term()), call));
    body.code.emit(new Statement.Finally(rest, closing));
  }

  /** Any one of the handlers may run. */
  private void handlers(TreeSite site, List<? extends CatchTree> catches) {
    Runnable first = () -> body.locals.scoped(() -> handler(site.at(catches.get(0))));
    if (catches.size() == 1) {
      first.run();
    } else {
      Runnable rest = () -> handlers(site, catches.subList(1, catches.size()));
      body.code.branch(body.code.choose(Domain.BOOLEAN), first, rest);
    }
  }

  private void handler(TreeSite site) {
    CatchTree tree = (CatchTree) site.tree();
    Term thrown = body.code.chooseObject();
    Value value = Value.of(thrown, Nodes.variable(tree.getParameter()).asType());
    body.statements.bind(site.at(tree.getParameter()), value);
    body.statements.lower(site.at(tree.getBlock()));
  }
}
