package dev.assay.predicate;

import dev.assay.logic.Quantifier;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sorts a predicate's names into the subject, variables, types and those that mean nothing. */
final class NameResolution {
  static final Set<String> LITERALS = Set.of("true", "false", "null");

  private final Expression expression;
  private final Scope scope;
  private final Set<String> subjectNames = new HashSet<>();

  /** The indices of the quantifiers around the part that is being looked at. */
  private Map<String, Variable> bound = Map.of();

  NameResolution(Expression expression, Context context, boolean hasSubject) {
    this.expression = expression;
    this.scope = context.scope();
    String binder = expression.binder;
    if (hasSubject) {
      subjectNames.add("_");
      subjectNames.addAll(context.subjectNames());
      if (binder != null) {
        subjectNames.add(binder);
      }
    } else if (binder != null) {
      throw new PredicateException("only a refinement has a subject to name with ->")
          .at(expression.source, 0);
    }
  }

  /** Lets an index hide whatever else has its name, and gives what {@link #unbind} takes. */
  Map<String, Variable> bind(Variable index) {
    Map<String, Variable> outer = bound;
    bound = new HashMap<>(outer);
    bound.put(index.name(), index);
    return outer;
  }

  void unbind(Map<String, Variable> outer) {
    bound = outer;
  }

  @Nullable Variable index(String name) {
    return bound.get(name);
  }

  boolean isSubject(String name) {
    return subjectNames.contains(name);
  }

  /** Where nothing else names the subject, the one name that resolves to nothing does. */
  void adoptFreeName() {
    if (expression.binder != null
        || expression.roots().stream().anyMatch(root -> isSubject(root.text()))) {
      return;
    }
    List<Token> free = freeNames();
    if (free.size() == 1 && !free.get(0).text().startsWith("#")) {
      subjectNames.add(free.get(0).text());
    } else if (free.size() > 1) {
      Token first = free.get(0);
      Token second = free.get(1);
      Token culprit =
          free.stream()
              .filter(name -> Spelling.nearest(name.text(), scope.variables()).isPresent())
              .findFirst()
              .orElse(second);
      Token other = culprit.equals(first) ? second : first;
      throw unknown(culprit, " or " + other.text() + ", and only one can be the subject");
    }
  }

  void checkAllResolve() {
    adoptFreeName();
    List<Token> free = freeNames();
    if (!free.isEmpty()) {
      throw unknown(free.get(0), "");
    }
  }

  PredicateException unknown(Token name, String more) {
    List<String> known = new ArrayList<>(scope.variables());
    known.addAll(subjectNames);
    known.addAll(LITERALS);
    String message =
        switch (name.text()) {
          case "_" -> "only a refinement has a subject _; name a parameter, a field or result";
          case "result" ->
              "result means something only on a return type, or in @Ensures of a method that returns a value";
          default -> "cannot find " + name.text() + more + scope.adviceOnUnknownNames();
        };
    return PredicateException.unknown(message, name.text(), known)
        .at(expression.source, name.start());
  }

  /** The type that a qualifier names, unless it starts with a variable. */
  Optional<ValueType> asType(Syntax qualifier) {
    String name = dotted(qualifier);
    if (name == null) {
      return Optional.empty();
    }
    int dot = name.indexOf('.');
    return isVariable(dot < 0 ? name : name.substring(0, dot))
        ? Optional.empty()
        : scope.type(name);
  }

  /** What each variable is, for a message. */
  String resolutions() {
    List<String> parts =
        expression.roots().stream()
            .map(Token::text)
            .distinct()
            .filter(name -> scope.variable(name).isPresent())
            .map(name -> name + " is " + scope.describe(name))
            .toList();
    return parts.isEmpty() ? "" : ": " + String.join(", ", parts);
  }

  private boolean isVariable(String name) {
    return bound.containsKey(name)
        || isSubject(name)
        || LITERALS.contains(name)
        || scope.variable(name).isPresent();
  }

  private static @Nullable String dotted(Syntax syntax) {
    if (syntax instanceof Syntax.Select select) {
      String start = dotted(select.target());
      return start == null ? null : start + "." + select.token().text();
    }
    return syntax instanceof Syntax.Leaf && syntax.token().kind() == Token.Kind.NAME
        ? syntax.token().text()
        : null;
  }

  private List<Token> freeNames() {
    Map<String, Token> free = new LinkedHashMap<>();
    collect(expression.syntax, free);
    return List.copyOf(free.values());
  }

  private void collect(Syntax syntax, Map<String, Token> free) {
    Token token = syntax.token();
    try {
      if (syntax instanceof Syntax.Leaf
          && token.kind() == Token.Kind.NAME
          && !isVariable(token.text())) {
        free.putIfAbsent(token.text(), token);
      }
      values(syntax).forEach(part -> collect(part, free));
      if (syntax instanceof Syntax.Quantified quantified) {
        Map<String, Variable> outer = bind(Quantifier.newIndex(quantified.index().text()));
        collect(quantified.body(), free);
        unbind(outer);
      }
    } catch (PredicateException e) {
      throw e.at(expression.source, token.start());
    }
  }

  /** The parts of an expression that are values, and in which no new name is bound. */
  private List<Syntax> values(Syntax syntax) {
    if (syntax instanceof Syntax.Select select) {
      return asType(select.target()).isPresent() ? List.of() : List.of(select.target());
    } else if (syntax instanceof Syntax.Call call) {
      List<Syntax> parts = new ArrayList<>(call.arguments());
      Syntax target = call.target();
      if (target != null && asType(target).isEmpty()) {
        parts.add(0, target);
      }
      return parts;
    } else if (syntax instanceof Syntax.Index index) {
      return List.of(index.array(), index.index());
    } else if (syntax instanceof Syntax.Unary unary) {
      return List.of(unary.operand());
    } else if (syntax instanceof Syntax.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (syntax instanceof Syntax.Junction junction) {
      return junction.operands();
    } else if (syntax instanceof Syntax.Chain chain) {
      return Stream.concat(
              Stream.of(chain.first()), chain.links().stream().map(Syntax.Link::operand))
          .toList();
    } else if (syntax instanceof Syntax.Choice choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (syntax instanceof Syntax.Cast cast) {
      return List.of(cast.operand());
    } else if (syntax instanceof Syntax.Quantified quantified) {
      return List.of(quantified.from(), quantified.to());
    }
    return syntax instanceof Syntax.TypeTest test ? List.of(test.operand()) : List.of();
  }
}
