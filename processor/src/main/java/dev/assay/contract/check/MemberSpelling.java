package dev.assay.contract.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Symbol;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** What can be named at one place in the source, and how it must be written there. */
public final class MemberSpelling {
  private final JavaProgram java;
  private final Contracts contracts;
  private final TreePath place;
  private final List<TypeElement> classes = new ArrayList<>();
  private final Map<String, VariableElement> locals = new LinkedHashMap<>();

  public MemberSpelling(JavaProgram java, Contracts contracts, TreePath place) {
    this.java = java;
    this.contracts = contracts;
    this.place = place;
    List<Element> visible = new ArrayList<>();
    if (place.getLeaf() instanceof MethodTree method) {
      visible.addAll(Nodes.method(method).getParameters());
    }
    visible.addAll(LocalScopes.at(place));
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof ClassTree) {
        classes.add(Nodes.declaredClass(tree));
        // A field of a local class hides a variable of the code around it.
        LocalScopes.at(path).stream().filter(local -> !isFieldName(local)).forEach(visible::add);
      }
    }
    for (Element each : visible) {
      if (each instanceof VariableElement local) {
        locals.putIfAbsent(local.getSimpleName().toString(), local);
      }
    }
  }

  private boolean isFieldName(Element local) {
    String name = local.getSimpleName().toString();
    return classes.stream().anyMatch(type -> java.members().field(type, name).isPresent());
  }

  /** The locals and parameters in scope, nearest first. */
  public List<VariableElement> locals() {
    return List.copyOf(locals.values());
  }

  /** The classes around the place, nearest first. */
  public List<TypeElement> classes() {
    return classes;
  }

  /** Whether a field of this name needs {@code this.} here. */
  public boolean isHidden(String field) {
    return locals.containsKey(field);
  }

  /** The field or method behind a symbol, however sharply its storage is known. */
  public Optional<Element> member(Symbol symbol) {
    String key = symbol.key().replaceFirst(" " + symbol.storage() + "$", "");
    Symbol plain = Symbol.of(key, "", symbol.domain(), symbol.notation(), symbol.storage());
    return contracts.vocabulary().element(plain);
  }

  public boolean isAccessible(Element member) {
    TypeElement here = classes.get(0);
    if (Nodes.isPrivate(member)) {
      return Nodes.topLevel(member).equals(Nodes.topLevel(here));
    }
    return member.getModifiers().contains(Modifier.PUBLIC)
        || Nodes.packageOf(member).equals(Nodes.packageOf(here))
        || (member.getModifiers().contains(Modifier.PROTECTED)
            && classes.stream().anyMatch(type -> java.members().isMemberOf(member, type)));
  }

  /** An accessible method that only returns the field. */
  public Optional<ExecutableElement> getter(VariableElement field) {
    Vocabulary vocabulary = contracts.vocabulary();
    return ElementFilter.methodsIn(Nodes.owner(field).getEnclosedElements()).stream()
        .filter(method -> method.getParameters().isEmpty() && !Nodes.isStatic(method))
        .filter(method -> java.types().haveSameErasure(method.getReturnType(), field.asType()))
        .filter(this::isAccessible)
        .filter(
            method ->
                contracts.getters().field(method).filter(field::equals).isPresent()
                    || (vocabulary.intrinsic(method, List.of(Vocabulary.THIS)).orElse(null)
                            instanceof Application read
                        && read.symbol().equals(vocabulary.field(field))))
        .findFirst();
  }

  /** A static member, after its class unless its simple name means it. */
  public String ofStatic(Element member) {
    String name = member.getSimpleName().toString();
    boolean isPlain =
        !(member instanceof VariableElement && isHidden(name))
            && classes.stream()
                .map(type -> java.members().named(type, name))
                .filter(named -> !named.isEmpty())
                .findFirst()
                .filter(named -> named.contains(member))
                .isPresent();
    return isPlain ? name : ofClass(Nodes.owner(member)) + "." + name;
  }

  /** An enum constant as {@link #ofStatic} writes it; any other known object as it is. */
  public String ofObject(Literal.Identity object) {
    String suffix = "." + object.source();
    return Optional.of(object.key())
        .filter(key -> key.endsWith(suffix))
        .map(key -> key.substring(0, key.length() - suffix.length()).replace('$', '.'))
        .flatMap(name -> contracts.findClass(name, classes.get(0)))
        .flatMap(type -> java.members().field(type, object.source()))
        .map(this::ofStatic)
        .orElse(object.source());
  }

  /** A class of the JDK, qualified unless it is imported. */
  public String ofClass(Class<?> type) {
    return ofClass(java.types().platform(type.getName()));
  }

  /** The method that gives the length of an array whose type is not an array's. */
  public String ofArrayLength() {
    return ofClass(Array.class) + ".getLength";
  }

  private String ofClass(TypeElement type) {
    String name = type.getQualifiedName().toString();
    String simple = type.getSimpleName().toString();
    String container = String.valueOf(type.getEnclosingElement());
    boolean isInScope =
        Nodes.isLocal(type)
            || classes.contains(type)
            || classes.contains(type.getEnclosingElement())
            || container.equals("java.lang")
            || place.getCompilationUnit().getImports().stream()
                .map(each -> each.getQualifiedIdentifier().toString())
                .anyMatch(each -> each.equals(name) || each.equals(container + ".*"));
    if (isInScope) {
      return simple;
    } else if (type.getEnclosingElement() instanceof TypeElement outer) {
      return ofClass(outer) + "." + simple;
    }
    return Nodes.packageOf(type).equals(Nodes.packageOf(classes.get(0))) ? simple : name;
  }
}
