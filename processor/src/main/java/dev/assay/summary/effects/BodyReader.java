package dev.assay.summary.effects;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Vocabulary;
import dev.assay.java.JavaTypes;
import dev.assay.java.NewerTrees;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Action.Observation;
import dev.assay.summary.model.HeapLocation;
import dev.assay.summary.model.Origin;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lists the steps of a body, with the calls that Java makes by itself. */
final class BodyReader {
  private final EffectInference inference;
  private final AnalysedProgram program;
  private final Vocabulary vocabulary;
  private final AllocationScope scope;
  private List<Step> steps = new ArrayList<>();

  private BodyReader(EffectInference inference, AllocationScope scope) {
    this.inference = inference;
    this.program = inference.program;
    this.vocabulary = program.contracts().vocabulary();
    this.scope = scope;
  }

  /** The steps of a method, a lambda or a class's static initialisers, as part of a scope. */
  static List<Step> read(EffectInference inference, TreePath code, AllocationScope scope) {
    BodyReader reader = new BodyReader(inference, scope);
    List<TreePath> parts = new ArrayList<>();
    if (code.getLeaf() instanceof MethodTree method) {
      parts.add(TreePaths.child(code, method.getBody()));
      if (inference.mode == InferenceMode.FOOTPRINTS) {
        reader.steps.addAll(inference.exposure.contract(code));
      }
      if (method.getReturnType() == null && !Nodes.delegates(method)) {
        parts.addAll(TreePaths.initialisers(code.getParentPath(), false));
      }
    } else if (code.getLeaf() instanceof LambdaExpressionTree lambda) {
      parts.add(TreePaths.child(code, lambda.getBody()));
    } else {
      parts.addAll(TreePaths.initialisers(code, true));
    }
    parts.forEach(reader::scan);
    return reader.steps;
  }

  /** The steps of evaluating some expressions. */
  static List<Step> expressions(
      EffectInference inference, List<TreePath> expressions, AllocationScope scope) {
    BodyReader reader = new BodyReader(inference, scope);
    expressions.forEach(reader::scan);
    return reader.steps;
  }

  private void scan(TreePath path) {
    Tree tree = path.getLeaf();
    operate(path);
    if (inference.mode == InferenceMode.FOOTPRINTS) {
      expose(path);
    }
    if (tree instanceof VariableTree variable) {
      initialise(path, variable);
    } else if (tree instanceof TryTree statement) {
      attempt(path, statement);
    } else if (tree instanceof MethodInvocationTree) {
      Nodes.forEachChild(path, this::scan);
      call(path);
    } else if (tree instanceof NewClassTree creation) {
      scan(path, creation.getEnclosingExpression());
      creation.getArguments().forEach(argument -> scan(path, argument));
      scan(path, creation.getClassBody());
      call(path);
    } else if (!(tree instanceof ClassTree || tree instanceof LambdaExpressionTree)) {
      Nodes.forEachChild(path, this::scan);
    }
  }

  private void scan(TreePath parent, @Nullable Tree child) {
    if (child != null) {
      scan(TreePaths.child(parent, child));
    }
  }

