package dev.assay.contract.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;

/** The annotations that matter in an attributed source file. */
public final class SourceFile {

  private final Map<AnnotationTree, List<Note>> annotations = new HashMap<>();
  private final List<Note> inOrder = new ArrayList<>();

  /** By offset, because javac copies the annotations of a record's components. */
  private final Set<Integer> read = new HashSet<>();

  private final TreeReader reader;

  SourceFile(CompilationUnitTree unit, Notes notes) {
    collect(new TreePath(unit), notes);
    reader =
        new TreeReader(
            Declaration.Origin.SOURCE, isBlank() ? Imports.NONE : Imports.of(unit), this::read);
  }

  private void collect(TreePath path, Notes notes) {
    if (!(path.getLeaf() instanceof JCTree.JCAnnotation tree)) {
      Nodes.forEachChild(path, child -> collect(child, notes));
    } else if (tree.attribute != null
        && !annotations.containsKey(tree)
        && notes.matters(tree.attribute)) {
      List<Note> found = notes.read(tree.attribute, new TreeSite(path));
      annotations.put(tree, found);
      inOrder.addAll(found);
    }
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
    return read.contains(Nodes.offset(((TreeSite) note.site()).tree()));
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

  Declaration declaration(Element element, SourceIndex sources) {
    Optional<TreePath> path = isBlank() ? Optional.empty() : sources.tree(element);
    return path.isEmpty()
        ? Declaration.blank(Declaration.Origin.SOURCE)
        : reader.declaration(path.get().getLeaf());
  }

  private List<Note> read(AnnotationTree annotation) {
    read.add(Nodes.offset(annotation));
    return annotations.getOrDefault(annotation, List.of());
  }
}
