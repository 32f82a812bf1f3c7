package dev.assay.report;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.sun.tools.javac.code.Scope;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.finding.Help;
import dev.assay.finding.Key;
import dev.assay.finding.SourceEdit;
import dev.assay.java.GeneratedCode;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Writes one of Assay's annotations into a source file: in the position that Java gives it, with
 * its import, and in the file's own indentation and line ends. A declaration that has no text of
 * its own, such as a generated one, takes none.
 *
 * <p>An annotation is given as it is written, without its package: {@code @IndexFor("a")}.
 */
public record AnnotationEdits(Trees trees, SourceFiles sources) {
  private static final String PACKAGE = "dev.assay.qual.";
  private static final String BLANK = "(?:\\s|/\\*(?s:.*?)\\*/|//.*)*+";
  private static final String ANNOTATIONS =
      "(?:@[\\w.]+" + BLANK + "(?:\\((?:\"(?:\\\\.|[^\"\\\\])*+\"|[^\")])*+\\))?" + BLANK + ")*+";
  private static final Pattern DIMENSION = Pattern.compile(BLANK + ANNOTATIONS + "(\\[|\\.\\.\\.)");
  private static final Pattern NAME = Pattern.compile("\\w+");

  /** Refines a parameter, a field or a method's result. The help's text is its declaration. */
  public Optional<Help> refine(TreePath declaration, String annotation) {
    CompilationUnitTree unit = declaration.getCompilationUnit();
    Tree leaf = declaration.getLeaf();
    Tree type =
        leaf instanceof MethodTree method
            ? method.getReturnType()
            : ((VariableTree) leaf).getType();
    if (type == null || !isWritten(declaration) || sharesItsType(declaration)) {
      return Optional.empty();
    }
    String text = sources.textOf(unit);
    Tree element = elementType(type);
    int start = start(unit, element);
    int end = end(unit, element);
    int nameEnd = ((JCTree) leaf).pos + nameOf(leaf).length();
    if (start < 0 || end < 0 || end > nameEnd) {
      return Optional.empty();
    }
    // In "int[] rows[]" the outermost array is the one after the name.
    Matcher afterName = DIMENSION.matcher(text).region(nameEnd, text.length());
    Matcher afterType = DIMENSION.matcher(text).region(end, text.length());
    Matcher outermost =
        afterName.lookingAt() ? afterName : afterType.lookingAt() ? afterType : null;
    int at = outermost != null ? outermost.start(1) : simpleNameStart(unit, element);
    String gap = outermost == null || Character.isWhitespace(text.charAt(at - 1)) ? "" : " ";
    String inserted = gap + spelled(declaration, annotation) + " ";
    String rest = at < nameEnd ? text.substring(at, nameEnd) : "[]";
    String shown = (text.substring(start, at) + inserted + rest).replaceAll("\\s*\\R\\s*", " ");
    String parameters =
        leaf instanceof MethodTree method ? method.getParameters().isEmpty() ? "()" : "(...)" : "";
    return Optional.of(help(shown + parameters, declaration, annotation, at, inserted));
  }

  /** Refines a variable's type argument or element type. The help's text is the annotation. */
  public Optional<Help> refinePart(TreePath variable, Tree part, String annotation) {
    if (!isWritten(variable) || sharesItsType(variable)) {
      return Optional.empty();
    }
    String spelled = spelled(variable, annotation);
    int at = simpleNameStart(variable.getCompilationUnit(), part);
    return Optional.of(help(spelled, variable, annotation, at, spelled + " "));
  }

  /** Annotates a method, a constructor or a class. The help's text is the annotation. */
  public Optional<Help> annotate(TreePath declaration, String annotation) {
    String spelled = spelled(declaration, annotation);
    return before(declaration, spelled)
        .map(edit -> help(spelled, declaration, annotation, edit.start(), edit.text()));
  }