  /** The steps of a name, an operator, a pattern or a statement, apart from those of its parts. */
  private void operate(TreePath site) {
    Tree tree = site.getLeaf();
    Tree target = Nodes.assigned(tree);
    if (target != null) {
      assign(site, TreePaths.child(site, target));
    } else if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      readField(site);
    } else if (tree instanceof ArrayAccessTree access) {
      readElements(site, TreePaths.child(site, access.getExpression()));
    } else if (tree instanceof EnhancedForLoopTree loop) {
      iterate(site, TreePaths.child(site, loop.getExpression()));
    } else if (tree instanceof ThrowTree exit) {
      raise(site, Nodes.bare(exit.getExpression()));
    } else if (NewerTrees.isRecordPattern(tree)) {
      steps.addAll(inference.implicit.deconstruct(site, scope));
    }
    for (Tree operand : program.implicitCalls().printedOperands(tree)) {
      steps.addAll(
          inference.implicit.print(site, Operand.of(TreePaths.child(site, operand)), scope));
    }
  }

  private void expose(TreePath site) {
    Tree tree = site.getLeaf();
    if (tree instanceof IdentifierTree || tree instanceof MemberSelectTree) {
      steps.addAll(inference.exposure.name(site));
    } else if (tree instanceof LambdaExpressionTree
        || tree instanceof MemberReferenceTree
        || tree instanceof ClassTree) {
      steps.addAll(ExposureSteps.defer(site, inference.later(site)));
    }
  }

  private void initialise(TreePath site, VariableTree tree) {
    VariableElement field = Nodes.field(tree);
    if (tree.getInitializer() != null && field != null && !Nodes.isStatic(field)) {
      HeapLocation place = new HeapLocation.Field(vocabulary.field(field));
      write(site, "writes " + tree.getName(), Origin.of(Origin.RECEIVER), place);
    }
    scan(site, tree.getInitializer());
  }

  private void iterate(TreePath loop, TreePath iterated) {
    if (TreePaths.type(iterated).getKind() == TypeKind.ARRAY) {
      readElements(loop, iterated);
    } else {
      steps.addAll(inference.implicit.iterate(loop, Operand.of(iterated), scope));
    }
  }

  private void raise(TreePath site, Tree thrown) {
    boolean isProvedDead =
        thrown instanceof MethodInvocationTree && LibraryModel.isAssays(Nodes.method(thrown));
    if (!isProvedDead) {
      TypeMirror type = Nodes.type(thrown);
      Step.Label label = StepFactory.label(site, "throws " + program.className(type));
      steps.add(new Step.Act(label, program.throwing(type)));
    }
  }

  private void attempt(TreePath path, TryTree tree) {
    List<Step> outer = steps;
    steps = new ArrayList<>();
    List<TreePath> resources = TreePaths.children(path, tree.getResources());
    resources.forEach(this::scan);
    scan(path, tree.getBlock());
    resources.forEach(each -> steps.addAll(inference.implicit.close(each, scope)));
    outer.add(new Step.Group(steps, escapes(tree.getCatches())));
    steps = outer;
    tree.getCatches().forEach(handler -> scan(path, handler));
    scan(path, tree.getFinallyBlock());
  }

  private Predicate<Action> escapes(List<? extends CatchTree> catches) {
    Set<String> caught = new HashSet<>();
    for (CatchTree clause : catches) {
      Tree declared = clause.getParameter().getType();
      for (Tree type :
          declared instanceof UnionTypeTree union
              ? union.getTypeAlternatives()
              : List.of(declared)) {
        program
            .types()
            .erasedClass(Nodes.type(type))
            .map(JavaTypes::binaryName)
            .ifPresent(caught::add);
      }
    }
    return action ->
        !(action instanceof Action.Throw thrown)
            || Collections.disjoint(thrown.ancestors(), caught);
  }

  private void call(TreePath site) {
    steps.addAll(inference.calls.steps(CallSite.written(site, scope, program), scope));
  }

  private void assign(TreePath site, TreePath target) {
    if (target.getLeaf() instanceof ArrayAccessTree access) {
      TreePath array = TreePaths.child(target, access.getExpression());
      write(
          site,
          "writes an element of " + new TreeSite(array).text(),
          inference.origins.of(array, scope),
          new HeapLocation.Elements(vocabulary.domain(TreePaths.type(target))));
    } else if (Nodes.element(target.getLeaf()) instanceof VariableElement field
        && field.getKind().isField()) {
      write(
          site,
          "writes " + new TreeSite(target).text(),
          breaksOwnership(site, field)
              ? Origin.SHARED
              : inference.origins.ofHolder(target, field, scope),
          new HeapLocation.Field(vocabulary.field(field)));
    }
  }

  /** A class file may take the value of its field to be as new as the object that holds it. */
  private boolean breaksOwnership(TreePath assignment, VariableElement field) {
    return inference.storedOrigins.isOwned(field)
        && inference.storedOrigins.sharedAt(assignment) != null;
  }

  private void write(TreePath site, String text, Origin object, HeapLocation place) {
    steps.addAll(StepFactory.write(StepFactory.label(site, text), object, place));
  }

  private void readField(TreePath access) {
    VariableElement field = Nodes.field(access.getLeaf());
    if (field == null
        || field.getConstantValue() != null
        || Nodes.isArrayClass(Nodes.owner(field))) {
      return;
    }
    if (Nodes.isStatic(field)) {
      TypeElement owner = Nodes.owner(field);
      steps.addAll(inference.implicit.initialise(owner, access));
    }
    if (inference.mode == InferenceMode.FOOTPRINTS) {
      Origin holder = inference.origins.ofHolder(access, field, scope);
      if (!Nodes.isStatic(field)) {
        observe(access, holder, Observation.INVARIANT);
      }
      if (!Nodes.isFinal(field)) {
        observe(access, holder, Observation.MUTABLE_STATE);
      }
      if (field.getModifiers().contains(Modifier.VOLATILE)) {
        observe(access, holder, Observation.VOLATILE_FIELD);
      }
    }
  }

  private void readElements(TreePath site, TreePath array) {
    observe(site, inference.origins.of(array, scope), Observation.MUTABLE_STATE);
  }

  private void observe(TreePath site, Origin object, Observation what) {
    steps.addAll(StepFactory.observe(site, object, what));
  }
}
