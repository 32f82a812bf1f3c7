package dev.assay.summary.graph;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Signature;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.Records;
import dev.assay.java.TreePaths;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.effects.Operand;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Where a call sends control: to its callee and, if a stub describes that, to its operands. */
record CallTransfers(JavaProgram java, Contracts contracts, EffectAnalysis effects) {
  /** In terms of the call's own operands. What is not total is not followed into overrides. */
  List<Transfer> of(MethodUse use) {
    return of(use, new HashSet<>());
  }

  private List<Transfer> of(MethodUse use, Set<Tree> followed) {
    ExecutableElement method = use.method();
    Signature signature = contracts.signature(method);
    TypeElement receiver = classOf(use.receiver().type(), method);
    List<Passed> operands =
        IntStream.range(0, method.getParameters().size() + (MethodUse.hasReceiver(method) ? 1 : 0))
            .mapToObj(Passed::same)
            .toList();
    List<Transfer> found = new ArrayList<>();
    if (use.isExact() || !signature.isTotal()) {
      found.add(new Transfer(Transfer.Kind.EXACT, method, receiver, operands));
    } else if (!isLibraryObject(use.receiver().expression(), new HashSet<>())) {
      found.add(Transfer.virtual(method, receiver, operands));
    }
    if (signature.isTotal() && signature.isLibrary()) {
      for (int i = 0; i < use.arguments().size(); i++) {
        addArgument(use, i, found);
      }
      if (!contracts.callbacks(method).isEmpty()) {
        addComparisons(use, found);
      }
      if (MethodUse.hasReceiver(method) && !Nodes.isObject(receiver)) {
        addKept(use, receiver, followed, found);
      }
    }
    return found;
  }

  /** What the file has put behind such a receiver: a wrapped stream, or a comparator. */
  private void addKept(
      MethodUse use, TypeElement receiver, Set<Tree> followed, List<Transfer> found) {
    if (use.site().getLeaf() instanceof MethodInvocationTree
        && java.types().isSubclass(receiver, "java.io.Closeable")) {
      effects
          .wrappedAt(use.site())
          .forEach(
              each ->
                  found.add(new Transfer(Transfer.Kind.EXACT, each, Nodes.owner(each), List.of())));
    }
    if (!contracts.callbacks(use.method()).isEmpty()) {
      effects
          .keptBy(use.receiver().type(), receiver, use.site())
          .forEach(each -> addFunction(each, followed, found));
    }
  }

  private void addFunction(TreePath value, Set<Tree> followed, List<Transfer> found) {
    Tree tree = value.getLeaf();
    if (!followed.add(tree)) {
      return;
    }
    if (tree instanceof LambdaExpressionTree) {
      for (MethodUse inner : MethodUse.of(effects.methodsRun(value))) {
        of(inner, followed)
            .forEach(
                each ->
                    found.add(
                        new Transfer(each.kind(), each.method(), each.receiver(), List.of())));
      }
    } else if (tree instanceof MemberReferenceTree) {
      ExecutableElement method = Nodes.method(tree);
      found.add(Transfer.virtual(method, Nodes.owner(method), List.of()));
    } else if (Nodes.element(tree) instanceof VariableElement variable
        && java.sources().isChecked(variable)
        && !java.sources().values(variable).isEmpty()) {
      java.sources().values(variable).forEach(each -> addFunction(each, followed, found));
    } else {
      TypeMirror type = Nodes.type(tree);
      java.types().classTypes(type).stream()
          .flatMap(own -> java.types().ancestors((TypeElement) own.asElement()).stream())
          .filter(Platform::isJdk)
          .flatMap(library -> java.functions().method(library.asType()).stream())
          .forEach(method -> found.add(Transfer.virtual(method, classOf(type, method), List.of())));
    }
  }

  /** The class that a receiver is known to have, which is at least the method's own. */
  private TypeElement classOf(TypeMirror type, ExecutableElement method) {
    return java.types()
        .erasedClass(type)
        .filter(each -> java.types().isSubclass(each, Nodes.owner(method)))
        .orElse(Nodes.owner(method));
  }

  private void addArgument(MethodUse use, int index, List<Transfer> found) {
    Operand argument = use.arguments().get(index);
    TypeMirror formal = formal(use.method(), index);
    List<Passed> operand = List.of(use.operandOf(index));
    if (contracts.printsArguments(use.method())) {
      addCalls(argument.type(), "toString", use.operandOf(index), found);
    }
    TreePath written = argument.expression();
    if (written != null && Nodes.bare(written.getLeaf()) instanceof JCTree.JCFunctionalExpression) {
      // Its calls count as those of the code around it.
      return;
    }
    if (java.functions().isFunction(formal)) {
      java.functions()
          .method(argument.type())
          .or(() -> java.functions().method(formal))
          .ifPresent(
              function ->
                  found.add(
                      Transfer.virtual(function, classOf(argument.type(), function), operand)));
    } else if (isOpenLibraryType(formal) && !isLibraryObject(written, new HashSet<>())) {
      java.types()
          .classTypes(argument.type())
          .forEach(
              type ->
                  found.add(
                      new Transfer(
                          Transfer.Kind.HANDED,
                          use.method(),
                          (TypeElement) type.asElement(),
                          operand)));
    }
  }

