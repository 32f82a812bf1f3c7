package dev.assay.contract.check;

import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.predicate.BasicType;
import dev.assay.predicate.PredicateException;
import dev.assay.predicate.TypedTerm;
import dev.assay.predicate.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The fields, elements and pure methods of Java's types, as values in a predicate. */
record PredicateMembers(
    DeclarationContext program,
    Vocabulary vocabulary,
    OverrideFamilies families,
    GhostDeclarations ghosts,
    CustomSequences sequences) {

  ValueType type(TypeMirror mirror) {
    if (mirror.getKind().isPrimitive()) {
      return new BasicType(vocabulary.domain(mirror));
    }
    boolean isString = program.types().erasedName(mirror).equals("java.lang.String");
    return new JavaType(
        mirror instanceof WildcardType ? program.types().upperBound(mirror) : mirror,
        isString ? Optional.of(Domain.TEXT) : vocabulary.valueDomain(mirror));
  }

  TypedTerm value(Term term, TypeMirror mirror) {
    return new TypedTerm(term, type(mirror));
  }

  TypeMirror mirror(ValueType type) {
    if (type instanceof JavaType reference) {
      return reference.mirror();
    }
    return switch (type.domain()) {
      case REFERENCE -> program.typeUtils().getNullType();
      case INTEGER -> program.types().platform("java.math.BigInteger").asType();
      case DECIMAL -> program.types().platform("java.math.BigDecimal").asType();
      case TEXT -> program.types().platform("java.lang.String").asType();
      default -> program.typeUtils().getPrimitiveType(TypeKind.valueOf(type.domain().name()));
    };
  }

  /** A field or ghost, seen from inside the class {@code from}. No receiver means a static one. */
  Optional<TypedTerm> findField(
      TypeMirror type, @Nullable Term receiver, String name, TypeElement from) {
    if (receiver != null
        && program.types().upperBound(type) instanceof ArrayType
        && name.equals("length")) {
      return Optional.of(TypedTerm.of(Terms.arrayLength(receiver), Domain.INT));
    }
    for (DeclaredType declared : program.types().classTypes(type)) {
      TypeElement owner = (TypeElement) declared.asElement();
      Optional<Symbol> ghost = ghosts.named(owner, name);
      if (ghost.isPresent()) {
        return Optional.of(
            TypedTerm.of(Terms.apply(ghost.get(), instance(receiver, name)), ghost.get().domain()));
      }
      for (VariableElement field : ElementFilter.fieldsIn(program.members().named(owner, name))) {
        if (isAccessible(field, from)) {
          Term term =
              vocabulary.read(field, Nodes.isStatic(field) ? null : instance(receiver, name));
          return Optional.of(
              value(
                  Intrinsics.exactValue(field).orElse(term),
                  program.typeUtils().asMemberOf(declared, field)));
        }
      }
    }
    return Optional.empty();
  }

  TypedTerm field(TypeMirror type, @Nullable Term receiver, String name, TypeElement from) {
    return findField(type, receiver, name, from)
        .orElseThrow(() -> missing(type, "field", name, from));
  }

  List<ExecutableElement> methods(TypeMirror type, String name, TypeElement from) {
    List<ExecutableElement> found = new ArrayList<>();
    for (DeclaredType declared : program.types().classTypes(type)) {
      for (ExecutableElement method :
          ElementFilter.methodsIn(
              program.members().named((TypeElement) declared.asElement(), name))) {
        if (isAccessible(method, from)
            && found.stream()
                .noneMatch(nearer -> program.members().overridden(nearer).contains(method))) {
          found.add(method);
        }
      }
    }
    return found;
  }

  TypedTerm call(
      TypeMirror type,
      @Nullable Term receiver,
      String name,
      List<TypedTerm> arguments,
      TypeElement from) {
    List<ExecutableElement> candidates = methods(type, name, from);
    if (candidates.isEmpty()) {
      throw missing(type, "method", name, from);
    }
    ExecutableElement method =
        new Overloads(program)
            .choose(
                candidates, arguments.stream().map(argument -> mirror(argument.type())).toList());
    if (!isCallable(method)) {
      throw new PredicateException(name + " is not @Pure, so a predicate cannot call it");
    } else if (method.getReturnType().getKind() == TypeKind.VOID) {
      throw new PredicateException(name + " returns nothing");
    }
    List<TypedTerm> operands = new ArrayList<>();
    if (!Nodes.isStatic(method)) {
      operands.add(value(instance(receiver, name + "()"), type));
    }
    for (int i = 0; i < arguments.size(); i++) {
      operands.add(passed(arguments.get(i), method.getParameters().get(i).asType()));
    }
    return value(result(method, operands, from), resultType(type, method));
  }

  boolean isCallable(ExecutableElement method) {
    return families.effects().isPure(method) || families.accessors().isGetter(method);
  }

  TypedTerm element(TypedTerm array, Term index) {
    if (!(program.types().upperBound(mirror(array.type())) instanceof ArrayType type)) {
      throw new PredicateException(
          "only an array takes an index, but this is " + array.type().describe());
    }
    Symbol elements = Symbol.element(vocabulary.domain(type.getComponentType()));
    return value(Terms.apply(elements, array.term(), index), type.getComponentType());
  }

  Term length(TypedTerm sequence, TypeElement from) {
    TypeMirror type = mirror(sequence.type());
    if (program.types().upperBound(type) instanceof ArrayType) {
      return Terms.arrayLength(sequence.term());
    }
    for (DeclaredType declared : program.types().classTypes(type)) {
      TypeElement owner = (TypeElement) declared.asElement();
      Optional<Term> length =
          sequences
              .definedLength(owner, sequence.term(), this)
              .or(
                  () ->
                      sequences
                          .lengthMethodName(owner)
                          .map(name -> call(type, sequence.term(), name, List.of(), from).term()));
      if (length.isPresent()) {
        return length.get();
      }
    }
    throw new PredicateException(
        "len needs an array, string, collection or map, but this is " + sequence.type().describe());
  }

  /** The names of a type's fields and ghosts, or of its methods, to suggest one. */
  List<String> names(TypeMirror type, boolean ofMethods, TypeElement from) {
    List<String> names =
        new ArrayList<>(type instanceof ArrayType && !ofMethods ? List.of("length") : List.of());
    for (DeclaredType declared : program.types().classTypes(type)) {
      TypeElement owner = (TypeElement) declared.asElement();
      if (!ofMethods) {
        ghosts.of(owner).forEach(ghost -> names.add(ghost.name()));
      }
      for (TypeElement ancestor : program.types().ancestors(owner)) {
        for (Element member : ancestor.getEnclosedElements()) {
          if ((ofMethods ? member.getKind() == ElementKind.METHOD : member.getKind().isField())
              && isAccessible(member, from)) {
            names.add(member.getSimpleName().toString());
          }
        }
      }
    }
    return names;
  }

  private PredicateException missing(TypeMirror type, String kind, String name, TypeElement from) {
    boolean isMethod = kind.equals("method");
    String message = DisplayNames.raw(type) + " has no " + kind + " " + name;
    if (names(type, !isMethod, from).contains(name)) {
      return new PredicateException(
          message + "; did you mean " + name + (isMethod ? ", without brackets?" : "()?"));
    }
    return name.equals("length") || name.equals("size")
        ? new PredicateException(
            message + "; len(...) gives the length of any array, string, collection or map")
        : PredicateException.unknown(message, name, names(type, isMethod, from));
  }

  private static Term instance(@Nullable Term receiver, String name) {
    if (receiver == null) {
      throw new PredicateException(name + " belongs to an instance, and there is none here");
    }
    return receiver;
  }

  private boolean isAccessible(Element member, TypeElement from) {
    if (member.getKind() == ElementKind.FIELD && Records.isComponent(member)) {
      return true;
    } else if (families.accessors().outlines().isStaged(member)) {
      // A builder has no getters, and contracts must be able to say what it holds.
      return true;
    } else if (Nodes.isPrivate(member)) {
      return Nodes.topLevel(member).equals(Nodes.topLevel(from));
    }
    return member.getModifiers().contains(Modifier.PUBLIC)
        || member.getModifiers().contains(Modifier.PROTECTED)
        || Nodes.packageOf(member).equals(Nodes.packageOf(from));
  }

  /** An argument after the conversions of a call. */
  private TypedTerm passed(TypedTerm argument, TypeMirror parameter) {
    Domain domain = vocabulary.domain(parameter);
    if (domain != Domain.REFERENCE) {
      Term term = argument.unboxed().term();
      return TypedTerm.of(domain.sort().isFloating() ? Terms.convert(term, domain) : term, domain);
    }
    return mirror(argument.type()) instanceof PrimitiveType primitive
        ? boxed(argument, primitive)
        : argument;
  }

  private TypedTerm boxed(TypedTerm argument, PrimitiveType primitive) {
    TypeElement box = program.types().box(primitive);
    return call(box.asType(), null, "valueOf", List.of(argument), box);
  }

  private Term result(ExecutableElement method, List<TypedTerm> operands, TypeElement from) {
    List<Term> terms = operands.stream().map(TypedTerm::term).toList();
    return Intrinsics.exactValue(method, terms)
        .or(
            () ->
                vocabulary.intrinsic(
                    method,
                    terms,
                    index -> operands.get(index).unboxed().type().domain() == Domain.TEXT))
        .or(
            () ->
                families
                    .accessors()
                    .overridable()
                    .fieldInPredicate(method, from)
                    .map(field -> vocabulary.read(field, terms.get(0))))
        .orElseGet(
            () ->
                Terms.apply(
                    vocabulary.method(method),
                    operands.stream().map(PredicateMembers::withIdentity).toList()));
  }

  /** A computed string or {@code BigInteger} is passed as some object that depends only on it. */
  private static Term withIdentity(TypedTerm operand) {
    Domain content = operand.unboxed().type().domain();
    if (!operand.isReference() && content == Domain.DECIMAL) {
      throw new PredicateException(
          "a BigDecimal that an operator computes has no scale, so it can only be compared");
    } else if (operand.isReference() || (content != Domain.TEXT && content != Domain.INTEGER)) {
      return operand.term();
    }
    return Terms.apply(
        Symbol.of(
            "new " + content,
            "valueOf",
            Domain.REFERENCE,
            Symbol.Notation.TRANSPARENT,
            Symbol.Storage.NONE),
        operand.term());
  }

  private TypeMirror resultType(TypeMirror receiver, ExecutableElement method) {
    for (DeclaredType declared : program.types().classTypes(receiver)) {
      if (program.types().isSubclass((TypeElement) declared.asElement(), Nodes.owner(method))) {
        DeclaredType captured = (DeclaredType) program.typeUtils().capture(declared);
        return ((ExecutableType) program.typeUtils().asMemberOf(captured, method)).getReturnType();
      }
    }
    return method.getReturnType();
  }
}
