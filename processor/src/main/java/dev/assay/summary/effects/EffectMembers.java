package dev.assay.summary.effects;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.code.TypeTag;
import com.sun.tools.javac.code.Types;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Names;
import dev.assay.java.Nodes;
import dev.assay.summary.model.Origin;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Looks up the members and supertypes of types. */
final class EffectMembers {
  private final Types types;
  private final Names names;
  private final Elements elements;

  EffectMembers(ProcessingEnvironment environment) {
    var context = ((JavacProcessingEnvironment) environment).getContext();
    types = Types.instance(context);
    names = Names.instance(context);
    elements = environment.getElementUtils();
  }

  TypeElement named(String name) {
    return elements.getTypeElement(name);
  }

  TypeMirror erasure(TypeMirror type) {
    return types.erasure((Type) type);
  }

  /** The class or interface of a type's erasure. Arrays and primitives have none. */
  Optional<TypeElement> classOf(TypeMirror type) {
    TypeKind kind = type.getKind();
    return kind == TypeKind.DECLARED
            || kind == TypeKind.TYPEVAR
            || kind == TypeKind.INTERSECTION
            || kind == TypeKind.UNION
        ? Optional.of(erasure(type))
            .filter(DeclaredType.class::isInstance)
            .map(erased -> (TypeElement) ((DeclaredType) erased).asElement())
        : Optional.empty();
  }

  boolean isSubclass(TypeElement type, TypeElement ancestor) {
    return ((Symbol) type).isSubClass((Symbol) ancestor, types);
  }

  /** A class and all that it extends or implements. */
  List<TypeElement> ancestry(TypeElement type) {
    List<TypeElement> found = new ArrayList<>();
    for (Type ancestor : types.closure((Type) type.asType())) {
      found.add((TypeElement) ancestor.tsym);
    }
    return found;
  }

  /** The names of an exception class and its superclasses. */
  List<String> lineage(TypeMirror exception) {
    return ancestry(classOf(exception).orElseGet(() -> named("java.lang.NullPointerException")))
        .stream()
        .map(this::binaryName)
        .toList();
  }

  String binaryName(TypeElement type) {
    return elements.getBinaryName(type).toString();
  }

  /** The instance method with no parameters that Java calls by itself on a value of this type. */
  Optional<ExecutableElement> method(TypeMirror type, String name) {
    Type bound = types.skipTypeVars((Type) type, false);
    if (!(bound instanceof DeclaredType)) {
      return Optional.empty();
    }
    Symbol.MethodSymbol best = null;
    for (Type ancestor : types.closure(bound)) {
      for (Symbol member : ancestor.tsym.members().getSymbolsByName(names.fromString(name))) {
        if (member instanceof Symbol.MethodSymbol method
            && method.getParameters().isEmpty()
            && !method.isStatic()
            && (best == null || method.owner.isSubClass(best.owner, types))) {
          best = method;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The method that a call runs on an instance of exactly this class. */
  ExecutableElement implementation(ExecutableElement method, TypeElement type) {
    Symbol.MethodSymbol named = (Symbol.MethodSymbol) method;
    Symbol.MethodSymbol found = named.implementation((Symbol.TypeSymbol) type, types, true);
    if (found != null && !found.owner.isInterface()) {
      return found;
    }
    List<Symbol.MethodSymbol> inherited = types.interfaceCandidates((Type) type.asType(), named);
    return inherited.stream().filter(Symbol.MethodSymbol::isDefault).findFirst().orElse(named);
  }

  /** The one abstract method of a functional interface. */
  Optional<ExecutableElement> functionMethod(TypeMirror type) {
    Type bound = types.skipTypeVars((Type) type, false);
    return bound.hasTag(TypeTag.CLASS)
            && bound.tsym.isInterface()
            && types.isFunctionalInterface(bound.tsym)
        ? Optional.of((ExecutableElement) types.findDescriptorSymbol(bound.tsym).baseSymbol())
        : Optional.empty();
  }

  /** Whether calling this method on a value of the type runs it as a function. */
  boolean isFunctionMethod(ExecutableElement method, TypeMirror type) {
    return method.getModifiers().contains(Modifier.ABSTRACT)
        && functionMethod(type)
            .filter(
                function ->
                    function.getSimpleName().equals(method.getSimpleName())
                        && function.getParameters().size() == method.getParameters().size())
            .isPresent();
  }

  /** The methods of an interface, inherited ones too, that a lambda of its type implements. */
  List<ExecutableElement> abstractMethods(TypeMirror type) {
    return ancestry(classOf(type).orElseThrow()).stream()
        .flatMap(parent -> ElementFilter.methodsIn(parent.getEnclosedElements()).stream())
        .filter(method -> isFunctionMethod(method, type))
        .toList();
  }

  /** The members of an intersection, or just the type. */
  static List<? extends TypeMirror> parts(TypeMirror type) {
    return type instanceof IntersectionType intersection ? intersection.getBounds() : List.of(type);
  }

  Optional<VariableElement> field(TypeElement type, Name name) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> field.getSimpleName().equals(name))
        .findFirst();
  }

  String simpleName(TypeMirror type) {
    return classOf(type).map(TreePaths::name).orElseGet(type::toString);
  }

  /** The {@code this}, perhaps of an outer class, on which an unqualified member is used. */
  Operand self(Element member, TreePath site, AllocationScope frame) {
    boolean isInnermost = true;
    for (Tree tree : site) {
      if (tree instanceof ClassTree && Nodes.element(tree) instanceof Symbol.ClassSymbol type) {
        if (Nodes.isConstructor(member) || isMember(member, type)) {
          boolean isReceiver = isInnermost && frame.method() != null && frame.contains(site);
          return Operand.unwritten(
              type.type, isReceiver ? Origin.of(Origin.RECEIVER) : Origin.SHARED);
        }
        isInnermost = false;
      }
    }
    return Operand.unwritten(Nodes.owner(member).asType(), Origin.SHARED);
  }

  private boolean isMember(Element member, Symbol.ClassSymbol type) {
    Symbol symbol = (Symbol) member;
    return type.isSubClass(symbol.owner, types) && symbol.isInheritedIn(type, types);
  }

  /** The functional interface that a type is or implements, or else the type itself. */
  TypeMirror functionType(TypeMirror type) {
    return classOf(type).stream()
        .flatMap(declared -> ancestry(declared).stream())
        .map(TypeElement::asType)
        .filter(ancestor -> functionMethod(ancestor).isPresent())
        .findFirst()
        .orElse(type);
  }

  /** A type argument's bound. A captured one may mention itself, so it is erased. */
  TypeMirror upperBound(TypeMirror argument) {
    return argument instanceof Type.CapturedType
        ? erasure(argument)
        : types.wildUpperBound((Type) argument);
  }

  boolean haveSameErasure(TypeMirror first, TypeMirror second) {
    return types.isSameType(types.erasure((Type) first), types.erasure((Type) second));
  }

  /** A parameter's type with the receiver's type arguments filled in. */
  TypeMirror parameterType(CallSite call, int index) {
    Type method = types.memberType((Type) call.receiver().type(), (Symbol) call.callee());
    return method.getParameterTypes().get(index);
  }
}
