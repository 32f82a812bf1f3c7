package dev.assay.contract.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.java.TreeSite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** An attributed source file: where its declarations are, and which annotations matter. */
public final class SourceFile {
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final Map<AnnotationTree, List<Note>> annotations = new HashMap<>();
  private final List<Note> inOrder = new ArrayList<>();

  /** By offset, because javac copies the annotations of a record's components. */
  private final Set<Integer> read = new HashSet<>();

  private final TreeReader reader;

  SourceFile(CompilationUnitTree unit, Notes notes) {
    new Indexer(notes).scan(new TreePath(unit), null);
    reader =
        new TreeReader(
            Declaration.Origin.SOURCE, isBlank() ? Imports.NONE : Imports.of(unit), this::read);
  }

  /** Whether it has no annotation that matters. */
  public boolean isBlank() {
    return annotations.isEmpty();
  }

  public Imports imports() {
    return reader.imports();
  }

  public List<Note> notes() {
    return inOrder;
  }

  /** Whether a note is part of some declaration or type that has been asked for. */
  public boolean wasRead(Note note) {
    return read.contains(((JCTree) ((TreeSite) note.site()).path().getLeaf()).pos);
  }

  /** The annotations on the type of a variable, a type tree or a {@code new} expression. */
  public NotedType type(TreePath path) {
    if (isBlank()) {
      return NotedType.NONE;
    }
    return path.getLeaf() instanceof VariableTree variable
        ? reader.variable(variable)
        : reader.type(path.getLeaf());
  }

  Optional<TreePath> path(Element element) {
    return Optional.ofNullable(declarations.get(element));
  }

  Declaration declaration(Element element) {
    TreePath path = declarations.get(element);
    return isBlank() || path == null
        ? Declaration.blank(Declaration.Origin.SOURCE)
        : reader.declaration(path.getLeaf());
  }

  private List<Note> read(AnnotationTree annotation) {
    read.add(((JCTree) annotation).pos);
    return annotations.getOrDefault(annotation, List.of());
  }

  private final class Indexer extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final Notes notes;

    Indexer(Notes notes) {
      this.notes = notes;
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
      declarations.put(((JCTree.JCClassDecl) tree).sym, getCurrentPath());
      return super.visitClass(tree, null);
    }

    @Override
    public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
      declarations.put(((JCTree.JCMethodDecl) tree).sym, getCurrentPath());
      return super.visitMethod(tree, null);
    }

    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      if (getCurrentPath().getParentPath().getLeaf() instanceof ClassTree
          || !tree.getModifiers().getAnnotations().isEmpty()
          || !(tree.getType() instanceof IdentifierTree
              || tree.getType() instanceof PrimitiveTypeTree)) {
        declarations.put(((JCTree.JCVariableDecl) tree).sym, getCurrentPath());
      }
      return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
      var attribute = ((JCTree.JCAnnotation) tree).attribute;
      if (attribute != null && !annotations.containsKey(tree) && notes.matters(attribute)) {
        List<Note> found = notes.read(attribute, new TreeSite(getCurrentPath()));
        annotations.put(tree, found);
        inOrder.addAll(found);
      }
      return null;
    }
  }
}
