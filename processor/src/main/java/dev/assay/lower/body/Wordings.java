package dev.assay.lower.body;

import dev.assay.contract.model.RefinedType;
import dev.assay.java.DisplayNames;
import dev.assay.java.TreeSite;
import dev.assay.logic.Printer;
import dev.assay.typesystem.Inferred;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Pieces of messages. */
public final class Wordings {
  /** A string literal, which is skipped, or a name. */
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|\\p{javaJavaIdentifierPart}+");

  private Wordings() {}

  /** A predicate's text with a name in place of {@code _}. */
  public static String naming(String predicate, String subject) {
    return replacing(predicate, "_", subject);
  }

  static String replacing(String predicate, String name, String subject) {
    return TOKEN
        .matcher(predicate)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(token.group().equals(name) ? subject : token.group()));
  }

  /** An expression as one side of a comparison. */
  public static String asOperand(TreeSite expression) {
    return Printer.asOperand(expression.operandText());
  }

  /** A type as it could be written, with the refinements at its top. */
  public static String describe(RefinedType type) {
    String refinements =
        type.refinements().stream()
            .filter(each -> !Inferred.is(each))
            .map(each -> "@Refined(" + Printer.quote(each.text()) + ") ")
            .collect(Collectors.joining());
    return refinements + DisplayNames.generic(type.java());
  }
}