  private static TypeMirror formal(ExecutableElement method, int index) {
    int last = method.getParameters().size() - 1;
    TypeMirror declared = method.getParameters().get(Math.min(index, last)).asType();
    return method.isVarArgs() && index >= last
        ? ((ArrayType) declared).getComponentType()
        : declared;
  }

  private static boolean isOpenLibraryType(TypeMirror formal) {
    TypeElement type = Nodes.classOf(formal);
    return type != null && !Nodes.isObject(type) && !Nodes.isFinal(type);
  }

  /** The elements of a collection, the keys of a map, and what is looked for among them. */
  private void addComparisons(MethodUse use, List<Transfer> found) {
    ExecutableElement method = use.method();
    List<TypeMirror> compared = new ArrayList<>();
    if (MethodUse.hasReceiver(method)) {
      compared.add(firstContent(use.receiver().type(), Nodes.owner(method)));
    }
    for (int i = 0; i < use.arguments().size(); i++) {
      TypeMirror formal = formal(method, i);
      TypeMirror given = use.arguments().get(i).type();
      TypeElement container = Nodes.classOf(formal);
      if (container != null && !container.getTypeParameters().isEmpty()) {
        compared.add(firstContent(given, container));
      } else if (formal.getKind() != TypeKind.TYPEVAR || !MethodUse.hasReceiver(method)) {
        compared.add(given);
      }
    }
    for (TypeMirror type : compared) {
      for (String name : contracts.callbacks(method)) {
        addCalls(type, name, Passed.UNKNOWN, found);
      }
    }
  }

  private TypeMirror firstContent(TypeMirror type, TypeElement container) {
    return java.types().elementOf(type, container);
  }

  /**
   * Adds a call of a method of {@code Object} or {@code Comparable} on a value. Arrays and the
   * library's containers pass it on to what they hold.
   */
  void addCalls(TypeMirror value, String name, Passed operand, List<Transfer> found) {
    TypeElement root =
        java.types()
            .platform(name.equals("compareTo") ? "java.lang.Comparable" : "java.lang.Object");
    ElementFilter.methodsIn(java.members().declared(root, name))
        .forEach(method -> addCalls(value, method, operand, found));
  }

  private void addCalls(
      TypeMirror value, ExecutableElement method, Passed operand, List<Transfer> found) {
    TypeElement root = Nodes.owner(method);
    for (TypeMirror bound : java.types().bounds(value)) {
      if (bound instanceof ArrayType array) {
        addCalls(array.getComponentType(), method, Passed.UNKNOWN, found);
      } else if (bound instanceof DeclaredType type
          && type.asElement() instanceof TypeElement element) {
        found.add(Transfer.virtual(method, element, List.of(operand)));
        for (TypeElement ancestor : java.types().ancestors(element)) {
          if (isContainer(ancestor)) {
            for (TypeMirror content : java.types().contents(type, ancestor)) {
              Transfer inner =
                  Transfer.virtual(
                      method, java.types().erasedClass(content).orElse(root), List.of());
              if (!found.contains(inner)) {
                found.add(inner);
                addCalls(content, method, Passed.UNKNOWN, found);
              }
            }
          }
        }
      }
    }
  }

  /** Whether a value is sure to be one of the JDK's own objects, and no view of a user's. */
  private boolean isLibraryObject(@Nullable TreePath value, Set<Element> seen) {
    return value != null
        && TreePaths.alternatives(value).stream().allMatch(each -> isMadeByLibrary(each, seen));
  }

  private boolean isMadeByLibrary(TreePath value, Set<Element> seen) {
    ExecutableElement maker = Nodes.callee(value.getLeaf());
    if (maker != null) {
      return Platform.isJdk(maker)
          && !MethodUse.hasReceiver(maker)
          && !(value.getLeaf() instanceof MemberReferenceTree)
          && (contracts.returnsFresh(maker) || contracts.returnsImmutable(maker));
    }
    if (!(Nodes.element(value.getLeaf()) instanceof VariableElement variable)) {
      return false;
    }
    boolean areValuesInSight =
        variable.getKind().isField()
            ? (Nodes.isFinal(variable) || Nodes.isPrivate(variable))
                && !Records.isComponent(variable)
            : java.sources().isPlainLocal(variable);
    List<TreePath> values = areValuesInSight ? java.sources().values(variable) : List.of();
    return !values.isEmpty()
        && (!seen.add(variable) || values.stream().allMatch(each -> isLibraryObject(each, seen)));
  }

  private static boolean isContainer(TypeElement type) {
    return Platform.isJdk(type) && !type.getTypeParameters().isEmpty();
  }
}
