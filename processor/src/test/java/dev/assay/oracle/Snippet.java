package dev.assay.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a program. In its form, {@code $n} is the n-th part, text within {@code <? ?>} is only
 * for Assay, and text within {@code <! !>} is only for running. Both versions have the same lines.
 *
 * @param type an expression's type
 */
record Snippet(Kind kind, @Nullable Type type, String form, List<Snippet> parts) {
  private static final Pattern PART = Pattern.compile("\\$(\\d)");

  /** Decides how a piece can be shrunk. */
  enum Kind {
    EXPRESSION,
    /** A statement or a member, which a block can do without. */
    STATEMENT,
    BLOCK
  }

  static Snippet expression(Type type, String form, Snippet... parts) {
    return new Snippet(Kind.EXPRESSION, type, form, List.of(parts));
  }

  static Snippet statement(String form, Snippet... parts) {
    return new Snippet(Kind.STATEMENT, null, form + "\n", List.of(parts));
  }

  static Snippet block(List<Snippet> statements) {
    return new Snippet(Kind.BLOCK, null, "", List.copyOf(statements));
  }

  Snippet withPart(int index, Snippet part) {
    List<Snippet> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return new Snippet(kind, type, form, changed);
  }

  String text() {
    if (kind == Kind.BLOCK) {
      return String.join("", parts.stream().map(Snippet::text).toList());
    }
    return PART.matcher(form)
        .replaceAll(
            part -> Matcher.quoteReplacement(parts.get(Integer.parseInt(part.group(1))).text()));
  }
}
