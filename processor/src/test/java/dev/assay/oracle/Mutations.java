package dev.assay.oracle;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The off-by-one and dropped-guard mutations of one source file. No edit moves a line. */
final class Mutations extends TreeScanner<@Nullable Void, @Nullable Void> {
  private static final Map<Tree.Kind, String> NEIGHBOURS =
      Map.of(
          Tree.Kind.LESS_THAN,
          "<=",
          Tree.Kind.LESS_THAN_EQUAL,
          "<",
          Tree.Kind.GREATER_THAN,
          ">=",
          Tree.Kind.GREATER_THAN_EQUAL,
          ">");

  private static final Set<String> INDEXING =
      Set.of("charAt", "substring", "subSequence", "arraycopy", "copyOfRange", "setCharAt");

  /** Replaces a range of the source. */
  record Edit(int start, int end, String text) {}

  /**
   * A method, by its lines.
   *
   * @param calls the names of the methods that it calls
   */
  record Method(
      String name, long firstLine, long lastLine, Set<String> calls, List<Edit> mutations) {
    boolean holds(long line) {
      return firstLine <= line && line <= lastLine;
    }
  }

  final String source;
  final List<Method> methods = new ArrayList<>();

  /** Edits that let a run stop a loop which no longer ends. */
  final List<Edit> ticks = new ArrayList<>();

  /** The lines that index, allocate or divide. */
  final Set<Long> riskyLines = new HashSet<>();

  final Set<Long> throwLines = new HashSet<>();

  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private @Nullable Method current;

  Mutations(String path, String source) throws IOException {
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    null,
                    List.of("-proc:none"),
                    null,
                    List.of(Javac.source(path, source)));
    this.source = source;
    this.unit = task.parse().iterator().next();
    this.positions = Trees.instance(task).getSourcePositions();
    scan(unit, null);
  }

  /** The source with edits that do not overlap. */
  String edited(List<Edit> edits) {
    StringBuilder text = new StringBuilder(source);
    edits.stream()
        .sorted(Comparator.comparingInt(Edit::start).reversed())
        .forEach(edit -> text.replace(edit.start, edit.end, edit.text));
    return text.toString();
  }

  long lineOf(int position) {
    return unit.getLineMap().getLineNumber(position);
  }

  private int start(Tree tree) {
    return (int) positions.getStartPosition(unit, tree);
  }

  private int end(Tree tree) {
    return (int) positions.getEndPosition(unit, tree);
  }

  private void mutate(int start, int end, String text) {
    if (current != null) {
      long lines = source.substring(start, end).chars().filter(letter -> letter == '\n').count();
      current.mutations.add(new Edit(start, end, text + "\n".repeat((int) lines)));
    }
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    if (current != null || tree.getBody() == null) {
      return super.visitMethod(tree, null);
    }
    current =
        new Method(
            tree.getName().toString(),
            lineOf(start(tree)),
            lineOf(end(tree)),
            new HashSet<>(),
            new ArrayList<>());
    methods.add(current);
    super.visitMethod(tree, null);
    current = null;
    return null;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    String callee = tree.getMethodSelect().toString();
    String name = callee.substring(callee.lastIndexOf('.') + 1);
    if (current != null) {
      current.calls.add(name);
    }
    if (INDEXING.contains(name)) {
      riskyLines.add(lineOf(start(tree)));
    }
    return super.visitMethodInvocation(tree, null);
  }

  @Override
  public @Nullable Void visitBinary(BinaryTree tree, @Nullable Void unused) {
    String neighbour = NEIGHBOURS.get(tree.getKind());
    if (tree.getKind() == Tree.Kind.DIVIDE || tree.getKind() == Tree.Kind.REMAINDER) {
      riskyLines.add(lineOf(start(tree)));
    }
    int afterLeft = end(tree.getLeftOperand());
    if (neighbour != null) {
      mutate(afterLeft, start(tree.getRightOperand()), " " + neighbour + " ");
    } else if ((tree.getKind() == Tree.Kind.MINUS || tree.getKind() == Tree.Kind.PLUS)
        && isLiteral(tree.getRightOperand(), 1)) {
      mutate(afterLeft, end(tree), "");
    }
    return super.visitBinary(tree, null);
  }

  private static boolean isLiteral(@Nullable Tree tree, int value) {
    return tree instanceof LiteralTree literal && Integer.valueOf(value).equals(literal.getValue());
  }

  @Override
  public @Nullable Void visitArrayAccess(ArrayAccessTree tree, @Nullable Void unused) {
    riskyLines.add(lineOf(start(tree)));
    if (tree.getIndex() instanceof IdentifierTree) {
      mutate(end(tree.getIndex()), end(tree.getIndex()), " + 1");
    }
    return super.visitArrayAccess(tree, null);
  }

  @Override
  public @Nullable Void visitIf(IfTree tree, @Nullable Void unused) {
    List<? extends StatementTree> then =
        tree.getThenStatement() instanceof BlockTree block
            ? block.getStatements()
            : List.of(tree.getThenStatement());
    boolean guards =
        then.size() == 1
            && Set.of(Tree.Kind.RETURN, Tree.Kind.THROW, Tree.Kind.EXPRESSION_STATEMENT)
                .contains(then.get(0).getKind());
    if (guards
        && tree.getElseStatement() == null
        && !tree.getCondition().toString().contains(" = ")) {
      mutate(start(tree.getCondition()), end(tree.getCondition()), "(false)");
    }
    return super.visitIf(tree, null);
  }

  @Override
  public @Nullable Void visitForLoop(ForLoopTree tree, @Nullable Void unused) {
    for (StatementTree first : tree.getInitializer()) {
      if (first instanceof VariableTree counter && isLiteral(counter.getInitializer(), 0)) {
        mutate(start(counter.getInitializer()), end(counter.getInitializer()), "-1");
      }
    }
    tick(tree.getStatement());
    return super.visitForLoop(tree, null);
  }

  @Override
  public @Nullable Void visitWhileLoop(WhileLoopTree tree, @Nullable Void unused) {
    tick(tree.getStatement());
    return super.visitWhileLoop(tree, null);
  }

  @Override
  public @Nullable Void visitDoWhileLoop(DoWhileLoopTree tree, @Nullable Void unused) {
    tick(tree.getStatement());
    return super.visitDoWhileLoop(tree, null);
  }

  @Override
  public @Nullable Void visitThrow(ThrowTree tree, @Nullable Void unused) {
    throwLines.add(lineOf(start(tree)));
    return super.visitThrow(tree, null);
  }

  @Override
  public @Nullable Void visitNewArray(NewArrayTree tree, @Nullable Void unused) {
    if (!tree.getDimensions().isEmpty()) {
      riskyLines.add(lineOf(start(tree)));
    }
    return super.visitNewArray(tree, null);
  }

  private void tick(StatementTree body) {
    if (body instanceof BlockTree) {
      ticks.add(new Edit(start(body) + 1, start(body) + 1, Monitor.class.getName() + ".tick();"));
    }
  }
}
