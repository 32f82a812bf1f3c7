package dev.assay.typesystem;

import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.Nodes;
import dev.assay.summary.alias.Writes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * Chooses refinements for the type variables of one call. Any choice is sound if the arguments are
 * then checked against it, so this only aims at the most useful one.
 */
public final class Instantiation {
  private final Shapes shapes;
  private final Set<Element> variables = new LinkedHashSet<>();
  private final Map<Element, Choice> choices = new HashMap<>();

  /**
   * What a variable stands for.
   *
   * @param isFixed whether it must be exactly this, or else anything weaker would do too
   * @param free how many levels inside it may be weakened
   */
  private record Choice(RefinedType type, boolean isFixed, int free) {}

  /** A type, and how many of its levels may be weakened. */
  public record Result(RefinedType type, int free) {}

  public Instantiation(Shapes shapes) {
    this.shapes = shapes;
  }

  public void declare(List<? extends Element> more) {
    variables.addAll(more);
  }

  public boolean isEmpty() {
    return variables.isEmpty();
  }

  /** Whether the variable is one of the call's and may still be made to cover more. */
  public boolean isOpen(Element variable) {
    Choice choice = choices.get(variable);
    return variables.contains(variable) && (choice == null || !choice.isFixed());
  }

  public void fix(Element variable, RefinedType type) {
    Choice earlier = choices.get(variable);
    if (earlier == null || !earlier.isFixed()) {
      choices.put(variable, new Choice(Inferred.erase(type), true, 0));
    }
  }

  /** Says that the variable must cover this type. */
  public void cover(Element variable, RefinedType type, int free) {
    choices.merge(variable, new Choice(type, false, free), Instantiation::join);
  }

  /** A type that covers both. Each must still be checked against it. */
  public static Result either(Result one, Result other) {
    Choice joined =
        join(
            new Choice(one.type(), false, one.free()),
            new Choice(other.type(), false, other.free()));
    return new Result(joined.type(), joined.free());
  }

  private static Choice join(Choice one, Choice other) {
    if (one.isFixed()) {
      return one;
    } else if (isNull(one) || isNull(other)) {
      return isNull(one) ? other : one;
    }
    List<Refinement> either = Inferred.either(one.type().refinements(), other.type().refinements());
    int free = Math.min(one.free(), other.free());
    if (free > 0 && isSameShape(one.type(), other.type())) {
      List<RefinedType> parts = new ArrayList<>();
      for (int i = 0; i < Shapes.parts(one.type()).size(); i++) {
        Choice own = new Choice(Shapes.parts(one.type()).get(i), false, one.free() - 1);
        Choice its = new Choice(Shapes.parts(other.type()).get(i), false, other.free() - 1);
        parts.add(join(own, its).type());
      }
      return new Choice(new RefinedType(one.type().java(), either, parts), false, free);
    }
    // Only written refinements are kept, and the other argument is checked against them.
    RefinedType kept =
        Stream.of(one, other)
            .map(each -> Shapes.binding(each.type(), each.free()))
            .filter(RefinedType::hasRefinedParts)
            .findFirst()
            .orElse(Shapes.TOP);
    return new Choice(kept.withRefinements(either), false, 0);
  }

  private static boolean isNull(Choice choice) {
    return choice.type().java().getKind() == TypeKind.NULL;
  }

  private static boolean isSameShape(RefinedType one, RefinedType other) {
    return one.java().getKind() == other.java().getKind()
        && Objects.equals(Nodes.classOf(one.java()), Nodes.classOf(other.java()))
        && Shapes.parts(one).size() == Shapes.parts(other).size()
        && Stream.concat(Shapes.parts(one).stream(), Shapes.parts(other).stream())
            .noneMatch(Shapes::isWildcard);
  }

  /** Takes from the type that the result should have the refinements that it has inside. */
  public void aimAt(TypeMirror result, RefinedType expected) {
    TypeElement type = Nodes.classOf(expected.java());
    RefinedType declared =
        type == null ? RefinedType.plain(result) : shapes.asSuper(RefinedType.plain(result), type);
    List<RefinedType> wanted = Shapes.parts(expected);
    List<RefinedType> own = declared == null ? List.of() : Shapes.parts(declared);
    for (int i = 0; i < own.size() && own.size() == wanted.size(); i++) {
      RefinedType goal = Inferred.erase(Shapes.lower(wanted.get(i)));
      TypeMirror position = Shapes.lower(own.get(i)).java();
      Element variable = TypeVariables.declaration(position);
      if (goal.isRefined() && variable != null && variables.contains(variable)) {
        fix(variable, goal);
      } else if (goal.hasRefinedParts()) {
        aimAt(position, goal);
      }
    }
  }

