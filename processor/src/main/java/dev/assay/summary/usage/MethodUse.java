package dev.assay.summary.usage;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.java.ImplicitCalls;
import dev.assay.java.JavaProgram;
import dev.assay.java.NewerTrees;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A call, written or implicit, or a method reference.
 *
 * @param receiver the class being constructed, for a constructor; meaningless for a static method
 * @param isExact whether it runs the named method whatever overrides that
 */
record MethodUse(
    TreePath site,
    ExecutableElement method,
    boolean isExact,
    Given receiver,
    List<Given> arguments) {
  /** An operand's static type, and its expression if the source has one. */
  record Given(TypeMirror type, @Nullable TreePath expression) {
    static Given of(TreePath expression) {
      return new Given(TreePaths.type(expression), expression);
    }

    static Given unwritten(TypeMirror type) {
      return new Given(type, null);
    }
  }

  /** The calls that one node of a tree makes, apart from those of its parts. */
  static List<MethodUse> at(TreePath site, JavaProgram java) {
    Tree tree = site.getLeaf();
    ImplicitCalls implicit = java.implicitCalls();
    ExecutableElement callee = Nodes.callee(tree);
    if (callee != null) {
      return tree instanceof JCTree.JCMemberReference reference
          ? List.of(referenced(site, reference, java))
          : tree instanceof NewClassTree creation
              ? created(site, creation)
              : List.of(invoked(site, callee, java));
    }
    List<MethodUse> uses = new ArrayList<>();
    if (tree instanceof EnhancedForLoopTree loop) {
      Given source = Given.of(TreePaths.child(site, loop.getExpression()));
      if (!java.types().classTypes(source.type()).isEmpty()) {
        uses.add(implicit(site, implicit.iterator(source.type()), source));
      }
    } else if (tree instanceof TryTree statement) {
      for (Tree resource : statement.getResources()) {
        TypeMirror type = Nodes.type(resource);
        uses.add(implicit(site, implicit.close(type), Given.unwritten(type)));
      }
    } else if (NewerTrees.isRecordPattern(tree)) {
      TypeMirror type = NewerTrees.patternType(tree);
      for (RecordComponentElement each :
          java.types().erasedClass(type).orElseThrow().getRecordComponents()) {
        uses.add(implicit(site, each.getAccessor(), Given.unwritten(type)));
      }
    }
    for (Tree operand : implicit.printedOperands(tree)) {
      Given printed = Given.of(TreePaths.child(site, operand));
      if (!java.types().classTypes(printed.type()).isEmpty()) {
        uses.add(implicit(site, implicit.toStringOf(printed.type()), printed));
      }
    }
    return uses;
  }

  static MethodUse implicit(TreePath site, ExecutableElement method, Given receiver) {
    return new MethodUse(
        site,
        method,
        false,
        receiver,
        method.getParameters().stream().map(each -> Given.unwritten(each.asType())).toList());
  }

  private static MethodUse invoked(TreePath site, ExecutableElement method, JavaProgram java) {
    TreePath qualifier = Nodes.isConstructor(method) ? null : TreePaths.qualifier(site);
    if (qualifier != null && !Nodes.isNamed(qualifier.getLeaf(), "super")) {
      return new MethodUse(site, method, false, Given.of(qualifier), arguments(site));
    }
    TypeElement self = TreePaths.enclosingClass(site);
    while (!java.types().isSubclass(self, Nodes.owner(method))
        && self.getNestingKind().isNested()) {
      self = Nodes.owner(self);
    }
    return new MethodUse(
        site, method, qualifier != null, Given.unwritten(self.asType()), arguments(site));
  }

  /** The arguments for an anonymous class are those of its parent's constructor. */
  private static List<MethodUse> created(TreePath site, NewClassTree creation) {
    ExecutableElement constructor = Nodes.method(creation);
    Given made = Given.unwritten(Nodes.owner(constructor).asType());
    MethodUse own = new MethodUse(site, constructor, true, made, arguments(site));
    return creation.getClassBody() == null
        ? List.of(own)
        : List.of(
            own,
            new MethodUse(
                site, Nodes.superConstructor(creation.getClassBody()), true, made, own.arguments));
  }

  private static MethodUse referenced(
      TreePath site, JCTree.JCMemberReference reference, JavaProgram java) {
    TreePath qualifier = TreePaths.child(site, reference.getQualifierExpression());
    List<Given> given =
        java.functions().descriptor(reference).getParameterTypes().stream()
            .map(Given::unwritten)
            .toList();
    ExecutableElement method = Nodes.method(reference);
    return switch (reference.kind) {
      case BOUND -> new MethodUse(site, method, false, Given.of(qualifier), given);
      case UNBOUND ->
          new MethodUse(site, method, false, given.get(0), given.subList(1, given.size()));
      case SUPER ->
          new MethodUse(
              site, method, true, Given.unwritten(TreePaths.enclosingClass(site).asType()), given);
      default ->
          new MethodUse(site, method, true, Given.unwritten(TreePaths.type(qualifier)), given);
    };
  }

  private static List<Given> arguments(TreePath site) {
    return TreePaths.children(site, Nodes.arguments(site.getLeaf())).stream()
        .map(Given::of)
        .toList();
  }

  static boolean hasReceiver(ExecutableElement method) {
    return !Nodes.isStatic(method) && !Nodes.isConstructor(method);
  }

  /** The operand that an argument is. Those of variable arity may be gathered into an array. */
  Passed operandOf(int argument) {
    return method.isVarArgs() && argument >= method.getParameters().size() - 1
        ? Passed.UNKNOWN
        : Passed.same(argument + (hasReceiver(method) ? 1 : 0));
  }

  /** Whether the receiver is the innermost {@code this}. */
  boolean isOnThis() {
    TreePath written = receiver.expression();
    return written != null
        ? Nodes.isNamed(Nodes.bare(written.getLeaf()), "this")
            && Nodes.bare(written.getLeaf()) instanceof IdentifierTree
        : site.getLeaf() instanceof MethodInvocationTree
            && TreePaths.enclosingClass(site).equals(Nodes.classOf(receiver.type()));
  }
}
