package dev.assay.java;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.BoundKind;
import com.sun.tools.javac.code.Type;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** How messages name types and methods: by simple names, without annotations. */
public final class DisplayNames {
  private DisplayNames() {}

  /** A type without its arguments. */
  public static String raw(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return raw(array.getComponentType()) + "[]";
    }
    return type instanceof DeclaredType || type instanceof TypeVariable
        ? ((Type) type).tsym.getSimpleName().toString()
        : type.getKind().name().toLowerCase(Locale.ROOT);
  }

  /** A type with its arguments. */
  public static String generic(TypeMirror type) {
    if (type instanceof ArrayType array) {
      return generic(array.getComponentType()) + "[]";
    } else if (type instanceof Type.WildcardType wildcard) {
      return wildcard.kind + (wildcard.kind == BoundKind.UNBOUND ? "" : generic(wildcard.type));
    } else if (type instanceof DeclaredType declared && !declared.getTypeArguments().isEmpty()) {
      return declared.getTypeArguments().stream()
          .map(DisplayNames::generic)
          .collect(Collectors.joining(", ", raw(type) + "<", ">"));
    }
    return type instanceof Type.CapturedType
        ? "?"
        : type instanceof IntersectionType ? "intersection" : raw(type);
  }

  public static String of(TypeElement type) {
    return type.getSimpleName().isEmpty() ? "an anonymous class" : type.getSimpleName().toString();
  }

  /** A method as a message names it at a site: with its class, unless the site is in that. */
  public static String of(Element method, TreePath site) {
    TypeElement owner = Nodes.owner(method);
    String type = of(owner);
    if (Nodes.isConstructor(method)) {
      return "the constructor of " + type;
    }
    boolean isBare =
        owner.equals(TreePaths.enclosingClass(site)) || owner.getSimpleName().isEmpty();
    return (isBare ? "" : type + ".") + method.getSimpleName();
  }
}
