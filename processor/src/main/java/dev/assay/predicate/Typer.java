package dev.assay.predicate;

import dev.assay.logic.Domain;
import dev.assay.logic.Printer;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Gives one expression its type and term in one context. */
final class Typer {
  private final Expression expression;
  private final Context context;
  private final Scope scope;
  private final @Nullable Subject subject;
  final NameResolution names;
  private final int outerDepth;
  private final Map<String, Filled> filled = new HashMap<>();
  private final Set<Token> subjectTokens = new HashSet<>();
  private final Map<Token, TypedTerm> rightSides = new HashMap<>();
  private int depth;

  /** An alias's element, typed once however often it is used. */
  private record Filled(TypedTerm value, String text, boolean isTight, boolean isArithmetic) {}

  Typer(Expression expression, Context context, @Nullable Subject subject, int outerDepth) {
    this.expression = expression;
    this.context = context;
    this.scope = context.scope();
    this.subject = subject;
    this.outerDepth = outerDepth;
    this.names = new NameResolution(expression, context, subject != null);
  }

  TypedTerm value() {
    return type(expression.syntax);
  }

  Term condition() {
    return condition(expression.syntax, "a predicate");
  }

  /** The text for messages, once the expression has been typed. */
  String text() {
    return expression.rewritten(
        token -> {
          Filled element = token.kind() == Token.Kind.ELEMENT ? filled.get(token.text()) : null;
          if (element != null) {
            boolean isBare =
                element.isTight() || (element.isArithmetic() && !expression.isSqueezed(token));
            return isBare ? element.text() : "(" + element.text() + ")";
          } else if (token.kind() == Token.Kind.STRING && !string(token).equals(token.text())) {
            return Printer.quote(string(token));
          }
          return subjectTokens.contains(token) ? "_" : null;
        });
  }

  private TypedTerm type(Syntax syntax) {
    try {
      if (outerDepth + ++depth > 2 * Limits.NESTING) {
        throw new PredicateException("the predicate is nested too deeply");
      }
      return meaning(syntax);
    } catch (PredicateException e) {
      throw e.at(expression.source, syntax.token().start());
    } finally {
      depth--;
    }
  }

  private <T> T at(Token token, Supplier<T> step) {
    try {
      return step.get();
    } catch (PredicateException e) {
      throw e.at(expression.source, token.start());
    }
  }

  private Term condition(Syntax syntax, String user) {
    TypedTerm value = type(syntax);
    return at(syntax.token(), () -> OperatorTyping.condition(value, user));
  }

  private TypedTerm meaning(Syntax syntax) {
    String word = syntax.token().text();
    if (syntax instanceof Syntax.Select select) {
      Optional<ValueType> owner = names.asType(select.target());
      return owner.isPresent()
          ? scope.staticField(owner.get(), word)
          : scope.field(type(select.target()), word);
    } else if (syntax instanceof Syntax.Call call) {
      return call(call);
    } else if (syntax instanceof Syntax.Index index) {
      return scope.element(
          type(index.array()), OperatorTyping.integer(type(index.index()), "an index"));
    } else if (syntax instanceof Syntax.Unary unary) {
      return OperatorTyping.unary(word, type(unary.operand()));
    } else if (syntax instanceof Syntax.Binary binary) {
      return binary(binary);
    } else if (syntax instanceof Syntax.Junction junction) {
      List<Term> parts = new ArrayList<>();
      for (Syntax operand : junction.operands()) {
        parts.add(condition(operand, "an operand of " + word));
      }
      return OperatorTyping.truth(junction.isAnd() ? Terms.and(parts) : Terms.or(parts));
    } else if (syntax instanceof Syntax.Chain chain) {
      return chain(chain);
    } else if (syntax instanceof Syntax.Choice choice) {
      return OperatorTyping.choice(
          condition(choice.condition(), "the condition of ?:"),
          type(choice.then()),
          type(choice.otherwise()));
    } else if (syntax instanceof Syntax.Cast cast) {
      return OperatorTyping.cast(typeNamed(cast.type()), type(cast.operand()));
    } else if (syntax instanceof Syntax.TypeTest test) {
      return typeTest(type(test.operand()), typeNamed(test.type()));
    } else if (syntax instanceof Syntax.Quantified quantified) {
      return OperatorTyping.truth(quantified(quantified));
    }
    return leaf(syntax.token());
  }

  private Term quantified(Syntax.Quantified syntax) {
    String word = syntax.token().text();
    Term from = OperatorTyping.integer(type(syntax.from()), "the start of a range");
    Term to = OperatorTyping.integer(type(syntax.to()), "the end of a range");
    Variable index = Quantifier.newIndex(syntax.index().text());
    Map<String, Variable> outer = names.bind(index);
    Term body = condition(syntax.body(), "the body of " + word);
    names.unbind(outer);
    return word.equals("forall")
        ? Quantifier.forall(index, from, to, body)
        : Quantifier.exists(index, from, to, body);
  }

