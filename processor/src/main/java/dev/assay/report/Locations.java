package dev.assay.report;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.finding.Site;
import dev.assay.java.TreeSite;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Describes a tree as a {@link Location}. */
public record Locations(Trees trees, SourceFiles sources) {
  private static final int LONGEST_CODE = 120;
  private static final String NONE = "-";
  private static final Pattern LAYOUT = Pattern.compile("(?U)\\s+");
  private static final Pattern NEEDLESS_SPACE = Pattern.compile("(?U)(?<!\\w) | (?!\\w)");

  /** The nearest tree that has a position. Some that javac makes up have none. */
  public static TreePath positioned(TreePath path) {
    TreePath found = path;
    while (((JCTree) found.getLeaf()).getPreferredPosition() < 0 && found.getParentPath() != null) {
      found = found.getParentPath();
    }
    return found;
  }

  /** None for a site in a stub or a class file. */
  public Optional<Location> of(Site site) {
    return site instanceof TreeSite tree ? Optional.of(of(tree.path())) : Optional.empty();
  }

  private Location of(TreePath site) {
    TreePath path = positioned(site);
    var unit = path.getCompilationUnit();
    JCTree tree = (JCTree) path.getLeaf();
    String text = sources.textOf(unit);
    int caret = Math.min(Math.max(tree.getPreferredPosition(), 0), text.length());
    int start = (int) trees.getSourcePositions().getStartPosition(unit, tree);
    int end = (int) trees.getSourcePositions().getEndPosition(unit, tree);
    start = start < 0 ? caret : Math.min(start, caret);
    end = Math.min(Math.max(end, caret), text.length());
    LineMap lines = unit.getLineMap();
    return new Location(
        unit.getSourceFile().toUri(),
        point(lines, start),
        caret,
        point(lines, end),
        topLevelClassOf(path),
        memberOf(path),
        codeOf(tree, text.substring(start, end)));
  }

  static Location.Point point(LineMap lines, int offset) {
    long line = lines.getLineNumber(offset);
    return new Location.Point((int) line, (int) (offset - lines.getStartPosition(line) + 1));
  }

  /** The name by which the baseline knows the class around a tree. */
  public static String topLevelClassOf(TreePath path) {
    String name = NONE;
    for (Tree tree : path) {
      if (tree instanceof JCTree.JCClassDecl type && type.sym != null) {
        name = type.sym.getQualifiedName().toString();
      }
    }
    return name;
  }

  /** Anonymous classes and lambdas are not numbered, since their numbers change with edits. */
  private static String memberOf(TreePath site) {
    Deque<String> names = new ArrayDeque<>();
    for (TreePath path = site; path.getParentPath() != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      TreePath parent = path.getParentPath();
      if (tree instanceof JCTree.JCMethodDecl method) {
        names.addFirst(method.name + parameterTypes(method));
      } else if (tree instanceof JCTree.JCVariableDecl field
          && parent.getLeaf() instanceof ClassTree) {
        names.addFirst(field.name.toString());
      } else if (tree instanceof JCTree.JCClassDecl type && parent.getParentPath() != null) {
        names.addFirst(type.name.isEmpty() ? "<anonymous>" : type.name.toString());
      }
    }
    return names.isEmpty() ? NONE : String.join(".", names);
  }

  private static String parameterTypes(JCTree.JCMethodDecl method) {
    return method.params.stream()
        .map(parameter -> simpleName(parameter.sym.type))
        .collect(Collectors.joining(",", "(", ")"));
  }

  private static String simpleName(Type type) {
    return type instanceof Type.ArrayType array
        ? simpleName(array.elemtype) + "[]"
        : type.tsym.getSimpleName().toString();
  }

  /** A tree with a body is named without it, so that edits to the body do not change the name. */
  private static String codeOf(JCTree tree, String source) {
    String code =
        switch (tree.getKind()) {
          case METHOD, CLASS, INTERFACE, ENUM, RECORD, ANNOTATION_TYPE, BLOCK -> "";
          case SWITCH, SWITCH_EXPRESSION, IF, WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP ->
              throughFirstParentheses(source);
          case DO_WHILE_LOOP -> "do";
          case TRY -> "try";
          default -> source;
        };
    code = NEEDLESS_SPACE.matcher(LAYOUT.matcher(code).replaceAll(" ")).replaceAll("");
    if (code.codePointCount(0, code.length()) > LONGEST_CODE) {
      return code.substring(0, code.offsetByCodePoints(0, LONGEST_CODE)) + "...";
    }
    return code.isEmpty() ? NONE : code;
  }

  private static String throughFirstParentheses(String source) {
    int depth = 0;
    for (int i = 0; i < source.length(); i++) {
      if (source.charAt(i) == '(') {
        depth++;
      } else if (source.charAt(i) == ')' && --depth == 0) {
        return source.substring(0, i + 1);
      }
    }
    return source;
  }
}
