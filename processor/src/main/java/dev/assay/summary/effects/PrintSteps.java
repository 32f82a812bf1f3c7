package dev.assay.summary.effects;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Gives the steps of the {@code toString} calls that a library method makes. */
record PrintSteps(EffectInference inference) {
  /** Those of every call. */
  List<Step> always(CallSite call, AllocationScope scope) {
    Contracts contracts = inference.program.contracts();
    if (!contracts.printsArguments(call.callee())) {
      return List.of();
    }
    List<Step> steps = ofArguments(call, scope);
    if (contracts.printsEarlierArguments(call.callee())) {
      steps.addAll(ofEarlierCalls(call, scope));
    }
    return steps;
  }

  /** A builder holds what its chain gave it if that is written here in full, and else anything. */
  private List<Step> ofEarlierCalls(CallSite last, AllocationScope scope) {
    AnalysedProgram program = inference.program;
    List<Step> steps = new ArrayList<>();
    TreePath chain = last.receiver().expression();
    while (chain != null
        && chain.getLeaf() instanceof MethodInvocationTree link
        && program.library().owns(Nodes.method(link))) {
      ExecutableElement method = Nodes.method(link);
      if (!Nodes.owner(method).equals(Nodes.owner(last.callee()))) {
        if (makesBuilder(method, last)) {
          return steps;
        }
        break;
      } else if (program.contracts().printsArguments(method)) {
        steps.addAll(ofArguments(CallSite.written(chain, scope, program), scope));
      }
      chain = TreePaths.qualifier(chain);
    }
    TypeMirror anything = program.types().platform("java.lang.Object").asType();
    return inference.implicit.printDeeply(last.site(), Operand.unknown(anything), scope);
  }

  /** A generic method, such as {@code List.get}, only hands on one that exists. */
  private static boolean makesBuilder(ExecutableElement method, CallSite last) {
    return method.getReturnType() instanceof DeclaredType made
        && made.asElement().equals(Nodes.owner(last.callee()));
  }

  /** Those that word an exception. A link in a chain of assertions also prints its subject. */
  List<Step> onFailure(CallSite call, AllocationScope scope) {
    Contracts contracts = inference.program.contracts();
    List<Step> steps = new ArrayList<>();
    if (contracts.printsOnFailure(call.callee())) {
      steps.addAll(ofArguments(call, scope));
      steps.addAll(inference.functions.callbacks(call, scope));
    }
    if (contracts.tests().printsSubjectOnFailure(call.callee())) {
      TypeMirror anything = inference.program.types().platform("java.lang.Object").asType();
      Operand subject = Operand.unknown(subjectType(call.receiver().expression()).orElse(anything));
      steps.addAll(inference.implicit.printDeeply(call.site(), subject, scope));
    }
    return steps;
  }

  /** The type of what a chain inspects, if it is written here and has nothing else to print. */
  private Optional<TypeMirror> subjectType(@Nullable TreePath chain) {
    if (chain == null || !(chain.getLeaf() instanceof MethodInvocationTree link)) {
      return Optional.empty();
    }
    Contracts contracts = inference.program.contracts();
    ExecutableElement method = Nodes.method(link);
    boolean keepsValues = contracts.printsArguments(method) && link.getArguments().size() > 1;
    if (contracts.tests().asserted(method).isPresent()) {
      return keepsValues || contracts.tests().endsChain(method)
          ? Optional.empty()
          : subjectType(TreePaths.qualifier(chain));
    }
    return contracts
        .tests()
        .inspected(method)
        .filter(index -> !method.isVarArgs())
        .map(index -> Nodes.type(link.getArguments().get(index)));
  }

  private List<Step> ofArguments(CallSite call, AllocationScope scope) {
    List<Step> steps = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (!inference.program.contracts().isUnprinted(call.callee(), i)) {
        for (Operand value : printed(call.arguments().get(i))) {
          steps.addAll(inference.implicit.printDeeply(call.site(), value, scope));
        }
      }
    }
    return steps;
  }

  /** A function that is written as the argument supplies the values to print. */
  private static List<Operand> printed(Operand argument) {
    TreePath written = argument.expression();
    if (written != null && written.getLeaf() instanceof LambdaExpressionTree lambda) {
      TreePath body = TreePaths.child(written, lambda.getBody());
      return (lambda.getBody() instanceof ExpressionTree ? List.of(body) : TreePaths.results(body))
          .stream().map(result -> Operand.unknown(TreePaths.type(result))).toList();
    } else if (written != null && written.getLeaf() instanceof MemberReferenceTree reference) {
      return List.of(Operand.unknown(Nodes.resultType(Nodes.method(reference))));
    }
    return List.of(argument);
  }
}
