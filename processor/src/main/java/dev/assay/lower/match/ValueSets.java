package dev.assay.lower.match;

import dev.assay.contract.check.Vocabulary;
import dev.assay.java.ClassHierarchy;
import dev.assay.java.JavaProgram;
import dev.assay.java.JavaTypes;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.match.matrix.ValueSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/** Presents javac's types and constants to the pattern matrix. */
record ValueSets(JavaProgram java, Vocabulary vocabulary) {

  /** The values of a type. A primitive type stands for its box, as only constants split it. */
  ValueSet of(TypeMirror type) {
    List<TypeMirror> bounds = new ArrayList<>();
    for (TypeMirror bound : java.types().bounds(type)) {
      bounds.add(bound.getKind().isPrimitive() ? java.types().box(bound).asType() : bound);
    }
    return bounds.stream()
        .map(bound -> new Instances(bound, bounds))
        .reduce(
            (best, next) ->
                best.alternatives().isEmpty() && next.alternatives().isPresent() ? next : best)
        .orElseGet(() -> new Instances(java.types().platform("java.lang.Object").asType(), bounds));
  }

  ValueSet of(VariableElement enumConstant) {
    return new Constant(
        java.types(),
        enumConstant.getSimpleName().toString(),
        enumConstant.asType(),
        vocabulary.read(enumConstant, null));
  }

  private TypeMirror boxedBoolean() {
    return java.types().platform("java.lang.Boolean").asType();
  }

  ValueSet of(boolean truth) {
    return new Constant(java.types(), String.valueOf(truth), boxedBoolean(), Terms.of(truth));
  }

  /** The instances of a class, an interface or an array type. */
  private final class Instances implements ValueSet {
    private final TypeMirror type;

    /** The static types of the value, whose type arguments may rule out permitted subtypes. */
    private final List<TypeMirror> context;

    Instances(TypeMirror type, List<TypeMirror> context) {
      this.type = type;
      this.context = context;
    }

    private Optional<TypeElement> element() {
      return Optional.ofNullable(Nodes.classOf(type));
    }

    @Override
    public String name() {
      return element().map(TypeElement::getSimpleName).map(Object::toString).orElse(type + "");
    }

    @Override
    public String source() {
      return element()
          .filter(element -> element.getKind() == ElementKind.RECORD)
          .map(element -> Collections.nCopies(element.getRecordComponents().size(), "_"))
          .map(components -> name() + "(" + String.join(", ", components) + ")")
          .orElse(name());
    }

    @Override
    public Term contains(Term value) {
      return value.sort() == Sort.REFERENCE
          ? Terms.apply(vocabulary.typeTest(type), value)
          : Terms.TRUE;
    }

    @Override
    public boolean isWithin(ValueSet other) {
      return other instanceof Instances that
          && (java.types().isErasedSubtype(type, that.type)
              || context.stream()
                  .anyMatch(bound -> java.types().isErasedSubtype(bound, that.type)));
    }

    @Override
    public boolean isDisjointFrom(ValueSet other) {
      return other instanceof Instances that
          ? java.hierarchy().areDisjoint(type, that.type)
          : other.isDisjointFrom(this);
    }

    @Override
    public Optional<List<ValueSet>> alternatives() {
      if (java.types().haveSameErasure(type, boxedBoolean())) {
        return Optional.of(List.of(of(false), of(true)));
      }
      return element().flatMap(this::alternatives);
    }

    private Optional<List<ValueSet>> alternatives(TypeElement element) {
      if (element.getKind() == ElementKind.ENUM) {
        return Optional.of(
            Members.enumConstants(element).stream().map(ValueSets.this::of).toList());
      } else if (!ClassHierarchy.isCoveredByPermitted(element)) {
        return Optional.empty();
      }
      return Optional.of(
          ClassHierarchy.permitted(element).stream()
              .filter(this::isPossible)
              .<ValueSet>map(subtype -> new Instances(subtype.asType(), context))
              .toList());
    }

    private boolean isPossible(TypeElement subtype) {
      return context.stream()
          .noneMatch(
              bound ->
                  java.hierarchy().isExcludedByArguments(bound, subtype)
                      || java.hierarchy().areDisjoint(bound, subtype.asType()));
    }

    @Override
    public List<Component> components(Term value) {
      List<Component> components = new ArrayList<>();
      for (RecordComponentElement component : element().orElseThrow().getRecordComponents()) {
        ExecutableElement accessor = component.getAccessor();
        ExecutableType member = java.members().typeOn(type, accessor);
        Term read =
            vocabulary
                .intrinsic(accessor, List.of(value))
                .orElseGet(() -> vocabulary.call(accessor, List.of(value)));
        components.add(new Component(of(member.getReturnType()), read));
      }
      return components;
    }
  }

  /** One enum or boolean constant. */
  private record Constant(JavaTypes types, String name, TypeMirror type, Term literal)
      implements ValueSet {

    @Override
    public Term contains(Term value) {
      boolean isBoxed = value.sort() != literal.sort();
      return Terms.same(
          isBoxed ? Terms.apply(Symbol.value(Domain.BOOLEAN), value) : value, literal);
    }

    @Override
    public boolean isWithin(ValueSet other) {
      return other instanceof Constant that
          ? literal.equals(that.literal)
          : types.isErasedSubtype(type, ((Instances) other).type);
    }

    @Override
    public boolean isDisjointFrom(ValueSet other) {
      return !isWithin(other);
    }
  }
}
