package dev.assay.summary.effects;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.java.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;

/** What is known of library code as a whole, beyond each method's stub. */
final class Library {
  private static final Set<String> IMMUTABLE =
      Set.of(
          "java.lang.Boolean",
          "java.lang.Byte",
          "java.lang.Character",
          "java.lang.Double",
          "java.lang.Float",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Short",
          "java.lang.String",
          "java.math.BigDecimal",
          "java.math.BigInteger");

  private static final Set<String> HOLDERS =
      Set.of("java.util.Collection", "java.util.Map", "java.util.Map.Entry", "java.util.Optional");

  private static final Set<String> EMPTY_CONSTRUCTORS =
      Set.of("java.lang.Object", "java.lang.Enum", "java.lang.Record");

  private final Contracts contracts;
  private final EffectMembers members;
  private final Elements elements;
  private final Map<TypeElement, Boolean> jdkClasses = new HashMap<>();
  private final Map<TypeElement, Boolean> callbackTypes = new HashMap<>();

  Library(Contracts contracts, EffectMembers members, Elements elements) {
    this.contracts = contracts;
    this.members = members;
    this.elements = elements;
  }

  boolean isJdk(Element element) {
    return jdkClasses.computeIfAbsent(Nodes.topLevel(element), this::isInJdkModule);
  }

  /** Under {@code --release 8} there are no modules, and the package decides. */
  private boolean isInJdkModule(TypeElement type) {
    ModuleElement module = elements.getModuleOf(type);
    String name = (module == null ? elements.getPackageOf(type) : module).toString();
    return name.startsWith("java.") || name.startsWith("jdk.");
  }

  /** Whether the method is the library's own, and not a user's that inherits a stub's bound. */
  boolean owns(ExecutableElement method) {
    return isJdk(method)
        || (hasStub(method) && contracts.overridden(method).stream().noneMatch(this::hasStub));
  }

  private boolean hasStub(ExecutableElement method) {
    return contracts.effects(method).filter(DeclaredEffects::isLibrary).isPresent();
  }

  /** Whether a library method is called on a type that a user derived from the library's. */
  boolean isOnUserType(CallSite call) {
    return !Nodes.isStatic(call.callee())
        && !Nodes.isConstructor(call.callee())
        && members
            .classOf(call.receiver().type())
            .filter(type -> !isJdk(type) && !type.equals(Nodes.owner(call.callee())))
            .isPresent();
  }

  /** Whether a call does nothing but make an object or state a claim. */
  boolean isInert(ExecutableElement method) {
    TypeElement owner = Nodes.owner(method);
    if (Nodes.isConstructor(method) && isJdk(owner)) {
      return EMPTY_CONSTRUCTORS.contains(nameOf(owner))
          || members.isSubclass(owner, members.named("java.lang.Throwable"));
    }
    return owner.getQualifiedName().contentEquals("dev.assay.qual.Proof")
        || isEnumHelper(method, "values");
  }

  /** Whether this is the {@code values} or {@code valueOf} that javac gives to every enum. */
  static boolean isEnumHelper(ExecutableElement method, String name) {
    return Nodes.owner(method).getKind() == ElementKind.ENUM
        && method.getSimpleName().contentEquals(name)
        && method.getParameters().stream()
            .map(parameter -> parameter.asType().toString())
            .toList()
            .equals(name.equals("values") ? List.of() : List.of("java.lang.String"));
  }

  /** Whether the library may call a value that it receives as this type. */
  boolean isCallback(TypeMirror type) {
    return members
        .classOf(type)
        .filter(declared -> callbackTypes.computeIfAbsent(declared, this::isCallbackClass))
        .isPresent();
  }

  /** The JDK marks its function types; {@code Iterable} and the like only happen to be such. */
  private boolean isCallbackClass(TypeElement type) {
    return isPipeline(type.asType())
        || (members.functionMethod(type.asType()).isPresent()
            && (!isJdk(type) || type.getAnnotation(FunctionalInterface.class) != null));
  }

  /** Whether values of the type hold functions to run later, as streams and collectors do. */
  boolean isPipeline(TypeMirror type) {
    return members
        .classOf(type)
        .filter(declared -> declared.getKind().isInterface())
        .map(Library::nameOf)
        .filter(name -> name.startsWith("java.util.stream.") && !name.endsWith(".Builder"))
        .isPresent();
  }

  /** The types of what a JDK collection, map or optional holds; none for any other type. */
  List<? extends TypeMirror> contentTypes(TypeMirror type) {
    return type instanceof DeclaredType declared
            && declared.asElement() instanceof TypeElement element
            && isJdk(element)
            && members.ancestry(element).stream().map(Library::nameOf).anyMatch(HOLDERS::contains)
        ? declared.getTypeArguments().stream().map(members::upperBound).toList()
        : List.of();
  }

  boolean isImmutable(TypeMirror type) {
    return isValue(type)
        || members.classOf(type).filter(found -> found.getKind() == ElementKind.ENUM).isPresent();
  }

  /** Whether this is a primitive type, a box, a string or a big number. */
  static boolean isValue(TypeMirror type) {
    return type.getKind().isPrimitive()
        || (type instanceof DeclaredType declared
            && IMMUTABLE.contains(nameOf((TypeElement) declared.asElement())));
  }

  static boolean isObject(TypeElement type) {
    return type.getQualifiedName().contentEquals("java.lang.Object");
  }

  /** Whether a method is one of Assay's own run-time helpers. */
  static boolean isAssays(ExecutableElement method) {
    return nameOf(Nodes.owner(method)).startsWith("dev.assay.qual.");
  }

  private static String nameOf(TypeElement type) {
    return type.getQualifiedName().toString();
  }
}
