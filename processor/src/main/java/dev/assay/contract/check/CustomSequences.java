package dev.assay.contract.check;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Foreign;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.Position;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.predicate.Context;
import dev.assay.predicate.Expression;
import dev.assay.predicate.PredicateException;
import dev.assay.predicate.TypedPredicate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The length of an object. It is what the object's length method returns, unless the Index
 * Checker's annotations define it by fields. The length method, and each override of it, must then
 * prove that it returns just that.
 */
final class CustomSequences {
  static final String ELEMENT = "length";

  private final DeclarationContext program;
  private final Map<TypeElement, Optional<Definition>> definitions = new HashMap<>();

  /**
   * A class's length.
   *
   * @param length over {@link Vocabulary#THIS}
   * @param source the annotation that it comes from
   * @param method the class's own length method
   */
  private record Definition(
      Term length, String text, Note source, @Nullable ExecutableElement method) {}

  CustomSequences(DeclarationContext program) {
    this.program = program;
  }

  boolean isSequence(TypeMirror type) {
    return program.types().upperBound(type).getKind() == TypeKind.ARRAY
        || program
            .types()
            .erasedClass(type)
            .filter(owner -> lengthMethodName(owner).isPresent())
            .isPresent();
  }

  /** The JDK's length method for a type, or else the one marked {@code @LengthOf("this")}. */
  Optional<String> lengthMethodName(TypeElement type) {
    if (program.types().isSubclass(type, "java.lang.CharSequence")) {
      return Optional.of("length");
    } else if (program.types().isSubclass(type, "java.util.Collection")
        || program.types().isSubclass(type, "java.util.Map")) {
      return Optional.of("size");
    }
    return program.types().ancestors(type).stream()
        .flatMap(ancestor -> ElementFilter.methodsIn(ancestor.getEnclosedElements()).stream())
        .filter(method -> marker(method).isPresent())
        .map(method -> method.getSimpleName().toString())
        .findFirst();
  }

  Optional<Term> definedLength(TypeElement type, Term object, PredicateMembers members) {
    return definition(type, members)
        .map(each -> Traversal.substitute(each.length(), Map.of(Vocabulary.THIS, object)));
  }

  /** What a length method must prove of its result. */
  List<Note> resultOf(ExecutableElement method, PredicateMembers members) {
    return definitionBy(method, members)
        .map(each -> each.source().meaning("_ == len(this)"))
        .stream()
        .toList();
  }

  /** What a class file needs to define the same length. */
  Optional<String> stored(ExecutableElement method, PredicateMembers members) {
    return definitionBy(method, members).map(Definition::text);
  }

  /** Inherited contracts name the length method, whose value is the defined length. */
  Term inheritedLength(TypeMirror type, Term object, PredicateMembers members) {
    TypeElement owner = Nodes.classOf(type);
    Definition definition = owner == null ? null : definition(owner, members).orElse(null);
    ExecutableElement method = definition == null ? null : definition.method();
    if (definition == null || method == null || !isInherited(method)) {
      return Terms.TRUE;
    }
    Term called = Terms.apply(members.vocabulary().method(method), object);
    Term defined = Traversal.substitute(definition.length(), Map.of(Vocabulary.THIS, object));
    return Terms.or(Terms.isNull(object), Terms.same(called, defined));
  }

  private Optional<Definition> definitionBy(ExecutableElement method, PredicateMembers members) {
    return method.getParameters().isEmpty() && method.getReturnType().getKind().isPrimitive()
        ? definition(Nodes.owner(method), members).filter(each -> method.equals(each.method()))
        : Optional.empty();
  }

  /** A subclass keeps the definition of its superclass. */
  private Optional<Definition> definition(TypeElement type, PredicateMembers members) {
    // A length that leads back to itself is not defined.
    Optional<Definition> known = definitions.putIfAbsent(type, Optional.empty());
    if (known == null) {
      known =
          Platform.isJdk(type) || !type.getKind().isClass()
              ? Optional.empty()
              : Optional.ofNullable(Nodes.classOf(type.getSuperclass()))
                  .flatMap(parent -> definition(parent, members))
                  .or(() -> own(type, members));
      definitions.put(type, known);
    }
    return known;
  }

