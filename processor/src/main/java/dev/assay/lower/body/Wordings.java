package dev.assay.lower.body;

import dev.assay.contract.model.RefinedType;
import dev.assay.java.Nodes;
import dev.assay.logic.Printer;
import dev.assay.summary.usage.TypeVariables;
import dev.assay.typesystem.Inferred;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Pieces of messages. */
public final class Wordings {
  /** A string literal, which is skipped, or a name. */
  private static final Pattern TOKEN =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\])*+\"|\\p{javaJavaIdentifierPart}+");

  private Wordings() {}

  /** A predicate's text with a name in place of {@code _}. */
  public static String naming(String predicate, String subject) {
    return TOKEN
        .matcher(predicate)
        .replaceAll(
            token -> Matcher.quoteReplacement(token.group().equals("_") ? subject : token.group()));
  }

  /** A type as it could be written, with the refinements at its top. */
  public static String describe(RefinedType type) {
    String refinements =
        type.refinements().stream()
            .filter(each -> !Inferred.is(each))
            .map(each -> "@Refined(" + Printer.quote(each.text()) + ") ")
            .collect(Collectors.joining());
    return refinements + describe(type.java());
  }

  /** A type by its simple names, without annotations. */
  public static String describe(TypeMirror type) {
    List<String> parts = RefinedType.partsOf(type).stream().map(Wordings::describe).toList();
    TypeElement element = Nodes.classOf(type);
    if (element != null) {
      return element.getSimpleName()
          + (parts.isEmpty() ? "" : "<" + String.join(", ", parts) + ">");
    } else if (type instanceof WildcardType wildcard) {
      String kind = wildcard.getSuperBound() != null ? "? super " : "? extends ";
      return parts.isEmpty() ? "?" : kind + parts.get(0);
    } else if (type instanceof TypeVariable variable) {
      return TypeVariables.declaration(type) == null ? "?" : variable.asElement().toString();
    }
    return parts.isEmpty() ? type.getKind().name().toLowerCase(Locale.ROOT) : parts.get(0) + "[]";
  }
}
