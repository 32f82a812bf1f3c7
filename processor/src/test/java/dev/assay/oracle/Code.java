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
record Code(Kind kind, @Nullable Type type, String form, List<Code> parts) {
  private static final Pattern PART = Pattern.compile("\\$(\\d)");

  /** Decides how a piece can be shrunk. */
  enum Kind {
    EXPRESSION,
    /** A statement or a member, which a block can do without. */
    STATEMENT,
    BLOCK
  }

  static Code expression(Type type, String form, Code... parts) {
    return new Code(Kind.EXPRESSION, type, form, List.of(parts));
  }

  static Code statement(String form, Code... parts) {
    return new Code(Kind.STATEMENT, null, form + "\n", List.of(parts));
  }

  static Code block(List<Code> statements) {
    return new Code(Kind.BLOCK, null, "", List.copyOf(statements));
  }

  Code withPart(int index, Code part) {
    List<Code> changed = new ArrayList<>(parts);
    changed.set(index, part);
    return new Code(kind, type, form, changed);
  }

  String text() {
    if (kind == Kind.BLOCK) {
      return String.join("", parts.stream().map(Code::text).toList());
    }
    return PART.matcher(form)
        .replaceAll(
            part -> Matcher.quoteReplacement(parts.get(Integer.parseInt(part.group(1))).text()));
  }
}