  /** Learns from an argument of a given type, whose own refinements say what is known of it. */
  public void gather(TypeMirror parameter, RefinedType argument, int free) {
    Element variable = TypeVariables.declaration(parameter);
    if (variable != null) {
      if (variables.contains(variable)) {
        cover(variable, argument, free);
      }
      return;
    } else if (argument.java().getKind() == TypeKind.NULL) {
      return;
    }
    List<? extends TypeMirror> positions = RefinedType.partsOf(parameter);
    TypeElement type = Nodes.classOf(parameter);
    RefinedType viewed = type == null ? argument : shapes.asSuper(argument, type);
    List<RefinedType> parts = viewed == null ? List.of() : Shapes.parts(viewed);
    if (parts.size() != positions.size()) {
      giveUp(parameter, null);
      return;
    }
    boolean isReadOnly = free > 0 || shapes.isReadOnly(parameter);
    for (int i = 0; i < parts.size(); i++) {
      gatherPart(positions.get(i), parts.get(i), isReadOnly, Math.max(0, free - 1));
    }
  }

  private void gatherPart(TypeMirror position, RefinedType part, boolean isReadOnly, int free) {
    if (position instanceof WildcardType wildcard) {
      if (wildcard.getExtendsBound() != null) {
        gather(wildcard.getExtendsBound(), Shapes.upper(part), free);
      } else {
        giveUp(position, null);
      }
    } else if (isReadOnly) {
      gather(position, Shapes.upper(part), free);
    } else {
      Element variable = TypeVariables.declaration(position);
      if (variable != null && variables.contains(variable)) {
        fix(variable, part);
      } else {
        gather(position, Shapes.upper(part), 0);
      }
    }
  }

  /** Says that an argument of this type supplies values of which nothing is known. */
  public void giveUp(TypeMirror parameter, @Nullable Element except) {
    for (Element variable : variables) {
      if (!variable.equals(except) && TypeVariables.flowsIn(variable, parameter)) {
        cover(variable, Shapes.TOP, 0);
      }
    }
  }

  /** Says that the callee may write to what a variable stands for, so its inside is binding. */
  public void expectWrites(Element variable) {
    Choice choice = choices.get(variable);
    if (choice != null) {
      RefinedType inside = Shapes.binding(choice.type(), choice.free());
      RefinedType type = inside.withRefinements(choice.type().refinements());
      choices.put(variable, new Choice(type, choice.isFixed(), 0));
    }
  }

  /** Drops what was only inferred, for a callee that may not treat its type variables alike. */
  public void keepOnlyWritten() {
    choices.replaceAll((v, c) -> new Choice(Inferred.erase(c.type()), c.isFixed(), c.free()));
  }

  public @Nullable RefinedType choice(Element variable) {
    Choice choice = choices.get(variable);
    return choice == null ? null : choice.type();
  }

  /** The type with the variables that are fixed so far, to guide an argument. */
  public RefinedType guide(RefinedType declared) {
    return Shapes.substitute(declared, chosen(Choice::isFixed));
  }

  /** The type of a parameter. */
  public RefinedType parameter(RefinedType declared) {
    return Shapes.lower(Shapes.substitute(declared, chosen(choice -> true)));
  }

  /**
   * The type of a result. A choice that is not fixed stays open to weakening if it stands once in
   * the result, and beside nothing fixed; otherwise it is weakened now.
   */
  public Result result(RefinedType declared, boolean isFresh) {
    Map<Element, RefinedType> chosen = chosen(choice -> true);
    Element bare = TypeVariables.declaration(declared.java());
    Choice whole = bare == null ? null : choices.get(bare);
    if (whole != null) {
      return new Result(Shapes.upper(Shapes.substitute(declared, chosen)), whole.free());
    }
    boolean isOpen =
        !declared.hasRefinedParts()
            && (isFresh
                || shapes.isReadOnly(declared.java())
                || choices.entrySet().stream()
                    .filter(each -> TypeVariables.count(each.getKey(), declared.java()) > 0)
                    .noneMatch(
                        each -> each.getValue().isFixed() && each.getValue().type().isRefined()));
    int free = Writes.NEVER;
    for (Map.Entry<Element, Choice> each : choices.entrySet()) {
      Choice choice = each.getValue();
      int count = TypeVariables.count(each.getKey(), declared.java());
      boolean staysOpen = isOpen && count == 1 && isDirectPart(each.getKey(), declared);
      if (staysOpen) {
        free = Math.min(free, 1 + choice.free());
      } else if (count > 0) {
        RefinedType type = choice.type();
        chosen.put(
            each.getKey(),
            choice.isFixed() ? type : Inferred.erase(Shapes.eraseLevels(type, 0, choice.free())));
        free = chosen.get(each.getKey()).isRefined() ? 0 : free;
      }
    }
    RefinedType type = Shapes.substitute(declared, chosen);
    free = isOpen ? free : isFresh ? 1 : 0;
    return new Result(free == 0 ? Inferred.erase(type) : type, free);
  }

  private static boolean isDirectPart(Element variable, RefinedType type) {
    return RefinedType.partsOf(type.java()).stream()
        .anyMatch(part -> variable.equals(TypeVariables.declaration(part)));
  }

  private Map<Element, RefinedType> chosen(Predicate<Choice> wanted) {
    Map<Element, RefinedType> chosen = new HashMap<>();
    for (Element variable : variables) {
      Choice choice = choices.get(variable);

      // A variable with no choice is the top type, not the type variable with its bound.
      chosen.put(
          variable,
          choice != null && wanted.test(choice) && !isNull(choice) ? choice.type() : Shapes.TOP);
    }
    return chosen;
  }
}
