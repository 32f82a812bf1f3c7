package dev.assay.contract.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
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
import org.jspecify.annotations.Nullable;

/** The annotations that matter in an attributed source file. */
public final class SourceFile {

  private final Map<AnnotationTree, List<Note>> annotations = new HashMap<>();
  private final List<Note> inOrder = new ArrayList<>();

  /** By offset, because javac copies the annotations of a record's components. */
  private final Set<Integer> read = new HashSet<>();

  private final TreeReader reader;

  SourceFile(CompilationUnitTree unit, Notes notes) {
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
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
    }.scan(new TreePath(unit), null);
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
