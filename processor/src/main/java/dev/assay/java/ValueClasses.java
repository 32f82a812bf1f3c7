package dev.assay.java;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The JDK's classes whose instances the logic treats as values. */
public final class ValueClasses {
  private static final Map<String, TypeKind> BOXES =
      Map.of(
          "java.lang.Boolean",
          TypeKind.BOOLEAN,
          "java.lang.Byte",
          TypeKind.BYTE,
          "java.lang.Short",
          TypeKind.SHORT,
          "java.lang.Character",
          TypeKind.CHAR,
          "java.lang.Integer",
          TypeKind.INT,
          "java.lang.Long",
          TypeKind.LONG,
          "java.lang.Float",
          TypeKind.FLOAT,
          "java.lang.Double",
          TypeKind.DOUBLE);
  private static final Set<String> SCALARS =
      Set.of("java.lang.String", "java.math.BigInteger", "java.math.BigDecimal");

  private ValueClasses() {}

  static boolean isBox(String className) {
    return BOXES.containsKey(className);
  }

  /** The primitive type that a class is the box of. */
  public static Optional<TypeKind> unboxed(String className) {
    return Optional.ofNullable(BOXES.get(className));
  }

  /** Whether this is a primitive type, a box, a string or a big number. */
  public static boolean isScalar(TypeMirror type) {
    String name = Nodes.className(type);
    return type.getKind().isPrimitive() || isBox(name) || SCALARS.contains(name);
  }
}
