package dev.assay.incremental;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.assay.finding.SourceEdit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/**
 * A member or an import in which javac finds an error.
 *
 * @param body that of a method, if the error is in it
 */
record BrokenMember(Span whole, Optional<Span> body, boolean canBeNative) {
  static final URI DRAFT = URI.create("draft:/Draft.java");
  private static final String THROWS = "{ throw new Error(); }";

  /** The members around some errors, in order. */
  static List<BrokenMember> around(List<Integer> errors, String text) {
    JavaFileObject file =
        new SimpleJavaFileObject(DRAFT, JavaFileObject.Kind.SOURCE) {
          @Override
          public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return text;
          }
        };
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    Writer.nullWriter(),
                    null,
                    new DiagnosticCollector<>(),
                    List.of("-proc:none"),
                    null,
                    List.of(file));
    try {
      CompilationUnitTree unit = task.parse().iterator().next();
      Search search =
          new Search(
              text, errors, unit, Trees.instance(task).getSourcePositions(), new ArrayList<>());
      search.among(unit.getImports(), false);
      search.among(
          unit.getTypeDecls().stream().filter(ClassTree.class::isInstance).toList(), false);
      return search.found;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean hasBalancedBraces(String text) {
    List<Lexeme> all = Lexeme.all(text);
    return all.stream().filter(each -> each.is(text, '{')).count()
        == all.stream().filter(each -> each.is(text, '}')).count();
  }

  /**
   * The edits that take the error away. A method keeps its contract and becomes native, so that
   * nothing else is known of it.
   */
  List<SourceEdit> removal(String text) {
    if (body.isEmpty() || body.get().in(text).equals(THROWS)) {
      return List.of(new SourceEdit(DRAFT, whole.start(), whole.end(), ""));
    }
    Span block = body.get();
    return canBeNative
        ? List.of(
            SourceEdit.insert(DRAFT, whole.start(), "native "),
            new SourceEdit(DRAFT, block.start(), block.end(), ";"))
        : List.of(new SourceEdit(DRAFT, block.start(), block.end(), THROWS));
  }

  private record Search(
      String text,
      List<Integer> errors,
      CompilationUnitTree unit,
      SourcePositions positions,
      List<BrokenMember> found) {

    void among(List<? extends Tree> members, boolean allowsNative) {
      for (Tree member : members) {
        if (member instanceof ClassTree type) {
          among(
              type.getMembers(),
              type.getKind() == Tree.Kind.CLASS || type.getKind() == Tree.Kind.ENUM);
        } else {
          add(member, allowsNative);
        }
      }
    }

    private void add(Tree member, boolean allowsNative) {
      Span whole = spanOf(member);
      int taken = found.isEmpty() ? 0 : found.get(found.size() - 1).whole.end();
      if (whole.start() < taken || errors.stream().noneMatch(whole::touches)) {
        return;
      }
      if (member instanceof MethodTree method && method.getBody() != null) {
        Span block = spanOf(method.getBody());
        Span header = new Span(whole.start(), block.start() - 1);
        int end = hasBalancedBraces(text) ? block.end() : endByLayout(whole.start(), block);
        Span body = new Span(block.start(), end);
        found.add(
            new BrokenMember(
                new Span(whole.start(), end),
                errors.stream().anyMatch(header::touches) ? Optional.empty() : Optional.of(body),
                allowsNative && method.getReturnType() != null));
      } else {
        found.add(new BrokenMember(whole, Optional.empty(), false));
      }
    }

    /**
     * Where a brace is missing, a body ends at the first line that is no deeper than its method.
     */
    private int endByLayout(int methodStart, Span block) {
      int depth = methodStart - text.lastIndexOf('\n', methodStart) - 1;
      int end = block.start() + 1;
      for (Lexeme next : Lexeme.all(text)) {
        if (next.start() >= end) {
          if (next.start() - text.lastIndexOf('\n', next.start()) - 1 <= depth) {
            boolean isOwn = next.start() - text.lastIndexOf('\n', next.start()) - 1 == depth;
            return isOwn && next.is(text, '}') ? next.end() : end;
          }
          end = next.end();
        }
      }
      return end;
    }

    private Span spanOf(Tree tree) {
      int start = (int) positions.getStartPosition(unit, tree);
      int end = (int) positions.getEndPosition(unit, tree);
      return new Span(start, end < start ? Lexeme.lineEnd(text, Math.max(start, 0)) : end);
    }
  }
}
