package dev.assay.infer;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.infer.Contract.Kind;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.summary.effects.EffectAnalysis;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** Postconditions that say what a method without parameters, such as {@code hasNext}, returns. */
record ObserverDefinitions(DraftProgram program, Contracts contracts, EffectAnalysis effects) {
  private static final Set<Tree.Kind> WORDS =
      EnumSet.of(
          Tree.Kind.IDENTIFIER,
          Tree.Kind.MEMBER_SELECT,
          Tree.Kind.PARENTHESIZED,
          Tree.Kind.TYPE_CAST,
          Tree.Kind.PARAMETERIZED_TYPE,
          Tree.Kind.UNBOUNDED_WILDCARD,
          Tree.Kind.INSTANCE_OF,
          Tree.Kind.LOGICAL_COMPLEMENT,
          Tree.Kind.CONDITIONAL_EXPRESSION);

  /**
   * What a method's body says of its result.
   *
   * @param parts all the trees that the postcondition quotes
   */
  record Definition(ExecutableElement method, String postcondition, List<Tree> parts) {
    /** The fields and methods that it names. */
    Set<String> members() {
      return namesIn(parts);
    }
  }

  static Set<String> namesIn(List<Tree> trees) {
    return trees.stream()
        .map(Nodes::element)
        .filter(each -> each != null && (each.getKind().isField() || isMethod(each)))
        .map(each -> Objects.requireNonNull(each).getSimpleName().toString())
        .filter(name -> !name.equals("this"))
        .collect(Collectors.toSet());
  }

  private static boolean isMethod(Element element) {
    return element instanceof ExecutableElement;
  }

  /** For a body of {@code if (p) return a;}, any number of times, and then {@code return b;}. */
  Optional<Definition> of(ExecutableElement method) {
    TreePath path = program.java().sources().body(method);
    if (path == null || !method.getParameters().isEmpty()) {
      return Optional.empty();
    }
    List<Tree> parts = new ArrayList<>();
    StringBuilder cases = new StringBuilder();
    boolean isExact = true;
    for (StatementTree each : ((MethodTree) path.getLeaf()).getBody().getStatements()) {
      IfTree test = each instanceof IfTree it && it.getElseStatement() == null ? it : null;
      if (!(alone(test == null ? each : test.getThenStatement()) instanceof ReturnTree exit)
          || exit.getExpression() == null) {
        return Optional.empty();
      }
      ExpressionTree value = Nodes.bare(exit.getExpression());
      parts.addAll(Nodes.subtrees(value));
      if (test == null) {
        String text = postcondition(method, cases.toString(), value, isExact, parts);
        return Optional.of(new Definition(method, text, parts))
            .filter(unused -> parts.stream().allMatch(ObserverDefinitions::isWord));
      } else if (Boolean.FALSE.equals(Nodes.constant(value))) {
        isExact = false;
      } else {
        parts.addAll(Nodes.subtrees(test.getCondition()));
        cases.append(Nodes.bare(test.getCondition())).append(" ? ").append(value).append(" : ");
      }
    }
    return Optional.empty();
  }

  /** A call may change what was read before it, so a mixed test only says what "true" means. */
  private static String postcondition(
      ExecutableElement method,
      String cases,
      ExpressionTree last,
      boolean isExact,
      List<Tree> parts) {
    boolean isPrimary =
        cases.isEmpty() && (last instanceof MethodInvocationTree || Nodes.element(last) != null);
    boolean isMixed = !isPrimary && parts.stream().anyMatch(MethodInvocationTree.class::isInstance);
    if (isExact && !(isMixed && method.getReturnType().getKind() == TypeKind.BOOLEAN)) {
      return "result == " + (isPrimary ? last : "(" + cases + last + ")");
    }
    boolean isChoice = !cases.isEmpty() || last instanceof ConditionalExpressionTree;
    return "!result || " + (isChoice ? "(" + cases + last + ")" : last);
  }

  /** The statement of a block that has only one. */
  static StatementTree alone(StatementTree statement) {
    return statement instanceof BlockTree block && block.getStatements().size() == 1
        ? block.getStatements().get(0)
        : statement;
  }

  private static boolean isWord(Tree tree) {
    return tree instanceof MethodInvocationTree call
        ? call.getArguments().isEmpty()
        : WORDS.contains(tree.getKind())
            || tree instanceof BinaryTree
            || tree instanceof LiteralTree;
  }

  /** The postcondition, and what the accessors in it must say too. */
  Set<Contract> state(Definition definition) {
    Set<Contract> stated = new LinkedHashSet<>();
    definition.parts().forEach(part -> stated.addAll(ofAccessor(part)));
    stated.addAll(alone(definition));
    return stated;
  }

  /** For a call of an overridable method of the same object that has no effect. */
  Set<Contract> ofAccessor(Tree use) {
    return calledOnThis(use)
        .filter(accessor -> effects.of(accessor).isEmpty())
        .flatMap(this::of)
        .map(this::alone)
        .orElse(Set.of());
  }

  /** The overridable method that a tree calls on {@code this}, unless it is a getter. */
  Optional<ExecutableElement> calledOnThis(Tree use) {
    return use instanceof MethodInvocationTree call && Nodes.isOnThis(call.getMethodSelect())
        ? Optional.of(Nodes.method(call))
            .filter(each -> Dispatch.isOverridable(each) && !isOfGetter(each))
        : Optional.empty();
  }

  /** A getter is known already, and a bound on it would forbid its overrides. */
  boolean isOfGetter(ExecutableElement method) {
    return program
        .java()
        .members()
        .withOverridden(method)
        .anyMatch(each -> contracts.getters().returnedBy(each).isPresent());
  }

  private Set<Contract> alone(Definition definition) {
    ExecutableElement method = definition.method();
    Set<Contract> stated = new LinkedHashSet<>();
    program
        .idOf(method)
        .ifPresent(
            on -> {
              Contract pure = Contract.pure(on);
              if (contracts.effects(method).isEmpty() || program.draft().has(pure)) {
                stated.add(pure);
              }
              Contract ensures = Contract.of(on, Kind.POSTCONDITION, definition.postcondition());
              if (!isWrittenByUser(method, ensures)) {
                stated.add(ensures);
              }
            });
    return stated;
  }

  private boolean isWrittenByUser(ExecutableElement method, Contract contract) {
    return !program.draft().has(contract)
        && contracts.bodySignature(method).ensures().stream()
            .anyMatch(each -> each.text().equals(contract.predicate()));
  }
}
