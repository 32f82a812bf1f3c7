package dev.assay.infer;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.finding.Help;
import dev.assay.finding.SourceEdit;
import dev.assay.java.GeneratedCode;
import dev.assay.java.Nodes;
import dev.assay.report.AnnotationEdits;
import dev.assay.report.SourceFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The declarations of the unchanged sources: how to annotate each, and which files use it. */
final class DeclarationIndex {
  private final DraftProgram program;
  private final Set<Path> editable;
  private final AnnotationEdits edits;
  private final Map<DeclarationId, TreePath> declarations = new HashMap<>();
  private final Map<Element, Set<Path>> users = new HashMap<>();

  /** The fields that are assigned, and the methods that are implemented. */
  private final Set<Element> defined = new HashSet<>();

  DeclarationIndex(DraftProgram program, Set<Path> editable) {
    this.program = program;
    this.editable = editable;
    this.edits = new AnnotationEdits(program.trees(), new SourceFiles());
    for (TreePath type : program.java().sources().checkedClasses()) {
      Path file = DraftProgram.fileOf(type.getCompilationUnit());
      Nodes.forEach(type, path -> visit(path, file));
    }
  }

  private void visit(TreePath path, Path file) {
    Tree tree = path.getLeaf();
    Element element = Nodes.element(tree);
    if (tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree) {
      Optional.ofNullable(element).ifPresent(it -> declarations.put(program.idOf(it, path), path));
    }
    if (element instanceof ExecutableElement method) {
      List<ExecutableElement> family = program.java().members().withOverridden(method).toList();
      family.forEach(each -> use(each, file));
      if (tree instanceof MethodTree declared && declared.getBody() != null) {
        defined.addAll(family);
      }
    } else if (element instanceof TypeElement type && tree instanceof ClassTree) {
      program.java().types().ancestors(type).forEach(each -> use(each, file));
    } else if (element != null && element.getKind().isField()) {
      use(element, file);
    }
    if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
      program.java().functions().implemented(Nodes.type(tree)).forEach(each -> use(each, file));
    }
    Optional.ofNullable(Nodes.assigned(tree)).map(Nodes::field).ifPresent(defined::add);
  }

  private void use(Element element, Path file) {
    users.computeIfAbsent(element, unused -> new HashSet<>()).add(file);
  }

  /**
   * Whether a contract can be written, and would be checked. Nothing checks a promise of a method
   * that has no body in sight, or of a field that only reflection sets.
   */
  boolean admits(Contract contract) {
    if (!editable.contains(contract.on().file()) || !declarations.containsKey(contract.on())) {
      return false;
    }
    Element member = memberOf(contract.on());
    boolean isChecked =
        switch (contract.kind()) {
          case PURE, RESULT, FUNCTION_INPUT, POSTCONDITION -> defined.contains(member);
          case FIELD -> Nodes.isFinal(member) || defined.contains(member);
          case PARAMETER, ELEMENT, GUARD, INVARIANT -> true;
        };
    return isChecked
        && !GeneratedCode.isInGeneratedFile(member)
        && !edits(contract.on(), contract.kind(), "@Refined").isEmpty();
  }

  /** The annotation's own edit is the last. There are none if it has no place. */
  List<SourceEdit> edits(DeclarationId on, Contract.Kind kind, String annotation) {
    if (kind == Contract.Kind.FUNCTION_INPUT || kind == Contract.Kind.ELEMENT) {
      VariableTree parameter = (VariableTree) pathOf(on).getLeaf();
      return (kind == Contract.Kind.ELEMENT
              ? ParameterElements.elementOf(parameter)
              : new FunctionInputs(program).inputOf(parameter))
          .flatMap(part -> edits.refinePart(pathOf(on), part, annotation))
          .map(Help::edits)
          .orElse(List.of());
    }
    return (kind.refinesType()
            ? edits.refine(pathOf(on), annotation)
            : edits.annotate(pathOf(on), annotation))
        .map(Help::edits)
        .orElse(List.of());
  }

  /** The files whose findings a contract here is likely to change. */
  Set<Path> filesAffectedBy(DeclarationId on) {
    Set<Path> files = new HashSet<>(users.getOrDefault(memberOf(on), Set.of()));
    files.add(on.file());
    return files;
  }

  /** The method of a parameter; otherwise the declaration itself. */
  Element memberOf(DeclarationId id) {
    Element element = Objects.requireNonNull(Nodes.element(pathOf(id).getLeaf()));
    return element instanceof VariableElement && !element.getKind().isField()
        ? Objects.requireNonNull(element.getEnclosingElement())
        : element;
  }

  /** Whether code in other packages may use a member. */
  static boolean isPublished(Element member) {
    return member.getModifiers().contains(Modifier.PUBLIC)
        || member.getModifiers().contains(Modifier.PROTECTED);
  }

  private TreePath pathOf(DeclarationId id) {
    return Objects.requireNonNull(declarations.get(id));
  }
}
