package dev.assay.contract.check;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Foreign;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.Position;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * The Index Checker's annotations name fields that are not declared final. Such a field counts as
 * final if its class sets it as it would a final one. Lowering refuses a write from any other.
 */
final class EffectivelyFinalFields {
  static final String ELEMENT = "effectivelyFinal";

  private final DeclarationContext program;
  private final Map<VariableElement, Boolean> known = new HashMap<>();
  private final Map<Tree, Set<String>> namedInFile = new HashMap<>();
  private final Map<TypeElement, Set<String>> namedByFields = new HashMap<>();

  EffectivelyFinalFields(DeclarationContext program) {
    this.program = program;
  }

  boolean isFinal(VariableElement field) {
    return Nodes.isFinal(field) || known.computeIfAbsent(field, this::isEffectivelyFinal);
  }

  private boolean isEffectivelyFinal(VariableElement field) {
    if (!field.getKind().isField() || field.getModifiers().contains(Modifier.VOLATILE)) {
      return false;
    }
    Optional<TreePath> topLevel = program.sources().topLevelTree(field);
    if (topLevel.isEmpty()) {
      return program
          .declarations()
          .of(field)
          .resolved()
          .filter(note -> note.text(ELEMENT).equals("true"))
          .isPresent();
    }
    return names(field, topLevel.get()).contains(field.getSimpleName().toString())
        && program.sources().tree(field).filter(path -> isSetOnce(field, path)).isPresent();
  }

  /** Other classes lose the right to set a field only if another field's type depends on it. */
  private Set<String> names(VariableElement field, TreePath topLevel) {
    Set<String> inFile =
        namedInFile.computeIfAbsent(
            topLevel.getCompilationUnit(),
            unused -> words(program.declarations().file(topLevel).notes().stream()));
    return inFile.isEmpty() || Nodes.isPrivate(field)
        ? inFile
        : namedByFields.computeIfAbsent(Nodes.owner(field), this::namedByFields);
  }

  private Set<String> namedByFields(TypeElement type) {
    return words(
        ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .flatMap(each -> program.declarations().of(each).type(Position.TYPE).all().stream()));
  }

  private static Set<String> words(Stream<Note> notes) {
    return notes
        .filter(Foreign::isIndexCheckers)
        .flatMap(note -> note.values().values().stream())
        .flatMap(value -> Arrays.stream(value.toString().split("\\P{javaJavaIdentifierPart}+")))
        .collect(Collectors.toSet());
  }

  /** By its initialiser alone, or by one statement of each constructor or of a static block. */
  private boolean isSetOnce(VariableElement field, TreePath declaration) {
    List<TreePath> writes = program.sources().around(field).assignments(field);
    if (((VariableTree) declaration.getLeaf()).getInitializer() != null) {
      return writes.isEmpty();
    }
    long blocks = writes.stream().map(TreePaths::enclosingCode).distinct().count();
    return writes.stream().allMatch(write -> initialises(write, field))
        && writes.size() == (Nodes.isStatic(field) ? 1 : Math.max(1, blocks));
  }

  private static boolean initialises(TreePath write, Element field) {
    TreePath statement = write.getParentPath();
    TreePath block = statement.getParentPath();
    if (!(write.getLeaf() instanceof AssignmentTree assignment)
        || !(statement.getLeaf() instanceof ExpressionStatementTree)
        || !(block.getLeaf() instanceof BlockTree code)
        || !TreePaths.enclosingClass(write).equals(Nodes.owner(field))) {
      return false;
    }
    Tree member = block.getParentPath().getLeaf();
    return Nodes.isStatic(field)
        ? member instanceof ClassTree && code.isStatic()
        : member instanceof MethodTree constructor
            && Nodes.isConstructor(Nodes.method(constructor))
            && !Nodes.delegates(constructor)
            && Nodes.isOnThis(assignment.getVariable());
  }
}
