package dev.assay.contract.check;

import dev.assay.java.DisplayNames;
import dev.assay.logic.Domain;
import dev.assay.predicate.ValueType;
import java.util.Optional;
import javax.lang.model.type.TypeMirror;

/** A reference type, as predicates see it. */
record JavaType(TypeMirror mirror, Optional<Domain> content) implements ValueType {
  @Override
  public Domain domain() {
    return Domain.REFERENCE;
  }

  @Override
  public String describe() {
    return DisplayNames.raw(mirror);
  }
}
