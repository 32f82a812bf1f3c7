package dev.assay.contract.check;

import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Who can change the array or collection in a field. The alias analysis answers. */
public interface FieldOwnership {
  /** Whether the field only ever holds objects that nothing can change. */
  boolean isUnmodifiable(VariableElement field);

  /** Why code other than the holder's own methods might change the object in a field. */
  Optional<String> leak(VariableElement field);

  /** A subclass in this compilation whose clones would share what the class owns. */
  Optional<TypeElement> cloneableSubclass(TypeElement owner);
}
