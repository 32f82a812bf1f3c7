package dev.assay.contract.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.SourceFile;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Reads every annotation of a class, so that each fault is found whether or not it is used. */
record Validation(Contracts contracts, Predicates predicates, Elaborator elaborator) {

  void run(TreePath topLevelClass, SourceFile file) {
    Nodes.forEach(topLevelClass, this::visit);
    for (Note note : file.notes()) {
      if (!file.wasRead(note) && ((TreeSite) note.site()).isWithin(topLevelClass)) {
        elaborator.misplaced(note);
      }
    }
  }

  /** Reads all that is written on a class, method or field. */
  void declaration(Element element) {
    if (element instanceof Parameterizable generic) {
      generic.getTypeParameters().forEach(contracts::bound);
    }
    if (element instanceof ExecutableElement method) {
      contracts.declared(method);
      contracts.effects(method);
      contracts.sharing().statedViews(method);
      contracts.sharing().stored(method);
      contracts.ownChange(method);
    } else if (element instanceof VariableElement field) {
      contracts.fieldType(field);
    } else if (element instanceof TypeElement type) {
      contracts.ghosts(type);
      contracts.sharing().group(type);
      contracts.invariants(type);
      contracts.supertypes(type);
      if (type.getKind() == ElementKind.ANNOTATION_TYPE) {
        predicates.check(type);
      }
    }
  }

  /** The explicit type arguments of a call, a creation or a method reference. */
  static List<? extends Tree> typeArguments(Tree tree) {
    List<? extends Tree> arguments = null;
    if (tree instanceof MethodInvocationTree call) {
      arguments = call.getTypeArguments();
    } else if (tree instanceof NewClassTree creation) {
      arguments = creation.getTypeArguments();
    } else if (tree instanceof MemberReferenceTree reference) {
      arguments = reference.getTypeArguments();
    }
    return arguments == null ? List.of() : arguments;
  }

  private void visit(TreePath path) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    Element element = Nodes.element(tree);
    if (tree instanceof ClassTree
        || tree instanceof MethodTree
        || (tree instanceof VariableTree && parent instanceof ClassTree)) {
      if (element != null) {
        declaration(element);
      }
    } else if (tree instanceof VariableTree && !(parent instanceof MethodTree) && element != null) {
      contracts.typeAt(path);
    } else if (tree instanceof TypeCastTree cast) {
      type(new TreePath(path, cast.getType()));
    } else if (tree instanceof NewArrayTree || tree instanceof NewClassTree) {
      type(path);
    }
    typeArguments(tree).forEach(argument -> type(new TreePath(path, argument)));
  }

  private void type(TreePath path) {
    if (Nodes.type(path.getLeaf()) != null) {
      contracts.typeAt(path);
    }
  }
}