  /**
   * Suppresses a key on the smallest declaration around a place, in its own {@code
   * SuppressWarnings} if it has one.
   */
  public Optional<Help> suppress(TreePath place, Key key) {
    String literal = "\"assay:" + key.id() + "\"";
    String annotation = "@SuppressWarnings(" + literal + ")";
    for (TreePath path = place; path.getParentPath() != null; path = path.getParentPath()) {
      ModifiersTree modifiers = suppressible(path);
      if (modifiers != null && isWritten(path)) {
        for (AnnotationTree each : modifiers.getAnnotations()) {
          if (each.getAnnotationType().toString().matches("(java\\.lang\\.)?SuppressWarnings")) {
            return Optional.of(new Help(annotation, adding(literal, each, path)));
          }
        }
        return before(path, annotation).map(edit -> new Help(annotation, List.of(edit)));
      }
    }
    return Optional.empty();
  }

  private static @Nullable ModifiersTree suppressible(TreePath path) {
    Tree parent = path.getParentPath().getLeaf();
    if (path.getLeaf() instanceof JCTree.JCVariableDecl variable) {
      boolean isStatement = parent instanceof BlockTree || parent instanceof ClassTree;
      return isStatement && variable.init != null ? variable.mods : null;
    } else if (path.getLeaf() instanceof ClassTree type) {
      return type.getSimpleName().isEmpty() ? null : type.getModifiers();
    }
    return path.getLeaf() instanceof MethodTree method ? method.getModifiers() : null;
  }

  private List<SourceEdit> adding(String literal, AnnotationTree annotation, TreePath place) {
    CompilationUnitTree unit = place.getCompilationUnit();
    URI file = unit.getSourceFile().toUri();
    Tree argument = annotation.getArguments().get(0);
    Tree value = argument instanceof AssignmentTree named ? named.getExpression() : argument;
    if (value instanceof NewArrayTree array && !array.getInitializers().isEmpty()) {
      Tree last = array.getInitializers().get(array.getInitializers().size() - 1);
      return List.of(SourceEdit.insert(file, end(unit, last), ", " + literal));
    } else if (value instanceof NewArrayTree) {
      return List.of(SourceEdit.insert(file, end(unit, value) - 1, literal));
    }
    return List.of(
        SourceEdit.insert(file, start(unit, value), "{"),
        SourceEdit.insert(file, end(unit, value), ", " + literal + "}"));
  }

  private Optional<SourceEdit> before(TreePath declaration, String annotation) {
    CompilationUnitTree unit = declaration.getCompilationUnit();
    int at = start(unit, declaration.getLeaf());
    if (at < 0 || !isWritten(declaration)) {
      return Optional.empty();
    }
    String text = sources.textOf(unit);
    String indent = text.substring(lineStart(text, at), at);
    String inserted = annotation + (indent.isBlank() ? lineEnd(text) + indent : " ");
    return Optional.of(SourceEdit.insert(unit.getSourceFile().toUri(), at, inserted));
  }

  private Help help(String shown, TreePath place, String annotation, int at, String inserted) {
    CompilationUnitTree unit = place.getCompilationUnit();
    List<SourceEdit> edits = new ArrayList<>();
    String name = simpleName(annotation);
    if (!isTaken(place, name) && !isImported(unit, name)) {
      edits.addAll(importOf(unit, PACKAGE + name));
    }
    edits.add(SourceEdit.insert(unit.getSourceFile().toUri(), at, inserted));
    return new Help(shown, edits);
  }

  private boolean isWritten(TreePath declaration) {
    CompilationUnitTree unit = declaration.getCompilationUnit();
    Tree leaf = declaration.getLeaf();
    boolean isOfCompactConstructor =
        declaration.getParentPath().getLeaf() instanceof JCTree.JCMethodDecl method
            && ((JCTree) leaf).pos < method.pos;
    boolean isNamedThere =
        !(leaf instanceof VariableTree)
            || sources.textOf(unit).startsWith(nameOf(leaf), ((JCTree) leaf).pos);
    return end(unit, leaf) >= 0
        && isNamedThere
        && !isOfCompactConstructor
        && GeneratedCode.insertedAround(declaration).isEmpty();
  }

