package dev.assay.contract.check;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Imports;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.predicate.BasicType;
import dev.assay.predicate.PredicateException;
import dev.assay.predicate.Scope;
import dev.assay.predicate.TypedTerm;
import dev.assay.predicate.ValueType;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What names mean at a place in Java source, a class file or a stub. */
final class JavaScope implements Scope {
  private final PredicateMembers members;
  private final DeclarationContext program;
  private final TypeElement owner;
  private final boolean hasThis;
  private final Imports imports;
  private final @Nullable TreePath place;
  private final Map<String, Named> names = new HashMap<>();
  private Declaration.Origin origin = Declaration.Origin.SOURCE;
  private boolean lacksParameterNames;
  private boolean isInBody;
  private @Nullable Variable result;
  private @Nullable List<Level> levels;

  private record Named(TypedTerm value, String description) {}

  /** One of the classes around the place, with the locals that are declared inside it. */
  private record Level(List<Element> locals, TypeElement type, @Nullable Term instance) {}

  /**
   * A scope inside a class.
   *
   * @param place a tree in a member of {@code owner}, if the locals there are in scope
   */
  JavaScope(
      PredicateMembers members,
      TypeElement owner,
      boolean hasThis,
      Imports imports,
      @Nullable TreePath place) {
    this.members = members;
    this.program = members.program();
    this.owner = owner;
    this.hasThis = hasThis;
    this.imports = imports;
    this.place = place;
  }

  /** The scope of the annotations on a class, field or method, with a method's parameters. */
  static JavaScope of(PredicateMembers members, Element element, boolean hasThis) {
    Declaration declaration = members.program().declarations().of(element);
    JavaScope scope =
        new JavaScope(
            members,
            element instanceof TypeElement type ? type : Nodes.owner(element),
            hasThis,
            declaration.imports(),
            null);
    scope.origin = declaration.origin();
    if (element instanceof ExecutableElement method) {
      scope.lacksParameterNames =
          declaration.parameterNames().size() < method.getParameters().size();
      for (int i = 0; i < method.getParameters().size(); i++) {
        VariableElement parameter = method.getParameters().get(i);
        for (String name : parameterNames(declaration, i)) {
          scope.define(
              name, members.vocabulary().local(parameter), parameter.asType(), "a parameter");
        }
      }
    }
    return scope;
  }

  static List<String> parameterNames(Declaration declaration, int index) {
    String number = "#" + (index + 1);
    return index < declaration.parameterNames().size()
        ? List.of(number, declaration.parameterNames().get(index))
        : List.of(number);
  }

  void define(String name, Term term, TypeMirror type, String description) {
    names.put(name, new Named(members.value(term, type), description));
  }

  void defineImplicits(List<Variable> implicits) {
    implicits.forEach(
        index ->
            names.put(
                index.name(), new Named(new TypedTerm(index, BasicType.INT), "an implicit index")));
  }

  /** Makes this the scope of a claim about one moment in a body, where any local has a value. */
  void allowAssignedLocals() {
    isInBody = true;
  }

  /** Makes this the scope of a postcondition. */
  void allowOld(Variable resultVariable) {
    result = resultVariable;
  }

  @Override
  public Optional<TypedTerm> variable(String name) {
    return find(name).map(Named::value);
  }

  @Override
  public String describe(String variable) {
    return find(variable).map(Named::description).orElse("unknown");
  }

  @Override
  public Collection<String> variables() {
    List<String> all = new ArrayList<>(names.keySet());
    for (Level level : levels()) {
      level.locals().forEach(local -> all.add(local.getSimpleName().toString()));
      all.addAll(members.names(level.type().asType(), false, owner));
    }
    all.removeIf(name -> name.startsWith("#"));
    return all;
  }

  @Override
  public String adviceOnUnknownNames() {
    return origin == Declaration.Origin.CLASS_FILE
        ? ". A class file keeps the names of parameters and imports only if Assay built it: rebuild it with Assay, or write parameters as #1 and classes in full, or give it a stub with -Astubs"
        : "";
  }

