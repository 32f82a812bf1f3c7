package dev.assay.contract.check;

import dev.assay.logic.Domain;
import dev.assay.predicate.ValueType;
import java.util.Locale;
import java.util.Optional;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** A reference type, as predicates see it. */
record JavaType(TypeMirror mirror, Optional<Domain> content) implements ValueType {
  @Override
  public Domain domain() {
    return Domain.REFERENCE;
  }

  @Override
  public String describe() {
    return describe(mirror);
  }

  /** A type by its simple name, without arguments or annotations. */
  static String describe(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return describe(array.getComponentType()) + "[]";
    } else if (type instanceof DeclaredType declared) {
      return declared.asElement().getSimpleName().toString();
    } else if (type instanceof TypeVariable variable) {
      return variable.asElement().getSimpleName().toString();
    }
    return type.getKind().name().toLowerCase(Locale.ROOT);
  }
}
