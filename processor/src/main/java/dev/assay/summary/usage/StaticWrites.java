package dev.assay.summary.usage;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** What the first use of a class may write outside that class, as far as its own file shows. */
public final class StaticWrites {
  private final SourceIndex sources;
  private final Map<TypeElement, Set<VariableElement>> written = new HashMap<>();

  public StaticWrites(SourceIndex sources) {
    this.sources = sources;
  }

  /** The fields of other classes that a class's static initialisers assign, through calls too. */
  public Set<VariableElement> of(TypeElement type, CompilationUnitTree file) {
    TreePath path = sources.isDeclaredIn(type, file) ? sources.declaration(type) : null;
    return path == null ? Set.of() : written.computeIfAbsent(type, unused -> scan(type, path));
  }

  private Set<VariableElement> scan(TypeElement type, TreePath declaration) {
    Set<VariableElement> fields = new HashSet<>();
    Set<ExecutableElement> seen = new HashSet<>();
    Deque<TreePath> pending = new ArrayDeque<>(TreePaths.initialisers(declaration, true));
    while (!pending.isEmpty()) {
      Nodes.forEach(
          pending.remove(),
          path -> {
            Tree target = Nodes.assigned(path.getLeaf());
            ExecutableElement callee = Nodes.callee(path.getLeaf());
            if (target != null
                && Nodes.element(target) instanceof VariableElement field
                && field.getKind() == ElementKind.FIELD
                && Nodes.isStatic(field)
                && !Nodes.owner(field).equals(type)) {
              fields.add(field);
            } else if (callee != null
                && sources.isDeclaredIn(callee, declaration.getCompilationUnit())
                && seen.add(callee)) {
              Optional.ofNullable(sources.body(callee)).ifPresent(pending::add);
            }
          });
    }
    return fields;
  }
}