  private Optional<Named> find(String name) {
    if (names.containsKey(name)) {
      return Optional.of(names.get(name));
    } else if (name.equals("this")) {
      return Optional.of(new Named(instanceOf(owner), "the receiver"));
    }
    for (Level level : levels()) {
      for (Element local : level.locals()) {
        if (local instanceof VariableElement variable
            && variable.getSimpleName().contentEquals(name)) {
          return Optional.of(local(variable));
        }
      }
      Optional<TypedTerm> field =
          members.findField(level.type().asType(), level.instance(), name, owner);
      if (field.isPresent()) {
        return field.map(value -> field(name, value));
      }
    }
    return staticImports(name).stream()
        .flatMap(type -> members.findField(type.asType(), null, name, owner).stream())
        .findFirst()
        .map(value -> field(name, value));
  }

  private Named local(VariableElement variable) {
    TreePath from = place != null ? place : program.sources().tree(owner).orElseThrow();
    if (!isInBody && !LocalScopes.isFixed(variable, from, program.sources())) {
      throw new PredicateException(
          variable.getSimpleName() + " is not effectively final, so a predicate cannot name it");
    }
    String description =
        variable.getKind() == ElementKind.PARAMETER ? "a parameter" : "a local variable";
    return new Named(
        members.value(members.vocabulary().local(variable), variable.asType()), description);
  }

  private Named field(String name, TypedTerm value) {
    boolean isConstant = !Traversal.mentions(value.term(), Vocabulary.THIS);
    if (lacksParameterNames && !isConstant && !members.ghosts().named(owner, name).isPresent()) {
      throw new PredicateException(
          name + " could be the field or a parameter" + adviceOnUnknownNames());
    }
    return new Named(value, value.term() instanceof Literal ? "a constant" : "a field");
  }

  private TypedTerm instanceOf(TypeElement type) {
    for (Level level : levels()) {
      Term instance = level.instance();
      if (level.type().equals(type) && instance != null) {
        return members.value(instance, type.asType());
      }
    }
    throw new PredicateException("there is no instance of " + type.getSimpleName() + " here");
  }

  private List<Level> levels() {
    if (levels != null) {
      return levels;
    }
    levels = new ArrayList<>();
    TreePath inside = place;
    Term instance = hasThis ? Vocabulary.THIS : null;
    for (TypeElement type = owner; type != null; type = Nodes.outerClass(type).orElse(null)) {
      levels.add(new Level(inside == null ? List.of() : LocalScopes.at(inside), type, instance));

      instance =
          Nodes.isInner(type) && instance != null
              ? members.vocabulary().outer(type, instance)
              : null;
      inside =
          program
              .sources()
              .tree(type)
              .filter(path -> !(path.getParentPath().getLeaf() instanceof ClassTree))
              .orElse(null);
    }
    return levels;
  }

  private List<TypeElement> staticImports(String name) {
    List<String> owners = new ArrayList<>(imports.owners(name, true));
    owners.addAll(imports.onDemand(true));
    return owners.stream()
        .flatMap(each -> program.finder().canonical(each, owner).stream())
        .toList();
  }

  @Override
  public Optional<ValueType> type(String name) {
    if (name.endsWith("[]")) {
      String component = name.substring(0, name.length() - 2);
      return BasicType.named(component)
          .map(ValueType.class::cast)
          .or(() -> type(component))
          .map(type -> members.type(program.typeUtils().getArrayType(members.mirror(type))));
    }
    return typeElement(name).map(type -> members.type(program.types().erasure(type.asType())));
  }

  private Optional<TypeElement> typeElement(String name) {
    int dot = name.lastIndexOf('.');
    if (dot >= 0) {
      Optional<TypeElement> outer = typeElement(name.substring(0, dot));
      return outer.isPresent()
          ? program.members().memberType(outer.get(), name.substring(dot + 1))
          : program.finder().canonical(name, owner);
    }
    for (Level level : levels()) {
      for (Element local : level.locals()) {
        if (local instanceof TypeElement type && type.getSimpleName().contentEquals(name)) {
          return Optional.of(type);
        }
      }
      Optional<TypeElement> member = program.members().memberType(level.type(), name);
      if (member.isPresent() || level.type().getSimpleName().contentEquals(name)) {
        return Optional.of(member.orElse(level.type()));
      }
    }
    return program.finder().imported(name, Nodes.packageOf(owner), imports, owner);
  }

