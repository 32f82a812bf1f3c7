package dev.assay.contract.read;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Pairs the members of a stub with those of the real class, by name and parameter types. */
final class StubMatcher {
  private StubMatcher() {}

  /** The name of a member as javac has it; empty for an initialiser. */
  static String name(Tree member) {
    if (member instanceof MethodTree method) {
      return method.getName().toString();
    } else if (member instanceof VariableTree field) {
      return field.getName().toString();
    }
    return member instanceof ClassTree type ? type.getSimpleName().toString() : "";
  }

  /** The one among members of the same name that a stub's line declares. */
  static Optional<Element> match(Tree member, List<Element> namesakes, Imports imports) {
    List<Element> matching =
        namesakes.stream().filter(element -> matches(member, element, imports)).toList();
    return matching.stream()
        .filter(element -> matching.size() > 1 && hasBounds(member, element, imports))
        .findFirst()
        .or(() -> matching.stream().findFirst());
  }

  /** Overloads may differ in nothing but the bounds of their type variables. */
  private static boolean hasBounds(Tree member, Element element, Imports imports) {
    if (!(member instanceof MethodTree written) || !(element instanceof ExecutableElement method)) {
      return false;
    }
    int count = method.getTypeParameters().size();
    return written.getTypeParameters().size() == count
        && IntStream.range(0, count)
            .allMatch(
                i -> {
                  List<? extends Tree> bounds = written.getTypeParameters().get(i).getBounds();
                  return names(
                      bounds.isEmpty() ? "Object" : erased(bounds.get(0)),
                      method.getTypeParameters().get(i).getBounds().get(0),
                      imports);
                });
  }

  /** The line as a message names it. */
  static String describe(Tree member) {
    if (!(member instanceof MethodTree method)) {
      return name(member);
    }
    List<String> types =
        method.getParameters().stream().map(parameter -> erased(parameter.getType())).toList();
    return (method.getReturnType() == null ? "constructor " : name(member))
        + "("
        + String.join(", ", types)
        + ")";
  }

  private static boolean matches(Tree member, Element element, Imports imports) {
    if (!(member instanceof MethodTree written)) {
      return member instanceof ClassTree
          ? element instanceof TypeElement
          : element.getKind().isField();
    }
    return element instanceof ExecutableElement method
        && method.getParameters().size() == written.getParameters().size()
        && begins(written, method, imports);
  }

  /**
   * The lines of a class that have {@code @CoversOverloads}, those with the fewest parameters
   * first.
   */
  static List<MethodTree> standingForOverloads(ClassTree stub) {
    return stub.getMembers().stream()
        .filter(MethodTree.class::isInstance)
        .map(MethodTree.class::cast)
        .filter(
            line ->
                line.getModifiers().getAnnotations().stream()
                    .anyMatch(
                        each ->
                            Qual.COVERS_OVERLOADS.endsWith("." + erased(each.getAnnotationType()))
                                || Qual.COVERS_OVERLOADS.equals(erased(each.getAnnotationType()))))
        .sorted(Comparator.comparingInt(line -> line.getParameters().size()))
        .toList();
  }

  /** Whether a method's parameters begin with those of a line. */
  static boolean begins(MethodTree written, Element element, Imports imports) {
    if (!(element instanceof ExecutableElement method)
        || method.getParameters().size() < written.getParameters().size()) {
      return false;
    }
    for (int i = 0; i < written.getParameters().size(); i++) {
      if (!names(
          erased(written.getParameters().get(i).getType()),
          method.getParameters().get(i).asType(),
          imports)) {
        return false;
      }
    }
    return true;
  }

  /** A class need not be imported, but an import tells two of one simple name apart. */
  private static boolean names(String written, TypeMirror type, Imports imports) {
    if (type instanceof ArrayType array) {
      return written.endsWith("[]")
          && names(written.substring(0, written.length() - 2), array.getComponentType(), imports);
    } else if (type instanceof TypeVariable variable) {
      return variable.asElement().getSimpleName().contentEquals(written);
    }
    if (!(type instanceof DeclaredType declared)) {
      return type.getKind().name().equalsIgnoreCase(written)
          && written.equals(written.toLowerCase(Locale.ROOT));
    }
    String actual = "." + ((TypeElement) declared.asElement()).getQualifiedName();
    List<String> owners = imports.owners(written, false);
    return actual.endsWith("." + (owners.isEmpty() ? "" : owners.get(0) + ".") + written);
  }

  static String erased(Tree type) {
    if (type instanceof AnnotatedTypeTree annotated) {
      return erased(annotated.getUnderlyingType());
    } else if (type instanceof ParameterizedTypeTree generic) {
      return erased(generic.getType());
    } else if (type instanceof ArrayTypeTree array) {
      return erased(array.getType()) + "[]";
    } else if (type instanceof MemberSelectTree select) {
      return erased(select.getExpression()) + "." + select.getIdentifier();
    }
    return type instanceof IdentifierTree simple ? simple.getName().toString() : type.toString();
  }
}
