package dev.assay.lower.match;

import dev.assay.contract.check.Vocabulary;
import dev.assay.java.ClassHierarchy;
import dev.assay.java.JavaProgram;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** States what the class hierarchy says about the type tests on one value. */
public record TypeFacts(JavaProgram java, Vocabulary vocabulary) {

  /**
   * A true statement that relates one test to the value's static type, to the other tests on it,
   * and to the permitted subtypes and enum constants of them all. It holds of null too.
   */
  public Term relate(
      Term value, TypeMirror staticType, TypeMirror tested, Collection<TypeMirror> otherTested) {
    if (value.sort() != Sort.REFERENCE || !isTestable(tested)) {
      return Terms.TRUE;
    }
    List<TypeMirror> declared =
        java.types().bounds(staticType).stream().filter(TypeFacts::isTestable).toList();
    List<TypeMirror> others = new ArrayList<>(declared);
    otherTested.stream().filter(TypeFacts::isTestable).forEach(others::add);

    Facts facts = new Facts(value);
    declared.forEach(facts::addStaticType);
    for (TypeMirror type : family(List.of(tested))) {
      facts.describe(type);
      others.forEach(other -> facts.compare(type, other));
    }
    family(others).forEach(type -> facts.compare(tested, type));
    return Terms.and(List.copyOf(facts.terms));
  }

  /** The constants of an enum type, in order; none for other types. */
  public List<Term> constants(TypeMirror type) {
    TypeElement element = Nodes.classOf(type);
    return element == null || element.getKind() != ElementKind.ENUM
        ? List.of()
        : Members.enumConstants(element).stream()
            .<Term>map(each -> vocabulary.read(each, null))
            .toList();
  }

  private static boolean isTestable(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        || type.getKind() == TypeKind.ARRAY
        || type.getKind() == TypeKind.TYPEVAR;
  }

  /** The types and all their permitted subtypes, each once. */
  private Collection<TypeMirror> family(List<TypeMirror> roots) {
    Map<Symbol, TypeMirror> found = new LinkedHashMap<>();
    List<TypeMirror> pending = new ArrayList<>(roots);
    for (int next = 0; next < pending.size(); next++) {
      TypeMirror type = pending.get(next);
      if (found.putIfAbsent(vocabulary.typeTest(type), type) == null
          && type instanceof DeclaredType declared) {
        ClassHierarchy.permitted((TypeElement) declared.asElement())
            .forEach(subtype -> pending.add(subtype.asType()));
      }
    }
    return found.values();
  }

  /** The facts gathered about one value. */
  private final class Facts {
    private final Term value;
    private final Set<Term> terms = new LinkedHashSet<>();

    Facts(Term value) {
      this.value = value;
    }

    void addStaticType(TypeMirror staticType) {
      terms.add(Terms.or(Terms.isNull(value), is(staticType)));
      for (TypeMirror type : family(List.of(staticType))) {
        describe(type);
        if (type instanceof DeclaredType declared
            && java.hierarchy()
                .isExcludedByArguments(staticType, (TypeElement) declared.asElement())) {
          terms.add(Terms.not(is(type)));
        }
      }
    }

    /** Ties a type to null, and to its direct permitted subtypes or its constants. */
    void describe(TypeMirror type) {
      terms.add(Terms.implies(is(type), Terms.nonNull(value)));
      if (!(type instanceof DeclaredType declared)) {
        return;
      }
      TypeElement element = (TypeElement) declared.asElement();
      boolean isEnum = element.getKind() == ElementKind.ENUM;
      List<Term> parts =
          isEnum
              ? constants(type).stream().map(constant -> Terms.same(value, constant)).toList()
              : ClassHierarchy.permitted(element).stream().map(sub -> is(sub.asType())).toList();
      if (!parts.isEmpty()) {
        terms.add(Terms.implies(Terms.or(parts), is(type)));
      }
      if (isEnum || ClassHierarchy.isCoveredByPermitted(element)) {
        terms.add(Terms.implies(is(type), Terms.or(parts)));
      }
    }

    void compare(TypeMirror first, TypeMirror second) {
      if (is(first).equals(is(second))) {
        return;
      }
      if (java.types().isErasedSubtype(first, second)) {
        terms.add(Terms.implies(is(first), is(second)));
      } else if (java.types().isErasedSubtype(second, first)) {
        terms.add(Terms.implies(is(second), is(first)));
      } else if (java.hierarchy().areDisjoint(first, second)) {
        terms.add(Terms.or(Terms.not(is(first)), Terms.not(is(second))));
      }
    }

    private Term is(TypeMirror type) {
      return Terms.apply(vocabulary.typeTest(type), value);
    }
  }
}
