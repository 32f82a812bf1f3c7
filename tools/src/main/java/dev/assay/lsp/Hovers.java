package dev.assay.lsp;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.RefinedType;
import dev.assay.finding.Key;
import dev.assay.incremental.Lexeme;
import dev.assay.incremental.Problem;
import dev.assay.incremental.Span;
import dev.assay.java.Nodes;
import dev.assay.lsp.CheckedDocument.Inspection;
import dev.assay.project.ProjectException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** Says what Assay knows of the name under the cursor. */
record Hovers(Inspection seen) {
  static @Nullable Hover at(CheckedDocument checked, Position position) throws ProjectException {
    String text = checked.document().text();
    LineIndex lines = new LineIndex(text);
    int offset = lines.offsetOf(position);
    for (Problem each : checked.report().problems()) {
      if (each.key().equals(Key.HOLE.id()) && each.span().touches(offset)) {
        return new Hover(markdown(fenced("text", each.message())), lines.rangeOf(each.span()));
      }
    }
    Span word =
        Lexeme.all(text).stream()
            .filter(each -> each.kind() == Lexeme.Kind.WORD)
            .map(each -> new Span(each.start(), each.end()))
            .filter(each -> each.touches(offset))
            .findFirst()
            .orElse(null);
    if (word == null) {
      return null;
    }
    return checked
        .inspect(
            checked.report().compiled(),
            seen -> seen.placeOf(word, text).flatMap(new Hovers(seen)::describe))
        .map(answer -> new Hover(markdown(answer), lines.rangeOf(word)))
        .orElse(null);
  }

  private Optional<String> describe(Span word) {
    List<TreePath> around = seen.treesAt(word.start());
    for (int i = around.size() - 1; i >= 0; i--) {
      if (isNamedAt(around.get(i), word)) {
        return describe(around.get(i));
      }
    }
    return Optional.empty();
  }

  private boolean isNamedAt(TreePath path, Span word) {
    Tree tree = path.getLeaf();
    if (tree instanceof ClassTree type) {
      return type.getSimpleName().contentEquals(word.in(seen.text()));
    } else if (tree instanceof VariableTree || tree instanceof MethodTree) {
      return Nodes.offset(tree) == word.start();
    }
    return (tree instanceof IdentifierTree
            || tree instanceof MemberSelectTree
            || tree instanceof MemberReferenceTree)
        && seen.spanOf(path).filter(span -> span.end() == word.end()).isPresent();
  }

  private Optional<String> describe(TreePath name) {
    Element element = Nodes.element(instantiated(name).orElse(name.getLeaf()));
    ContractText contracts = new ContractText(seen.inspector());
    if (element instanceof ExecutableElement method) {
      return Optional.of(
          fenced("java", contracts.of(method)) + fenced("text", contracts.behaviourOf(method)));
    } else if (element instanceof TypeElement type) {
      return contracts.of(type).map(text -> fenced("java", text));
    }
    return element instanceof VariableElement variable
            && !Nodes.isSelf(name.getLeaf())
            && !Nodes.isNamed(name.getLeaf(), "class")
        ? Optional.of(describe(variable, name))
        : Optional.empty();
  }

  /** The {@code new} whose class a name is, which stands for the constructor. */
  private static Optional<Tree> instantiated(TreePath name) {
    TreePath type =
        name.getParentPath().getLeaf() instanceof ParameterizedTypeTree generic
                && generic.getType().equals(name.getLeaf())
            ? name.getParentPath()
            : name;
    return type.getParentPath().getLeaf() instanceof NewClassTree creation
            && creation.getIdentifier().equals(type.getLeaf())
            && creation.getClassBody() == null
        ? Optional.of(creation)
        : Optional.empty();
  }

  private String describe(VariableElement variable, TreePath name) {
    String spelled =
        name.getLeaf() instanceof MemberSelectTree
            ? name.getLeaf().toString()
            : variable.getSimpleName().toString();
    // Where a variable is assigned, its new value is the one of interest.
    boolean isAssigned =
        name.getParentPath().getLeaf() instanceof AssignmentTree assignment
            && assignment.getVariable().equals(name.getLeaf());
    List<String> known =
        seen.inspector().knownAt(isAssigned ? name.getParentPath() : name, spelled);
    String declaration = ContractText.of(typeOf(variable, name)) + " " + variable.getSimpleName();
    return fenced("java", declaration)
        + (known.isEmpty()
            ? ""
            : fenced(
                "text", known.stream().collect(Collectors.joining("\n       ", "known: ", ""))));
  }

  private RefinedType typeOf(VariableElement variable, TreePath use) {
    Contracts contracts = seen.inspector().contracts();
    Optional<ExecutableElement> method = Nodes.methodOf(variable);
    if (method.isPresent()) {
      int index = method.get().getParameters().indexOf(variable);
      return contracts.bodySignature(method.get()).parameters().get(index).type();
    } else if (variable.getKind().isField()) {
      return Nodes.isArrayClass(Nodes.owner(variable))
          ? RefinedType.plain(variable.asType())
          : contracts.fieldType(variable);
    }
    TreePath declaration =
        use.getLeaf() instanceof VariableTree ? use : seen.trees().getPath(variable);
    return declaration == null
        ? RefinedType.plain(variable.asType())
        : contracts.typeAt(declaration);
  }

  /** The user's text stays text, whatever backticks it holds. */
  private static String fenced(String language, String code) {
    String fence = "```";
    while (code.contains(fence)) {
      fence += "`";
    }
    return fence + language + "\n" + code + "\n" + fence + "\n";
  }

  private static MarkupContent markdown(String text) {
    return new MarkupContent(MarkupKind.MARKDOWN, text);
  }
}
