package dev.assay.contract.stored;

import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Symtab;
import com.sun.tools.javac.util.Context;
import com.sun.tools.javac.util.Names;
import dev.assay.contract.read.TypeFinder;
import dev.assay.java.JavaProgram;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/**
 * Names classes and members alike in source and in class files. A name is that of the top-level
 * class, a slash and a key, as in {@code com.acme.Tree/$Node.add(int)}.
 */
final class MemberNames {
  private final JavaProgram java;
  private final TypeFinder finder;
  private final Context javac;
  private final Map<Element, String> names = new HashMap<>();
  private final Map<String, Element> found = new HashMap<>();
  private final Map<String, Optional<TypeElement>> topLevel = new HashMap<>();

  MemberNames(JavaProgram java, TypeFinder finder, Context javac) {
    this.java = java;
    this.finder = finder;
    this.javac = javac;
  }

  String of(Element element) {
    String name = names.get(element);
    if (name == null) {
      String top = JavaTypes.binaryName(Nodes.topLevel(element));
      name =
          element instanceof TypeElement type
              ? top + "/" + JavaTypes.binaryName(type).substring(top.length())
              : of(Nodes.owner(element)) + "." + element.getSimpleName() + parameters(element);
      names.put(element, name);
    }
    return name;
  }

  /** What tells an element from the others in its top-level class. */
  String key(Element element) {
    return keyIn(of(element));
  }

  static String keyIn(String name) {
    return name.substring(name.indexOf('/') + 1);
  }

  /** The top-level class in a name, if this compilation has it. */
  Optional<TypeElement> topLevelIn(String name, Element from) {
    return topLevel.computeIfAbsent(
        name.substring(0, Math.max(0, name.indexOf('/'))),
        top -> finder.canonical(top, from).or(() -> finder.canonical(top, null)));
  }

  Element find(String name, Element from) {
    if (!found.containsKey(name)) {
      String key = keyIn(name);
      try {
        topLevelIn(name, from)
            .flatMap(top -> classIn(top, key.split("\\.", 2)[0]))
            .ifPresent(type -> membersOf(type).forEach(each -> found.put(of(each), each)));
      } catch (Symbol.CompletionFailure e) {
        throw new UnusableEntry(name + " cannot be loaded");
      }
    }
    Element element = found.get(name);
    if (element == null) {
      throw new UnusableEntry(name + " is missing");
    }
    return element;
  }

  /** A class itself, and its fields, methods and constructors. */
  static List<Element> membersOf(TypeElement type) {
    List<Element> members = new ArrayList<>(List.of(type));
    for (Element member : type.getEnclosedElements()) {
      ElementKind kind = member.getKind();
      if (kind.isField() || kind == ElementKind.METHOD || kind == ElementKind.CONSTRUCTOR) {
        members.add(member);
      }
    }
    return members;
  }

  /** Local and anonymous classes are no members, so they are found by their binary names. */
  private Optional<TypeElement> classIn(TypeElement top, String suffix) {
    String binaryName = JavaTypes.binaryName(top) + suffix;
    if (java.sources().hasSource(top)) {
      return java.sources().around(top).classes().stream()
          .map(path -> Nodes.declaredClass(path.getLeaf()))
          .filter(type -> JavaTypes.binaryName(type).equals(binaryName))
          .findFirst();
    }
    Symbol.ClassSymbol type =
        Symtab.instance(javac)
            .enterClass(
                ((Symbol.PackageSymbol) ((Symbol) top).owner).modle,
                Names.instance(javac).fromString(binaryName));
    type.complete();
    return type.type.isErroneous() ? Optional.empty() : Optional.of(type);
  }

  private String parameters(Element member) {
    return member instanceof ExecutableElement method
        ? method.getParameters().stream()
            .map(each -> typeName(java.types().erasure(each.asType())))
            .collect(Collectors.joining(",", "(", ")"))
        : "";
  }

  private static String typeName(TypeMirror erased) {
    if (erased instanceof ArrayType array) {
      return typeName(array.getComponentType()) + "[]";
    }
    TypeElement type = Nodes.classOf(erased);
    return type == null
        ? erased.getKind().name().toLowerCase(Locale.ROOT)
        : JavaTypes.binaryName(type);
  }
}