  private Optional<Definition> own(TypeElement type, PredicateMembers members) {
    if (!program.declarations().isAnnotated(type)) {
      return Optional.empty();
    }
    Optional<String> name = lengthMethodName(type);
    if (name.isEmpty()) {
      return byFields(type, null, members);
    }
    return ElementFilter.methodsIn(program.members().declared(type, name.get())).stream()
        .filter(method -> method.getParameters().isEmpty() && !Nodes.isStatic(method))
        .findFirst()
        .flatMap(
            method ->
                byMethod(method, members)
                    // Nothing forgets an inherited method's value when these fields change.
                    .filter(
                        each ->
                            !isInherited(method)
                                || Stability.mutableReads(each.length()).isEmpty()));
  }

  private Optional<Definition> byMethod(ExecutableElement method, PredicateMembers members) {
    TypeElement type = Nodes.owner(method);
    Declaration declaration = program.declarations().of(method);
    Optional<Definition> byFields = byFields(type, method, members);
    Optional<Note> source = marker(method).or(() -> byFields.map(Definition::source));
    if (source.isEmpty()) {
      return Optional.empty();
    } else if (!program.sources().hasSource(method)) {
      return declaration
          .resolved()
          .flatMap(note -> parse(type, note.text(ELEMENT), source.get(), method, members));
    }
    boolean isOverridable = Dispatch.isOverridable(method);
    boolean isDeclaredPure =
        declaration.notes().stream()
            .anyMatch(note -> note.isEffectBound() && !Foreign.isImplied(note));
    if (byFields.isEmpty()
        && (isDeclaredPure
            || (isOverridable && !program.dispatch().overridersNear(method, method).isEmpty()))) {
      return Optional.empty();
    }
    return returned(method)
        .flatMap(text -> parse(type, text, source.get(), method, members))
        .or(() -> byFields);
  }

  private Optional<Definition> byFields(
      TypeElement type, @Nullable ExecutableElement method, PredicateMembers members) {
    for (VariableElement field : ElementFilter.fieldsIn(type.getEnclosedElements())) {
      for (Note note : program.declarations().of(field).type(Position.TYPE).notes()) {
        Optional<String> text = Foreign.lengthOfHolder(note, field.getSimpleName().toString());
        if (text.isPresent()) {
          return parse(type, text.get(), note, method, members);
        }
      }
    }
    return Optional.empty();
  }

  /** The expression of a body that is one {@code return}. */
  private Optional<String> returned(ExecutableElement method) {
    return program
        .sources()
        .tree(method)
        .map(path -> ((MethodTree) path.getLeaf()).getBody())
        .filter(body -> body.getStatements().size() == 1)
        .map(body -> body.getStatements().get(0) instanceof ReturnTree exit ? exit : null)
        .map(ReturnTree::getExpression)
        .map(Object::toString);
  }

  /** Java that is no predicate defines nothing. */
  private static Optional<Definition> parse(
      TypeElement type,
      String text,
      Note source,
      @Nullable ExecutableElement method,
      PredicateMembers members) {
    try {
      Context context = Context.of(JavaScope.of(members, type, true));
      Term length = TypedPredicate.ofMeasure(Expression.parse(text), context).term();
      return Optional.of(new Definition(length, text, source, method));
    } catch (PredicateException unreadable) {
      return Optional.empty();
    }
  }

  private boolean isInherited(ExecutableElement method) {
    return !program.members().overridden(method).isEmpty();
  }

  private Optional<Note> marker(ExecutableElement method) {
    return method.getParameters().isEmpty()
        ? program.declarations().of(method).type(Position.TYPE).notes().stream()
            .filter(Foreign::isOwnLength)
            .findFirst()
        : Optional.empty();
  }
}