  private TypedTerm leaf(Token token) {
    return switch (token.kind()) {
      case NUMBER -> Numbers.read(token.text());
      case CHARACTER -> TypedTerm.of(Terms.of(token.text().charAt(0)), Domain.CHAR);
      case STRING -> new TypedTerm(Terms.string(string(token)), scope.stringType());
      case ELEMENT -> filled.computeIfAbsent(token.text(), this::fill).value();
      default -> name(token);
    };
  }

  /** A string that is just an element's name in braces is that element's own text. */
  private String string(Token token) {
    String text = token.text();
    Context around = context;
    while (text.startsWith("{")
        && text.endsWith("}")
        && around.elements().get(text.substring(1, text.length() - 1))
            instanceof Context.Source source) {
      text = source.text();
      around = source.context();
    }
    return text;
  }

  private TypedTerm name(Token token) {
    String name = token.text();
    Variable index = names.index(name);
    if (index != null) {
      return TypedTerm.of(index, Domain.INT);
    } else if (NameResolution.LITERALS.contains(name)) {
      return name.equals("null")
          ? new TypedTerm(Terms.NULL, BasicType.NULL)
          : OperatorTyping.truth(Terms.of(name.equals("true")));
    } else if (subject != null && names.isSubject(name)) {
      subject.isMentioned = true;
      subjectTokens.add(token);
      return subject.value;
    }
    return scope.variable(name).orElseThrow(() -> names.unknown(token, ""));
  }

  private Filled fill(String name) {
    Context.Argument argument = context.elements().get(name);
    if (argument instanceof Context.Constant constant) {
      return new Filled(constant.value(), Printer.print(constant.value().term()), true, false);
    } else if (argument instanceof Context.Source source) {
      Expression inner = Expression.parse(source.text());
      Typer typer = new Typer(inner, source.context(), subject, outerDepth + depth);
      return new Filled(typer.value(), typer.text(), inner.isTight(), inner.isArithmetic());
    }
    throw PredicateException.unknown(
        "{" + name + "} is not a number, boolean, string or enum element of an alias",
        name,
        context.elements().keySet());
  }

  /** Java gives {@code a == b == c} a meaning only if c is boolean; otherwise it is a chain. */
  private TypedTerm binary(Syntax.Binary binary) {
    TypedTerm left = type(binary.left());
    TypedTerm right = type(binary.right());
    rightSides.put(binary.token(), right);
    if (binary.token().is("==")
        && binary.left() instanceof Syntax.Binary inner
        && inner.token().is("==")
        && right.unboxed().type().domain() != Domain.BOOLEAN) {
      return OperatorTyping.truth(
          Terms.and(
              left.term(),
              binary("==", Objects.requireNonNull(rightSides.get(inner.token())), right).term()));
    }
    return binary(binary.token().text(), left, right);
  }

  private TypedTerm binary(String operator, TypedTerm left, TypedTerm right) {
    if (subject != null) {
      List<Term> sides = List.of(left.term(), right.term());
      subject.isComparedWithNull |=
          sides.contains(subject.value.term()) && sides.contains(Terms.NULL);
    }
    return OperatorTyping.binary(operator, left, right);
  }

  private TypedTerm chain(Syntax.Chain chain) {
    List<Term> links = new ArrayList<>();
    TypedTerm previous = type(chain.first());
    for (Syntax.Link link : chain.links()) {
      Token operator = link.operator();
      TypedTerm left = previous;
      TypedTerm right = type(link.operand());
      links.add(at(operator, () -> OperatorTyping.ordering(operator.text(), left, right)));
      previous = right;
    }
    return OperatorTyping.truth(Terms.and(links));
  }

  private TypedTerm call(Syntax.Call call) {
    String name = call.token().text();
    Syntax target = call.target();
    if (target != null) {
      Optional<ValueType> owner = names.asType(target);
      return owner.isPresent()
          ? scope.staticCall(owner.get(), name, arguments(call))
          : scope.call(type(target), name, arguments(call));
    }
    List<TypedTerm> arguments = arguments(call);
    if (arguments.size() == 1 && name.equals("len")) {
      return TypedTerm.of(scope.length(arguments.get(0)), Domain.INT);
    } else if (arguments.size() == 1 && name.equals("old")) {
      TypedTerm operand = arguments.get(0);
      return new TypedTerm(scope.old(operand.term()), operand.type());
    }
    return scope.call(name, arguments);
  }

  private List<TypedTerm> arguments(Syntax.Call call) {
    return call.arguments().stream().map(this::type).toList();
  }

  private TypedTerm typeTest(TypedTerm value, ValueType type) {
    if (!value.isReference() || type.domain() != Domain.REFERENCE) {
      throw new PredicateException(
          "instanceof needs an object and a class, but these are "
              + value.type().describe()
              + " and "
              + type.describe());
    }
    return OperatorTyping.truth(scope.isInstance(value, type));
  }

  private ValueType typeNamed(String name) {
    return BasicType.named(name)
        .map(ValueType.class::cast)
        .or(() -> scope.type(name))
        .orElseThrow(
            () ->
                new PredicateException(
                    "cannot find the type " + name + scope.adviceOnUnknownNames()));
  }
}
