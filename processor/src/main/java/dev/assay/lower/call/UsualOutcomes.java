package dev.assay.lower.call;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.util.TreePath;
import dev.assay.core.Definition;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;

/** Marks how a call usually ends, for the search for likely faults. No proof uses the marks. */
record UsualOutcomes(Invocation call) {
  private static final int MOST_DELEGATIONS = 4;

  /** The map gives the operand for each parameter. */
  void mark(Map<Term, Term> operands, Term result) {
    if (call.body.mode != Body.Mode.VERIFY) {
      return;
    }
    Variable formal = call.signature.result().variable();
    for (Term given : call.body.contracts.results().of(call.method, formal)) {
      Map<Term, Term> values = new HashMap<>(operands);
      values.put(formal, result);
      call.body.code.emit(new Statement.MayGive(Traversal.substitute(given, values), call.site));
    }
    if (!call.isJdk && endsInThrow(call.method, MOST_DELEGATIONS)) {
      call.body.code.emit(new Statement.MeantToThrow());
    }
  }

  /** For a call whose body is not followed. */
  void markOpaque(List<Term> operands, Term result) {
    if (call.body.mode == Body.Mode.VERIFY
        && !call.isJdk
        && call.resultType.getKind().isPrimitive()
        && call.signature.ensures().isEmpty()
        && !call.signature.result().type().isRefined()
        && !operands.isEmpty()) {
      call.body.code.emit(new Statement.Computed(result, operands));
    }
  }

  /** A body with a loop or an unknown value in it says little more of its result. */
  void markFollowed(Definition callee, List<Term> operands, Term result) {
    if (call.body.mode == Body.Mode.VERIFY
        && callee
            .body()
            .any(step -> step instanceof Statement.Loop || step instanceof Statement.Choose)) {
      markOpaque(operands, result);
    }
  }

  private boolean endsInThrow(ExecutableElement method, int delegations) {
    TreePath path = call.body.sources.body(method);
    if (path == null || delegations == 0) {
      return false;
    }
    List<? extends StatementTree> steps = ((MethodTree) path.getLeaf()).getBody().getStatements();
    StatementTree last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    boolean throwsLast =
        last instanceof ThrowTree
            || (last instanceof ExpressionStatementTree statement
                && statement.getExpression() instanceof MethodInvocationTree next
                && endsInThrow(Nodes.method(next), delegations - 1));
    return throwsLast && Nodes.all(path.getLeaf(), part -> !(part instanceof ReturnTree));
  }
}
