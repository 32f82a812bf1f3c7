package dev.assay.contract.read;

import com.sun.tools.javac.code.Symbol;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Finds classes and their members by name. */
public final class TypeFinder {
  private final Elements elements;
  private final Map<TypeElement, List<TypeElement>> ancestors = new HashMap<>();
  private final Map<Element, Map<String, List<Element>>> members = new HashMap<>();
  private final Map<String, TypeElement> platform = new HashMap<>();

  public TypeFinder(ProcessingEnvironment environment) {
    this.elements = environment.getElementUtils();
  }

  /** A class that every JDK has in {@code java.base}. */
  public TypeElement platform(String name) {
    return platform.computeIfAbsent(
        name, key -> inModule(elements.getModuleElement("java.base"), key).orElseThrow());
  }

  /** A class by its canonical name, as {@code from} sees it, or else in any module. */
  public Optional<TypeElement> canonical(String name, @Nullable Element from) {
    return inModule(from == null ? null : elements.getModuleOf(from), name);
  }

  private Optional<TypeElement> inModule(@Nullable ModuleElement module, String name) {
    return Optional.ofNullable(
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name));
  }

  /** The class that a simple name means at the top level of a file. */
  public Optional<TypeElement> imported(
      String name, String inPackage, Imports imports, @Nullable Element from) {
    List<String> owners = new ArrayList<>(imports.owners(name, false));
    owners.add(inPackage);
    owners.addAll(imports.onDemand(false));
    owners.add("java.lang");
    for (String owner : owners) {
      Optional<TypeElement> found =
          canonical(owner.isEmpty() ? name : owner + "." + name, from)
              .filter(
                  type ->
                      type.getModifiers().contains(Modifier.PUBLIC)
                          || packageOf(type).equals(inPackage));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** The class that a simple or qualified name means in a stub. */
  public Optional<TypeElement> named(
      String written, String inPackage, Imports imports, @Nullable Element from) {
    String[] names = written.split("\\.", -1);
    Optional<TypeElement> type = imported(names[0], inPackage, imports, from);
    for (int i = 1; i < names.length; i++) {
      String name = names[i];
      type = type.flatMap(outer -> memberType(outer, name));
    }
    return type.or(() -> canonical(written, from));
  }

  /** The nearest class around an element, through methods and initialisers. */
  public static Optional<TypeElement> enclosingClass(Element element) {
    Symbol owner = ((Symbol) element).owner;
    while (owner != null && !(owner instanceof TypeElement)) {
      owner = owner.owner;
    }
    return Optional.ofNullable((TypeElement) owner);
  }

  /** Whether this is the class that javac gives all arrays, which is in no package. */
  public static boolean isArrayClass(Element element) {
    return element instanceof TypeElement
        && ((Symbol) element).owner.getKind() == ElementKind.OTHER
        && enclosingClass(element).isEmpty();
  }

  public static String packageOf(Element element) {
    return Nodes.topLevel(element).getEnclosingElement() instanceof PackageElement owner
        ? owner.getQualifiedName().toString()
        : "";
  }

  /** A class and all its supertypes, each before its own supertypes; {@code Object} is last. */
  public List<TypeElement> ancestors(TypeElement type) {
    List<TypeElement> known = ancestors.get(type);
    if (known == null) {
      Set<TypeElement> all = new LinkedHashSet<>(List.of(type));
      List<TypeMirror> direct = new ArrayList<>(List.of(type.getSuperclass()));
      direct.addAll(type.getInterfaces());
      direct.add(platform("java.lang.Object").asType());
      for (TypeMirror supertype : direct) {
        if (supertype.getKind() == TypeKind.DECLARED
            && !((DeclaredType) supertype).asElement().equals(type)) {
          for (TypeElement ancestor :
              ancestors((TypeElement) ((DeclaredType) supertype).asElement())) {
            all.remove(ancestor);
            all.add(ancestor);
          }
        }
      }
      known = List.copyOf(all);
      ancestors.put(type, known);
    }
    return known;
  }

  public boolean isSubclass(TypeElement type, String platformClass) {
    return ancestors(type).contains(platform(platformClass));
  }

  /** The members with this name that a class itself declares. */
  public List<Element> declared(TypeElement type, String name) {
    Map<String, List<Element>> byName = members.get(type);
    if (byName == null) {
      byName = new HashMap<>();
      for (Element member : type.getEnclosedElements()) {
        byName
            .computeIfAbsent(member.getSimpleName().toString(), key -> new ArrayList<>())
            .add(member);
      }
      members.put(type, byName);
    }
    return byName.getOrDefault(name, List.of());
  }

  /** The members with this name that a class declares or inherits, nearest first. */
  public List<Element> members(TypeElement type, String name) {
    List<Element> found = new ArrayList<>();
    for (TypeElement ancestor : ancestors(type)) {
      for (Element member : declared(ancestor, name)) {
        if (ancestor.equals(type) || !member.getModifiers().contains(Modifier.PRIVATE)) {
          found.add(member);
        }
      }
    }
    return found;
  }

  public Optional<TypeElement> memberType(TypeElement type, String name) {
    return ElementFilter.typesIn(members(type, name)).stream().findFirst();
  }
}
