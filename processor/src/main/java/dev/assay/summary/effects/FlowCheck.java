package dev.assay.summary.effects;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.finding.Finding.Detail;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/**
 * Checks the values that flow into a type with a bound. A function may have fewer effects than the
 * type allows. A container keeps exactly its bound, because it can be written through any alias.
 */
final class FlowCheck {

  private final AnalysedProgram program;
  private final ContainerBounds containers;
  private final Violations violations;

  /** The containers whose destination has been checked. */
  private final Set<Tree> placed = Collections.newSetFromMap(new IdentityHashMap<>());

  FlowCheck(AnalysedProgram program, Violations violations) {

    this.program = program;
    this.containers = program.containers();
    this.violations = violations;
  }

  /** A value that is stored in a variable, or returned from a method. */
  void into(Element target, TreePath value) {
    if (target instanceof VariableElement variable) {
      program.bound(variable).ifPresent(bound -> function(value, variable.asType(), bound));
    }
    contentsBound(target).ifPresent(bound -> container(value, bound));
  }

  /** A for-each variable or a pattern's binding. */
  void intoBinding(VariableElement variable, TreePath declaration) {
    TreePath iterated = TreePaths.iterated(declaration);
    Optional<Set<EffectKind>> given = Optional.ofNullable(iterated).flatMap(containers::of);
    Optional<Bound> bound = program.bound(variable);
    if (bound.isPresent() && given.filter(bound.get().allowed()::containsAll).isEmpty()) {
      Operand unknown = Operand.unknown(variable.asType());
      report(unknown, unknown.type(), declaration, bound.get());
    }
    Optional<Bound> contents = contentsBound(variable);
    if (contents.isPresent() && !given.equals(contents.map(Bound::allowed))) {
      mismatch(declaration, contents.get());
    } else if (contents.isEmpty() && containers.holdsFunctions(variable.asType())) {
      given.ifPresent(effects -> lost(declaration));
    }
  }

  void arguments(CallSite call, ExecutableElement callee) {
    List<? extends VariableElement> parameters = callee.getParameters();
    // An anonymous class's enclosing instance can come before the written arguments.
    int first = callee.isVarArgs() ? 0 : call.arguments().size() - parameters.size();
    for (int i = first; i < call.arguments().size(); i++) {
      TreePath argument = call.arguments().get(i).expression();
      VariableElement parameter = parameters.get(Math.min(i - first, parameters.size() - 1));
      if (argument == null) {
        continue;
      } else if (call.isSpread() && i >= parameters.size() - 1) {
        contentsBound(parameter).ifPresent(bound -> content(argument, bound));
      } else {
        into(parameter, argument);
      }
      if (ContainerBounds.supplies(parameter.asType()) && call.receiver().expression() != null) {
        boundOf(call.receiver().expression()).ifPresent(bound -> content(argument, bound));
      }
      if (Nodes.isConstructor(callee) ? Platform.isJdk(callee) : onlyCopies(callee, argument)) {
        placed.add(argument.getLeaf());
      }
    }
  }

  private boolean onlyCopies(ExecutableElement callee, TreePath argument) {
    return containers.holdsFunctions(TreePaths.type(argument))
        && Platform.isJdk(callee)
        && program.contracts().returnsFresh(callee);
  }

  void assignment(TreePath path) {
    AssignmentTree tree = (AssignmentTree) path.getLeaf();
    TreePath target = TreePaths.withoutParentheses(TreePaths.child(path, tree.getVariable()));
    TreePath value = TreePaths.child(path, tree.getExpression());
    placed.add(target.getLeaf());
    if (Nodes.element(target.getLeaf()) instanceof VariableElement variable) {
      into(variable, value);
    }
    boundOf(target).ifPresent(bound -> content(value, bound));
  }

  void function(TreePath expression, TypeMirror type, Bound bound) {
    for (TreePath value : TreePaths.alternatives(expression)) {
      if (value.getLeaf() instanceof LambdaExpressionTree) {
        violations.inBody(value, bound);
      } else {
        report(Operand.of(value), type, value, bound);
      }
    }
  }

  /** A value that is put in a container, or used to fill one. */
  private void content(TreePath value, Bound bound) {
    TypeMirror type = TreePaths.type(value);
    if (containers.holdsFunctions(type)) {
      container(value, bound);
    } else if (program.types().erasedClass(type).stream()
        .flatMap(declared -> program.types().ancestors(declared).stream())
        .anyMatch(ancestor -> containers.isFunction(ancestor.asType()))) {
      function(value, program.functions().interfaceOf(type), bound);
    }
  }

  private void container(TreePath expression, Bound bound) {
    for (TreePath value : TreePaths.alternatives(expression)) {
      placed.add(value.getLeaf());
      if (!containers.of(value).equals(Optional.of(bound.allowed()))) {
        initialContents(value)
            .ifPresentOrElse(
                parts -> TreePaths.children(value, parts).forEach(part -> content(part, bound)),
                () -> mismatch(value, bound));
      }
    }
  }

  /** The expressions that fill a new container. A generic factory can only store its arguments. */
  private Optional<List<? extends Tree>> initialContents(TreePath value) {
    Tree tree = value.getLeaf();
    if (tree instanceof NewArrayTree array) {
      return Optional.of(array.getInitializers() == null ? List.of() : array.getInitializers());
    } else if (tree instanceof NewClassTree creation
        && creation.getClassBody() == null
        && containers.holdsFunctions(TreePaths.type(value))) {
      return Optional.of(creation.getArguments());
    } else if (tree instanceof MethodInvocationTree call
        && Nodes.element(call) instanceof ExecutableElement factory
        && Nodes.isStatic(factory)
        && !containers.mentionsFunction(factory.getReturnType())) {
      return Optional.of(call.getArguments());
    }
    return tree.getKind() == Tree.Kind.NULL_LITERAL ? Optional.of(List.of()) : Optional.empty();
  }

  /** Any other mention of a container must not give it an alias that lacks its bound. */
  void mention(TreePath value) {
    switch (TreePaths.context(value).getLeaf().getKind()) {
      case MEMBER_SELECT,
          ARRAY_ACCESS,
          ENHANCED_FOR_LOOP,
          EXPRESSION_STATEMENT,
          EQUAL_TO,
          NOT_EQUAL_TO,
          PLUS -> {}
      default -> {
        TypeMirror type = TreePaths.type(value);
        if (type != null
            && containers.holdsFunctions(type)
            && !placed.contains(value.getLeaf())
            && containers.of(value).isPresent()) {
          lost(value);
        }
      }
    }
  }

  private Optional<Bound> contentsBound(Element holder) {
    return containers
        .declared(holder)
        .map(effects -> new Bound("each function in " + holder.getSimpleName(), effects));
  }

  private Optional<Bound> boundOf(TreePath container) {
    return containers.of(container).map(effects -> new Bound("each function held there", effects));
  }

  private void report(Operand value, TypeMirror type, TreePath site, Bound bound) {
    violations.at(
        site, "this function", reader -> reader.functions.stored(value, type, site), bound);
  }

  private void mismatch(TreePath site, Bound bound) {
    violations.add(
        site,
        "the functions in this have another bound or none, but " + bound.describe(),
        List.of());
  }

  private void lost(TreePath site) {
    violations.add(
        site,
        "this loses the bound on the functions that it holds, so others could be put in it",
        List.of(new Detail(Detail.HELP, "give its destination the same bound, or pass a copy")));
  }
}
