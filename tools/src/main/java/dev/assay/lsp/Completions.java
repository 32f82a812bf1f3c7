package dev.assay.lsp;

import dev.assay.contract.check.PredicateNames.Offer;
import dev.assay.incremental.Lexeme;
import dev.assay.incremental.Span;
import dev.assay.lsp.CheckedDocument.Inspection;
import dev.assay.project.ProjectException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * Completes a name inside a predicate.
 *
 * @param text the document, with the string closed if the user has not got that far
 * @param quote where the string starts
 * @param word what has been typed of the name
 */
record Completions(String text, int quote, Span word) {
  private static final Pattern BINDER = Pattern.compile("(\\p{javaJavaIdentifierPart}++)\\s*->");

  /** Nothing unless the cursor is in a string. */
  static Optional<Completions> at(String text, Position position) {
    int cursor = new LineIndex(text).offsetOf(position);
    for (Lexeme each : Lexeme.all(text)) {
      boolean isOpen = each.kind() == Lexeme.Kind.OPEN_STRING;
      if ((isOpen || each.kind() == Lexeme.Kind.STRING)
          && each.start() < cursor
          && cursor < each.end() + (isOpen ? 1 : 0)) {
        int start = cursor;
        while (Character.isJavaIdentifierPart(text.charAt(start - 1))) {
          start--;
        }
        String rest = text.substring(cursor);
        String closing = !isOpen ? "" : rest.stripLeading().startsWith(")") ? "\"" : "\")";
        return Optional.of(
            new Completions(
                text.substring(0, cursor) + closing + rest, each.start(), new Span(start, cursor)));
      }
    }
    return Optional.empty();
  }

  List<CompletionItem> items(CheckedDocument checked) throws ProjectException {
    return checked.inspect(text, this::items).orElse(List.of());
  }

  private Optional<List<CompletionItem>> items(Inspection seen) {
    return seen.placeOf(new Span(quote, quote + 1), text)
        .flatMap(start -> PredicatePlace.of(seen.treesAt(start.end())))
        .map(place -> items(seen, place));
  }

  private List<CompletionItem> items(Inspection seen, PredicatePlace place) {
    String qualifier = qualifier();
    List<CompletionItem> items = new ArrayList<>();
    for (Offer offer :
        seen.inspector()
            .contracts()
            .predicateNames()
            .at(place.path(), place.subject(), place.hasResult(), qualifier)) {
      CompletionItemKind kind =
          offer.isMethod() ? CompletionItemKind.Method : CompletionItemKind.Variable;
      items.add(item(offer.name(), kind, offer.type()));
    }
    if (text.charAt(word.start() - 1) != '.') {
      BINDER
          .matcher(text.substring(quote, word.start()))
          .results()
          .forEach(binder -> items.add(item(binder.group(1), CompletionItemKind.Variable, "")));
      place.functions().forEach(name -> items.add(item(name, CompletionItemKind.Function, "")));
    } else if (qualifier.isEmpty()) {
      return List.of();
    }
    return items.stream().distinct().toList();
  }

  /** The expression before the dot that the word follows, such as {@code rows[i].first()}. */
  private String qualifier() {
    int dot = word.start() - 1;
    if (text.charAt(dot) != '.') {
      return "";
    }
    int start = dot;
    for (int depth = 0; start > quote + 1; start--) {
      char before = text.charAt(start - 1);
      depth += before == ')' || before == ']' ? 1 : before == '(' || before == '[' ? -1 : 0;
      boolean isPart = Character.isJavaIdentifierPart(before) || ".#([".indexOf(before) >= 0;
      if (depth < 0 || (depth == 0 && !isPart)) {
        break;
      }
    }
    return text.substring(start, dot);
  }

  private CompletionItem item(String name, CompletionItemKind kind, String type) {
    CompletionItem item = new CompletionItem(name);
    item.setKind(kind);
    item.setDetail(type);
    // Most methods in scope are Object's, so the variables go first.
    item.setSortText((kind == CompletionItemKind.Variable ? "0" : "1") + name);
    item.setTextEdit(Either.forLeft(new TextEdit(new LineIndex(text).rangeOf(word), name)));
    return item;
  }
}
