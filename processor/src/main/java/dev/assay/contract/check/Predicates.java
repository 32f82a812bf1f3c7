package dev.assay.contract.check;

import dev.assay.contract.read.Declarations;
import dev.assay.contract.read.ForeignSubjects;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.Qual;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Terms;
import dev.assay.predicate.Context;
import dev.assay.predicate.Expression;
import dev.assay.predicate.Limits;
import dev.assay.predicate.PredicateException;
import dev.assay.predicate.TypedPredicate;
import dev.assay.predicate.TypedTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the predicates that an annotation stands for, through any aliases. */
final class Predicates {
  private final PredicateMembers members;
  private final Declarations declarations;
  private final Problems problems;
  private final Map<String, Expression> parsed = new HashMap<>();
  private final Map<TypeElement, JavaScope> aliasScopes = new HashMap<>();
  private final Map<TypeElement, Boolean> isSound = new HashMap<>();

  /** A predicate where it is written, and the message that goes with it. */
  record Written(Expression expression, Context context, String message) {}

  Predicates(PredicateMembers members, Problems problems) {
    this.members = members;
    this.declarations = members.program().declarations();
    this.problems = problems;
  }

  Expression parse(String text) {
    return parsed.computeIfAbsent(text, Expression::parse);
  }

  /**
   * The predicates of a refinement; none if it uses an alias that is reported where it is declared.
   */
  List<Written> of(Note note, Context context, TypedTerm subject) {
    TypeMirror type = members.mirror(subject.type());
    List<Written> found = new ArrayList<>();
    TypeElement alias = note.alias();
    if (alias == null || !members.program().sources().hasSource(alias) || check(alias)) {
      expand(note, context, type, "", new LinkedHashSet<>(), found);
    }
    return found;
  }

  /** Reports what is wrong with an alias whatever it is used on, and says if nothing is. */
  boolean check(TypeElement alias) {
    Boolean known = isSound.get(alias);
    if (known != null) {
      return known;
    }
    boolean isFine = true;
    Context context = new Context(scope(alias), Set.of(), Map.of());
    Set<String> elements =
        ElementFilter.methodsIn(alias.getEnclosedElements()).stream()
            .map(element -> element.getSimpleName().toString())
            .collect(Collectors.toSet());
    for (Note note : refinementsOn(alias)) {
      try {
        expand(
            note,
            context,
            alias.asType(),
            "",
            new LinkedHashSet<>(List.of(alias)),
            new ArrayList<>());
        if (note.is(Qual.REFINED)) {
          Expression expression = parse(note.text("value"));
          TypedPredicate.checkNames(expression, context.scope());
          for (String name : expression.elements()) {
            if (!elements.contains(name)) {
              throw PredicateException.unknown(
                  "@" + alias.getSimpleName() + " has no element " + name, name, elements);
            }
          }
        }
      } catch (PredicateException e) {
        problems.report(note, e);
        isFine = false;
      }
    }
    isSound.put(alias, isFine);
    return isFine;
  }

  private void expand(
      Note note,
      Context context,
      TypeMirror subject,
      String outerMessage,
      Set<TypeElement> open,
      List<Written> found) {
    String message = outerMessage.isEmpty() ? note.text("message") : outerMessage;
    TypeElement alias = note.alias();
    if (alias == null) {
      String text =
          note.is(Qual.REFINED)
              ? note.text("value")
              : new ForeignSubjects(members.program().types()).predicate(note, subject);
      if (note.is(Qual.REFINED) || !text.isEmpty()) {
        found.add(new Written(parse(text), context, filledIn(message, context)));
      }
      if (found.size() > Limits.ALIAS_PREDICATES) {
        throw new PredicateException(
            "the alias stands for more than " + Limits.ALIAS_PREDICATES + " predicates");
      }
      return;
    } else if (open.contains(alias)) {
      String cycle =
          open.stream()
              .dropWhile(each -> !each.equals(alias))
              .map(each -> "@" + each.getSimpleName() + " -> ")
              .collect(Collectors.joining());
      throw new PredicateException("the alias is cyclic: " + cycle + "@" + alias.getSimpleName());
    } else if (open.size() >= Limits.ALIAS_DEPTH) {
      throw new PredicateException("aliases are nested more than " + Limits.ALIAS_DEPTH + " deep");
    }
    open.add(alias);
    Context inside = new Context(scope(alias), Set.of(), arguments(note, alias, context));
    for (Note inner : refinementsOn(alias)) {
      expand(inner, inside, subject, message, open, found);
    }
    open.remove(alias);
  }

  private static String filledIn(String message, Context context) {
    String filled = message;
    for (Map.Entry<String, Context.Argument> element : context.elements().entrySet()) {
      String text =
          element.getValue() instanceof Context.Source source
              ? source.text()
              : ((Context.Constant) element.getValue()).value().term().toString();
      filled = filled.replace("{" + element.getKey() + "}", text);
    }
    return filled;
  }

  private List<Note> refinementsOn(TypeElement alias) {
    return declarations.of(alias).notes().stream().filter(Note::isRefinement).toList();
  }

  private JavaScope scope(TypeElement alias) {
    return aliasScopes.computeIfAbsent(alias, key -> JavaScope.of(members, key, false));
  }

  /** A default is written in the alias, so its names resolve there. */
  private Map<String, Context.Argument> arguments(Note note, TypeElement alias, Context use) {
    Map<String, Context.Argument> arguments = new HashMap<>();
    for (ExecutableElement element : ElementFilter.methodsIn(alias.getEnclosedElements())) {
      String name = element.getSimpleName().toString();
      Object value =
          Optional.ofNullable(note.values().get(name))
              .or(() -> Declarations.defaultOf(element))
              .orElse(null);
      if (value instanceof String text) {
        arguments.put(name, new Context.Source(text, use));
      } else if (value instanceof VariableElement constant) {
        arguments.put(
            name,
            new Context.Constant(
                members.value(members.vocabulary().read(constant, null), constant.asType())));
      } else if (value instanceof Number
          || value instanceof Boolean
          || value instanceof Character) {
        Domain domain = members.vocabulary().domain(element.getReturnType());
        Literal literal = Terms.constant(value);
        if (literal.sort() == domain.sort()
            || (domain.sort().isFloating() && value instanceof Number)) {
          arguments.put(
              name, new Context.Constant(TypedTerm.of(Terms.convert(literal, domain), domain)));
        }
      }
    }
    return arguments;
  }
}
