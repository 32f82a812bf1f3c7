package dev.assay.java;

import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.code.Symbol;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** The fields, accessors and constructors that a record's components give it. */
public final class Records {
  private Records() {}

  /** The fields of a record's components, in order; none for any other class. */
  public static List<VariableElement> fields(TypeElement type) {
    return type.getKind() != ElementKind.RECORD
        ? List.of()
        : ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
            .filter(Records::isComponent)
            .toList();
  }

  /** Whether a field holds a record's component, and so may be assigned where no tree shows it. */
  public static boolean isComponent(Element field) {
    return !Nodes.isStatic(field) && Nodes.owner(field).getKind() == ElementKind.RECORD;
  }

  /** The field of the component that a method is the accessor of. */
  public static Optional<VariableElement> accessedBy(ExecutableElement method) {
    return fields(Nodes.owner(method)).stream()
        .filter(
            field ->
                method.getParameters().isEmpty()
                    && field.getSimpleName().equals(method.getSimpleName()))
        .findFirst();
  }

  /**
   * Whether this is a record's compact or generated constructor, to which javac adds the stores.
   */
  public static boolean storesImplicitly(ExecutableElement constructor) {
    return Nodes.owner(constructor).getKind() == ElementKind.RECORD
        && (((Symbol) constructor).flags()
                & (Flags.GENERATEDCONSTR | Flags.COMPACT_RECORD_CONSTRUCTOR))
            != 0;
  }
}
