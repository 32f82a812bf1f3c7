package dev.assay.summary.effects;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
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
import com.sun.source.util.TreePathScanner;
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
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Lists the steps of a body, with the calls that Java makes by itself. */
final class BodyReader extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final EffectInference inference;
  private final AnalysedProgram program;
  private final Vocabulary vocabulary;
  private final AllocationScope scope;
  private List<Step> steps = new ArrayList<>();

  private BodyReader(EffectInference inference, AllocationScope scope) {
    this.inference = inference;
    this.program = inference.program();
    this.vocabulary = program.contracts().vocabulary();
    this.scope = scope;
  }

  /** The steps of a method, a lambda or a class's static initialisers, as part of a scope. */
  static List<Step> read(EffectInference inference, TreePath code, AllocationScope scope) {
    BodyReader reader = new BodyReader(inference, scope);
    List<TreePath> parts = new ArrayList<>();
    if (code.getLeaf() instanceof MethodTree method) {
      parts.add(TreePaths.child(code, method.getBody()));
      if (method.getReturnType() == null && !Nodes.delegates(method)) {
        parts.addAll(TreePaths.initialisers(code.getParentPath(), false));
      }
    } else if (code.getLeaf() instanceof LambdaExpressionTree lambda) {
      parts.add(TreePaths.child(code, lambda.getBody()));
    } else {
      parts.addAll(TreePaths.initialisers(code, true));
    }
    for (TreePath part : parts) {
      reader.operate(part);
      reader.scan(part, null);
    }
    return reader.steps;
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree != null) {
      operate(at(tree));
    }
    return super.scan(tree, null);
  }

  /** The steps of an operator or a pattern, apart from those of its operands. */
  private void operate(TreePath site) {
    Tree target = Nodes.assigned(site.getLeaf());
    if (target != null) {
      assign(site, TreePaths.child(site, target));
    } else if (NewerTrees.isRecordPattern(site.getLeaf())) {
      steps.addAll(inference.implicit().deconstruct(site, scope));
    }
    for (TreePath operand :
        TreePaths.children(site, program.implicitCalls().printedOperands(site.getLeaf()))) {
      steps.addAll(inference.implicit().print(site, Operand.of(operand), scope));
    }
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    if (tree.getInitializer() != null
        && Nodes.element(tree) instanceof VariableElement field
        && field.getKind().isField()
        && !Nodes.isStatic(field)) {
      HeapLocation place = new HeapLocation.Field(vocabulary.field(field));
      write(getCurrentPath(), "writes " + tree.getName(), Origin.of(Origin.RECEIVER), place);
    }
    return scan(tree.getInitializer(), null);
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    readField();
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    TypeMirror holder = TreePaths.type(at(tree.getExpression()));
    if (holder != null && holder.getKind() != TypeKind.ARRAY) {
      readField();
    }
    return super.visitMemberSelect(tree, null);
  }

  @Override
  public @Nullable Void visitArrayAccess(ArrayAccessTree tree, @Nullable Void unused) {
    observe(origin(at(tree.getExpression())), Observation.MUTABLE_STATE);
    return super.visitArrayAccess(tree, null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    super.visitMethodInvocation(tree, null);
    call(CallSite.written(getCurrentPath(), scope, program));
    return null;
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    scan(tree.getEnclosingExpression(), null);
    scan(tree.getArguments(), null);
    call(CallSite.written(getCurrentPath(), scope, program));
    return null;
  }

  @Override
  public @Nullable Void visitEnhancedForLoop(EnhancedForLoopTree tree, @Nullable Void unused) {
    TreePath iterated = at(tree.getExpression());
    if (TreePaths.type(iterated).getKind() == TypeKind.ARRAY) {
      observe(origin(iterated), Observation.MUTABLE_STATE);
    } else {
      steps.addAll(inference.implicit().iterate(getCurrentPath(), Operand.of(iterated), scope));
    }
    return super.visitEnhancedForLoop(tree, null);
  }

  @Override
  public @Nullable Void visitThrow(ThrowTree tree, @Nullable Void unused) {
    TreePath thrown = TreePaths.withoutParentheses(at(tree.getExpression()));
    boolean isProvedDead =
        thrown.getLeaf() instanceof MethodInvocationTree
            && Nodes.element(thrown.getLeaf()) instanceof ExecutableElement callee
            && LibraryModel.isAssays(callee);
    if (!isProvedDead) {
      TypeMirror type = TreePaths.type(thrown);
      Step.Label label = StepFactory.label(getCurrentPath(), "throws " + program.className(type));
      steps.add(new Step.Act(label, program.throwing(type)));
    }
    return super.visitThrow(tree, null);
  }

  @Override
  public @Nullable Void visitTry(TryTree tree, @Nullable Void unused) {
    List<Step> outer = steps;
    steps = new ArrayList<>();
    scan(tree.getResources(), null);
    scan(tree.getBlock(), null);
    tree.getResources().forEach(each -> steps.addAll(inference.implicit().close(at(each), scope)));
    outer.add(new Step.Group(steps, escapes(tree.getCatches())));
    steps = outer;
    scan(tree.getCatches(), null);
    return scan(tree.getFinallyBlock(), null);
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
            .erasedClass(TreePaths.type(at(type)))
            .map(JavaTypes::binaryName)
            .ifPresent(caught::add);
      }
    }
    return action ->
        !(action instanceof Action.Throw thrown)
            || Collections.disjoint(thrown.ancestors(), caught);
  }

  private void call(CallSite call) {
    steps.addAll(inference.calls().steps(call, scope));
  }

  private void assign(TreePath site, TreePath target) {
    if (target.getLeaf() instanceof ArrayAccessTree access) {
      TreePath array = TreePaths.child(target, access.getExpression());
      write(
          site,
          "writes an element of " + new TreeSite(array).text(),
          origin(array),
          new HeapLocation.Elements(vocabulary.domain(TreePaths.type(target))));
    } else if (Nodes.element(target.getLeaf()) instanceof VariableElement field
        && field.getKind().isField()) {
      write(
          site,
          "writes " + new TreeSite(target).text(),
          inference.origins().ofHolder(target, field, scope),
          new HeapLocation.Field(vocabulary.field(field)));
    }
  }

  private void write(TreePath site, String text, Origin object, HeapLocation place) {
    steps.addAll(StepFactory.write(StepFactory.label(site, text), object, place));
  }

  private void readField() {
    TreePath access = getCurrentPath();
    VariableElement field = Nodes.field(access.getLeaf());
    if (field == null || field.getConstantValue() != null) {
      return;
    }
    if (Nodes.isStatic(field)) {
      TypeElement owner = Nodes.owner(field);
      steps.addAll(inference.implicit().initialise(owner, access));
    }
    if (inference.mode() == InferenceMode.FOOTPRINTS) {
      Origin holder = inference.origins().ofHolder(access, field, scope);
      if (!Nodes.isStatic(field)) {
        observe(holder, Observation.INVARIANT);
      }
      if (!Nodes.isFinal(field)) {
        observe(holder, Observation.MUTABLE_STATE);
      }
      if (field.getModifiers().contains(Modifier.VOLATILE)) {
        observe(holder, Observation.VOLATILE_FIELD);
      }
    }
  }

  private void observe(Origin object, Observation what) {
    steps.addAll(StepFactory.observe(getCurrentPath(), object, what));
  }

  private Origin origin(TreePath expression) {
    return inference.origins().of(expression, scope);
  }

  private TreePath at(Tree child) {
    return TreePaths.child(getCurrentPath(), child);
  }
}