  /** In {@code int from, to;} an annotation would refine both. */
  private boolean sharesItsType(TreePath declaration) {
    CompilationUnitTree unit = declaration.getCompilationUnit();
    Tree leaf = declaration.getLeaf();
    return declaration.getParentPath().getLeaf() instanceof JCTree.JCClassDecl type
        && leaf instanceof VariableTree
        && type.defs.stream()
            .anyMatch(
                other ->
                    other != leaf
                        && other instanceof VariableTree
                        && start(unit, other) == start(unit, leaf));
  }

  private static String nameOf(Tree declaration) {
    return declaration instanceof MethodTree method
        ? method.getName().toString()
        : ((VariableTree) declaration).getName().toString();
  }

  private static Tree elementType(Tree type) {
    if (type instanceof AnnotatedTypeTree annotated
        && annotated.getUnderlyingType() instanceof ArrayTypeTree array) {
      return elementType(array);
    }
    return type instanceof ArrayTypeTree array ? elementType(array.getType()) : type;
  }

  /** A qualified type takes its annotations before its last name. */
  private int simpleNameStart(CompilationUnitTree unit, Tree type) {
    if (type instanceof ParameterizedTypeTree generic) {
      return simpleNameStart(unit, generic.getType());
    } else if (type instanceof AnnotatedTypeTree annotated) {
      return simpleNameStart(unit, annotated.getUnderlyingType());
    }
    return type instanceof MemberSelectTree qualified
        ? end(unit, type) - qualified.getIdentifier().length()
        : start(unit, type);
  }

  private static String simpleName(String annotation) {
    Matcher name = NAME.matcher(annotation);
    return name.find() ? name.group() : annotation;
  }

  private static String spelled(TreePath place, String annotation) {
    return isTaken(place, simpleName(annotation))
        ? "@" + PACKAGE + annotation.substring(1)
        : annotation;
  }

  /** Whether the simple name means another type here, such as another tool's annotation. */
  private static boolean isTaken(TreePath place, String simpleName) {
    var unit = (JCTree.JCCompilationUnit) place.getCompilationUnit();
    List<Scope> scopes =
        new ArrayList<>(
            List.of(unit.namedImportScope, unit.starImportScope, unit.packge.members()));
    for (Tree around : place) {
      if (around instanceof JCTree.JCClassDecl type && type.sym != null) {
        scopes.add(type.sym.members());
      }
    }
    for (Scope scope : scopes) {
      for (Symbol found : scope.getSymbolsByName(unit.packge.name.table.fromString(simpleName))) {
        if (found instanceof Symbol.TypeSymbol) {
          return !found.getQualifiedName().contentEquals(PACKAGE + simpleName);
        }
      }
    }
    return false;
  }

  private static boolean isImported(CompilationUnitTree unit, String simpleName) {
    return unit.getImports().stream()
        .map(each -> each.getQualifiedIdentifier().toString())
        .anyMatch(each -> each.equals(PACKAGE + simpleName) || each.equals(PACKAGE + "*"));
  }

  /** Before the first import that sorts after it. Blank lines are edits that imports can share. */
  private List<SourceEdit> importOf(CompilationUnitTree unit, String name) {
    URI file = unit.getSourceFile().toUri();
    String text = sources.textOf(unit);
    String lineEnd = lineEnd(text);
    String statement = "import " + name + ";";
    Tree last = unit.getPackage();
    for (ImportTree each : unit.getImports()) {
      if (end(unit, each) < 0) {
        continue;
      } else if (!each.isStatic() && each.getQualifiedIdentifier().toString().compareTo(name) > 0) {
        return List.of(SourceEdit.insert(file, start(unit, each), statement + lineEnd));
      }
      last = each;
    }
    if (last == null) {
      return List.of(SourceEdit.insert(file, 0, statement + lineEnd));
    }
    int at = end(unit, last);
    SourceEdit added = SourceEdit.insert(file, at, lineEnd + statement);
    return last instanceof ImportTree other && !other.isStatic()
        ? List.of(added)
        : List.of(SourceEdit.insert(file, at, lineEnd), added);
  }

  private static int lineStart(String text, int offset) {
    return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
  }

  private static String lineEnd(String text) {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }

  private int start(CompilationUnitTree unit, Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(unit, tree);
  }

  private int end(CompilationUnitTree unit, Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(unit, tree);
  }
}
