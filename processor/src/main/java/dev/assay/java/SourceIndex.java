package dev.assay.java;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The classes of a compilation, each indexed when it is first needed. */
public final class SourceIndex {
  private final Map<TypeElement, TreePath> topLevel = new LinkedHashMap<>();
  private final Map<TypeElement, ClassIndex> indexes = new HashMap<>();

  public SourceIndex(List<TreePath> topLevelClasses) {
    topLevelClasses.forEach(path -> topLevel.put(Nodes.declaredClass(path.getLeaf()), path));
  }

  /** The index of the top-level class around an element of this compilation. */
  public ClassIndex around(Element element) {
    return indexes.computeIfAbsent(
        Nodes.topLevel(element),
        type -> new ClassIndex(Objects.requireNonNull(topLevel.get(type))));
  }

  public @Nullable TreePath declaration(Element element) {
    return topLevel.containsKey(Nodes.topLevel(element))
        ? around(element).declaration(element)
        : null;
  }

  public boolean isDeclaredIn(Element element, CompilationUnitTree file) {
    TreePath around = topLevel.get(Nodes.topLevel(element));
    return around != null && around.getCompilationUnit() == file;
  }

  /** The declaration of a method whose body is in this compilation. */
  public @Nullable TreePath body(ExecutableElement method) {
    TreePath path = declaration(method);
    return path != null && ((MethodTree) path.getLeaf()).getBody() != null ? path : null;
  }

  /** The body that every call to a method runs, if it is in this compilation. */
  public @Nullable TreePath sureBody(ExecutableElement method) {
    return !Nodes.isOverridable(method) || isIsolated(Nodes.owner(method)) ? body(method) : null;
  }

  /** Whether a class is private and has no subclass, so that its members are as good as private. */
  public boolean isIsolated(TypeElement type) {
    return Nodes.isPrivate(type)
        && type.getKind().isClass()
        && topLevel.containsKey(Nodes.topLevel(type))
        && !around(type).isExtended(type);
  }

  /** Whether no code outside its top-level class can name a member. */
  public boolean isConfined(Element member) {
    return Nodes.isPrivate(member) || isIsolated(Nodes.owner(member));
  }

  /** The sure body of a method that shares its top-level class with {@code caller}. */
  public @Nullable TreePath ownBody(ExecutableElement method, Element caller) {
    return Nodes.topLevel(method).equals(Nodes.topLevel(caller)) ? sureBody(method) : null;
  }

  public List<TreePath> allClasses() {
    return topLevel.keySet().stream().flatMap(type -> around(type).classes().stream()).toList();
  }

  /** The field initialisers and blocks of a class, of its instances or static, in order. */
  public static List<TreePath> initialisers(TreePath type, boolean isStatic) {
    List<TreePath> found = new ArrayList<>();
    for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
      if (member instanceof BlockTree block
          ? block.isStatic() == isStatic
          : member instanceof VariableTree field
              && field.getInitializer() != null
              && Nodes.isStatic(Nodes.variable(field)) == isStatic) {
        found.add(new TreePath(type, member));
      }
    }
    return found;
  }

  /** Visits what runs when a method does: its body and, for a constructor, the initialisers. */
  public static void forEachRun(TreePath method, Consumer<TreePath> action) {
    Nodes.forEach(new TreePath(method, ((MethodTree) method.getLeaf()).getBody()), action);
    if (Nodes.isConstructor(Nodes.method(method.getLeaf()))) {
      initialisers(method.getParentPath(), false).forEach(each -> Nodes.forEach(each, action));
    }
  }

  public static List<? extends ExpressionTree> arguments(Tree call) {
    return call instanceof MethodInvocationTree invocation
        ? invocation.getArguments()
        : call instanceof NewClassTree creation ? creation.getArguments() : List.of();
  }

  /** The method or constructor that a tree calls or refers to. */
  public static @Nullable ExecutableElement callee(Tree tree) {
    boolean isCall =
        tree instanceof MethodInvocationTree
            || tree instanceof NewClassTree
            || tree instanceof MemberReferenceTree;
    return isCall && Nodes.element(tree) instanceof ExecutableElement method ? method : null;
  }
}