  @Override
  public ValueType stringType() {
    return members.type(program.types().platform("java.lang.String").asType());
  }

  @Override
  public TypedTerm field(TypedTerm receiver, String name) {
    return members.field(members.mirror(receiver.type()), receiver.term(), name, owner);
  }

  @Override
  public TypedTerm staticField(ValueType type, String name) {
    return name.equals("this")
        ? instanceOf((TypeElement) program.typeUtils().asElement(members.mirror(type)))
        : members.field(members.mirror(type), null, name, owner);
  }

  @Override
  public TypedTerm call(String name, List<TypedTerm> arguments) {
    List<String> known = new ArrayList<>(List.of("len", "old"));
    for (Level level : levels()) {
      if (!members.methods(level.type().asType(), name, owner).isEmpty()) {
        return members.call(level.type().asType(), level.instance(), name, arguments, owner);
      }
      known.addAll(members.names(level.type().asType(), true, owner));
    }
    for (TypeElement type : staticImports(name)) {
      if (!members.methods(type.asType(), name, owner).isEmpty()) {
        return members.call(type.asType(), null, name, arguments, owner);
      }
    }
    if (origin == Declaration.Origin.STUB
        && name.equals("containsChar")
        && arguments.stream()
            .map(argument -> argument.unboxed().type().domain())
            .toList()
            .equals(List.of(Domain.TEXT, Domain.CHAR))) {
      List<Term> operands = arguments.stream().map(each -> each.unboxed().term()).toList();
      return TypedTerm.of(Terms.apply(Symbol.CONTAINS_CHAR, operands), Domain.BOOLEAN);
    }
    throw known.contains(name)
        ? new PredicateException(name + " takes one argument")
        : PredicateException.unknown(
            "cannot find the method " + name + adviceOnUnknownNames(), name, known);
  }

  @Override
  public TypedTerm call(TypedTerm receiver, String name, List<TypedTerm> arguments) {
    return members.call(members.mirror(receiver.type()), receiver.term(), name, arguments, owner);
  }

  @Override
  public TypedTerm staticCall(ValueType type, String name, List<TypedTerm> arguments) {
    return members.call(members.mirror(type), null, name, arguments, owner);
  }

  @Override
  public TypedTerm element(TypedTerm array, Term index) {
    return origin == Declaration.Origin.STUB
            && Nodes.className(members.mirror(array.type())).equals("java.lang.Object")
        ? new TypedTerm(Terms.apply(Symbol.UNTYPED_ELEMENT, array.term(), index), array.type())
        : members.element(array, index);
  }

  @Override
  public Term length(TypedTerm sequence) {
    boolean isObject =
        program.types().erasedName(members.mirror(sequence.type())).equals("java.lang.Object")
            || (sequence.type() instanceof JavaType type
                && type.mirror() instanceof DeclaredType declared
                && Nodes.isArrayClass(declared.asElement()));
    // Only a stub can know that an Object is an array.
    return isObject && origin == Declaration.Origin.STUB
        ? Terms.arrayLength(sequence.term())
        : members.length(sequence, owner);
  }

  @Override
  public Term isInstance(TypedTerm value, ValueType type) {
    return Terms.apply(members.vocabulary().typeTest(members.mirror(type)), value.term());
  }

  @Override
  public Term old(Term term) {
    if (isInBody) {
      return Terms.make(Op.OLD, term);
    } else if (result == null) {
      throw new PredicateException("old can be used only in @Ensures");
    } else if (Traversal.mentions(term, result)) {
      throw new PredicateException(result.name() + " has no old value");
    }
    return term instanceof Variable ? term : Terms.make(Op.OLD, term);
  }
}
