package dev.assay.summary.usage;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.summary.effects.EffectAnalysis;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * What one body does with fields, with its receiver and with other code, leaving its callees aside.
 */
final class BodyScan {
  final Set<Symbol> read = new HashSet<>();
  final Set<Symbol> writtenOnSelf = new HashSet<>();
  final Set<Symbol> writtenElsewhere = new HashSet<>();
  final Set<ExecutableElement> called = new LinkedHashSet<>();
  final Set<ExecutableElement> calledOnOthers = new LinkedHashSet<>();
  boolean leaksSelf;
  boolean runsOthers;

  private final ExecutableElement method;
  private final JavaProgram java;
  private final Vocabulary vocabulary;
  private final EffectAnalysis effects;

  BodyScan(
      ExecutableElement method, JavaProgram java, Contracts contracts, EffectAnalysis effects) {
    this.method = method;
    this.java = java;
    this.vocabulary = contracts.vocabulary();
    this.effects = effects;
    read.addAll(Mentions.symbols(contracts.signature(method)));
    // A pure method in the contract may rely on any invariant.
    leaksSelf =
        read.stream()
            .anyMatch(
                symbol -> symbol.storage() == Symbol.Storage.DERIVED && !vocabulary.isJdk(symbol));
    TreePaths.forEachRun(Objects.requireNonNull(java.sources().body(method)), this::note);
  }

  private void note(TreePath path) {
    Tree tree = path.getLeaf();
    ExecutableElement callee = Nodes.callee(tree);
    if (callee != null) {
      noteCall(path, callee);
    } else if ((tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
        && Nodes.element(tree) instanceof VariableElement variable) {
      noteName(path, variable);
    }
    leaksSelf |=
        tree instanceof LambdaExpressionTree
            || tree instanceof MemberReferenceTree
            || tree instanceof ClassTree;
    runsOthers |= callsImplicitly(tree);
  }

  private void noteCall(TreePath path, ExecutableElement callee) {
    Tree tree = path.getLeaf();
    boolean isOnSelf =
        tree instanceof MethodInvocationTree call
            && !Nodes.isStatic(callee)
            && isOfSelf(call.getMethodSelect(), callee);
    if (Nodes.topLevel(callee).equals(Nodes.topLevel(method))
        && java.sources().body(callee) != null) {
      called.add(callee);
      if (!isOnSelf) {
        calledOnOthers.add(callee);
      }
    }
    if (java.dispatch().ownBody(/* method= */ callee, /* caller= */ method) == null) {
      boolean runsUserCode = effects.footprint(path, callee, Nodes.arguments(tree)).runsUserCode();
      runsOthers |= runsUserCode;
      leaksSelf |= isOnSelf && (runsUserCode || !Nodes.isConstructor(callee)) && !isGetter(callee);
    }
    leaksSelf |= tree instanceof NewClassTree && Nodes.isInner(Nodes.owner(callee));
  }

  private boolean isGetter(ExecutableElement callee) {
    Optional<Term> field =
        callee.getParameters().isEmpty() && !Nodes.isConstructor(callee)
            ? vocabulary.intrinsic(callee, List.of(Vocabulary.THIS))
            : Optional.empty();
    field.ifPresent(term -> read.addAll(Mentions.symbols(List.of(term))));
    return field.isPresent();
  }

  private void noteName(TreePath path, VariableElement variable) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    if (Nodes.isSelf(tree)) {
      boolean isCompared =
          parent.getKind() == Tree.Kind.EQUAL_TO || parent.getKind() == Tree.Kind.NOT_EQUAL_TO;
      leaksSelf |= !(parent instanceof MemberSelectTree || isCompared);
    } else if (variable.equals(Nodes.field(tree))) {
      Symbol field = vocabulary.field(variable);
      boolean isWritten = TreePaths.isAssigned(path);
      if (isWritten) {
        (!Nodes.isStatic(variable) && isOfSelf(tree, variable) ? writtenOnSelf : writtenElsewhere)
            .add(field);
      }
      if (!isWritten || !(parent instanceof AssignmentTree)) {
        read.add(field);
      }
    }
  }

  /** Whether a member is named on {@code this}, and not on an enclosing instance. */
  private boolean isOfSelf(Tree name, Element member) {
    if (name instanceof MemberSelectTree select) {
      return Nodes.bare(select.getExpression()) instanceof IdentifierTree receiver
          && Nodes.isSelf(receiver);
    }
    return java.members().isMemberOf(member, Nodes.owner(method));
  }

  private boolean callsImplicitly(Tree tree) {
    if (tree instanceof EnhancedForLoopTree loop) {
      TypeElement type = Nodes.classOf(Nodes.type(loop.getExpression()));
      return type != null
          && (!Platform.isJdk(type) || type.getSimpleName().contentEquals("Iterable"));
    } else if (tree instanceof TryTree attempt) {
      return !attempt.getResources().isEmpty();
    }
    return java.implicitCalls().printedOperands(tree).stream()
        .anyMatch(operand -> vocabulary.valueDomain(Nodes.type(operand)).isEmpty());
  }
}
