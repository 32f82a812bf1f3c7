package dev.assay.contract.check;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.contract.model.Signature.Slot;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Foreign;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.NotedType;
import dev.assay.contract.read.Polymorphism;
import dev.assay.contract.read.Position;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol.Notation;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.predicate.PredicateException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The contract that is written on a method itself, or on the record component that it serves. */
final class DeclaredSignatures {
  private final PredicateMembers members;
  private final DeclarationContext program;
  private final Vocabulary vocabulary;
  private final Elaborator elaborator;
  private final DeclaredTypes types;
  private final Map<ExecutableElement, Signature> known = new HashMap<>();

  DeclaredSignatures(PredicateMembers members, Elaborator elaborator, DeclaredTypes types) {
    this.members = members;
    this.program = members.program();
    this.vocabulary = members.vocabulary();
    this.elaborator = elaborator;
    this.types = types;
  }

  Signature of(ExecutableElement method) {
    return known.computeIfAbsent(method, key -> new Reading(key).signature());
  }

  /** What a stub says that a mutator does to its receiver by itself. */
  List<Clause> ownChange(ExecutableElement method) {
    Declaration declaration = program.declarations().of(method);
    List<Clause> clauses = new ArrayList<>();
    for (Note note : declaration.isStub() ? declaration.notes(Qual.OWN_CHANGE) : List.<Note>of()) {
      JavaScope scope = JavaScope.of(members, Nodes.owner(method), !Nodes.isStatic(method));
      scope.allowOld(new Variable("result", Domain.REFERENCE));
      elaborator.clause(note, scope, Elaborator.ANY_STATE).ifPresent(clauses::add);
    }
    return clauses;
  }

  /** The reading of one method's annotations. */
  private final class Reading {
    private final ExecutableElement method;
    private final Declaration declaration;
    private final boolean isConstructor;
    private final Variable result;
    private final TypeMerger merger = new TypeMerger(program);
    private final List<Variable> implicits = new ArrayList<>();

    Reading(ExecutableElement method) {
      this.method = method;
      this.declaration = program.declarations().of(method);
      this.isConstructor = Nodes.isConstructor(method);
      this.result = new Variable("result", vocabulary.domain(method.getReturnType()));
    }

    Signature signature() {
      declaration
          .notes(Qual.IMPLICIT)
          .forEach(
              note -> elaborator.attempt(note, () -> implicits(note)).ifPresent(implicits::addAll));
      List<Clause> requires = new ArrayList<>();
      List<Clause> ensures = new ArrayList<>();
      List<Term> measure = new ArrayList<>();
      TypeMirror self = Nodes.owner(method).asType();
      if (isConstructor) {
        declaration.type(Position.RECEIVER).all().forEach(elaborator::misplaced);
      } else if (!declaration.type(Position.RECEIVER).isEmpty()) {
        requires.addAll(
            elaborator.onThis(
                self, declaration.type(Position.RECEIVER), entry(), Elaborator.ANY_STATE));
      }
      if (isConstructor && !declaration.type(Position.TYPE).isEmpty()) {
        ensures.addAll(
            elaborator.onThis(self, declaration.type(Position.TYPE), exit(), Elaborator.ANY_STATE));
      }
      for (Note note : declaration.notes()) {
        if (note.is(Qual.REQUIRES) || Foreign.isPrecondition(note.name())) {
          elaborator
              .clause(note, entry(), Elaborator.ANY_STATE)
              .map(guard -> declaration.isStub() ? admittingNull(guard) : guard)
              .ifPresent(requires::add);
        } else if (note.is(Qual.ENSURES) || Foreign.isPostcondition(note.name())) {
          JavaScope scope = exit();
          scope.allowOld(isConstructor ? Vocabulary.THIS : result);
          elaborator.clause(note, scope, Elaborator.ANY_STATE).ifPresent(ensures::add);
        } else if (note.is(Qual.DECREASES)) {
          measure.addAll(elaborator.measure(note, entry()));
        }
      }
      return new Signature(
          method,
          parameters(),
          new Slot(result, resultType()),
          implicits,
          requires,
          ensures,
          declaration.isStub(),
          declaration.has(Qual.TOTAL),
          measure);
    }

    /**
     * Weakens a stub's guard to hold of a null argument that it dereferences. Nullness is not
     * checked.
     */
    private Clause admittingNull(Clause guard) {
      List<Term> parts = new ArrayList<>();
      for (Term part : Terms.conjuncts(guard.condition())) {
        List<Term> choices = new ArrayList<>();
        for (VariableElement parameter : method.getParameters()) {
          Variable argument = vocabulary.local(parameter);
          if (argument.domain() == Domain.REFERENCE
              && !Traversal.mentions(guard.condition(), Terms.isNull(argument))
              && Traversal.any(part, term -> looksInto(term, argument))) {
            choices.add(Terms.isNull(argument));
          }
        }
        choices.add(part);
        parts.add(Terms.or(choices));
      }
      return new Clause(Terms.and(parts), guard.text(), guard.message());
    }

    private static boolean looksInto(Term term, Variable reference) {
      return term instanceof Application read
          && read.symbol().notation() != Notation.TYPE_TEST
          && read.symbol().notation() != Notation.STATIC_METHOD
          && read.arguments().indexOf(reference) == 0;
    }

    private List<Variable> implicits(Note note) {
      List<String> taken = new ArrayList<>(declaration.parameterNames());
      taken.add("result");
      for (String name : note.texts("value")) {
        if (!SourceVersion.isIdentifier(name) || SourceVersion.isKeyword(name)) {
          throw new PredicateException(
              "\"" + name + "\" is not a name; write several as {\"m\", \"n\"}");
        } else if (taken.contains(name)) {
          throw new PredicateException("the name " + name + " is already in use");
        }
        taken.add(name);
      }
      return note.texts("value").stream().map(name -> new Variable(name, Domain.INTEGER)).toList();
    }

    private List<Slot> parameters() {
      List<VariableElement> components = members.families().accessors().componentsSetBy(method);
      Map<Term, Term> asParameters = new HashMap<>();
      for (int i = 0; i < components.size(); i++) {
        asParameters.put(
            vocabulary.read(components.get(i), Vocabulary.THIS),
            vocabulary.local(method.getParameters().get(i)));
      }
      List<Slot> slots = new ArrayList<>();
      for (VariableElement parameter : method.getParameters()) {
        int index = slots.size();
        Optional<VariableElement> component =
            components.isEmpty() ? Optional.empty() : Optional.of(components.get(index));
        NotedType noted = own(Position.parameter(index), component);
        RefinedType own =
            noted.isEmpty() ? RefinedType.plain(parameter.asType()) : parameterType(index, noted);
        slots.add(
            new Slot(
                vocabulary.local(parameter),
                component
                    .map(field -> merger.conjoin(own, types.field(field).substitute(asParameters)))
                    .orElse(own)));
      }
      return slots;
    }

    /** A constructor's parameter may name a field whose value or length the parameters decide. */
    private RefinedType parameterType(int index, NotedType noted) {
      TypeMirror java = method.getParameters().get(index).asType();
      Set<String> names = Set.copyOf(JavaScope.parameterNames(declaration, index));
      Map<Term, Term> fields = new ConstructedFields(members).values(method);
      if (!fields.isEmpty()) {
        RefinedType type =
            elaborator
                .type(java, noted, scope(true), names, Elaborator.ANY_STATE)
                .substitute(fields);
        if (!mentionsThis(type)) {
          return type;
        }
      }
      return elaborator.type(java, noted, entry(), names, Elaborator.ANY_STATE);
    }

    private static boolean mentionsThis(RefinedType type) {
      return type.refinements().stream()
              .anyMatch(each -> Traversal.mentions(each.condition(), Vocabulary.THIS))
          || type.parts().stream().anyMatch(Reading::mentionsThis);
    }

    private RefinedType resultType() {
      Optional<VariableElement> component = Records.accessedBy(method);
      NotedType noted =
          isConstructor
              ? NotedType.NONE
              : own(Position.TYPE, component)
                  .plus(Polymorphism.ofResult(method, declaration, this::kindOf))
                  .plus(members.sequences().resultOf(method, members));
      RefinedType own =
          noted.isEmpty()
              ? RefinedType.plain(method.getReturnType())
              : elaborator.type(
                  method.getReturnType(), noted, exit(), Set.of("result"), Elaborator.ANY_STATE);
      return component.map(field -> merger.conjoin(own, types.field(field))).orElse(own);
    }

    private Polymorphism.Kind kindOf(TypeMirror type) {
      return Polymorphism.Kind.of(type, program.types(), members.sequences()::isSequence);
    }

    /** Leaves out the annotations that javac copied from a record's component. */
    private NotedType own(Position position, Optional<VariableElement> component) {
      NotedType noted = declaration.type(position);
      return component
          .map(field -> noted.without(program.declarations().of(field).type(Position.TYPE)))
          .orElse(noted);
    }

    /** The scope of guards and parameters. A constructor's has no {@code this}. */
    private JavaScope entry() {
      return scope(!Nodes.isStatic(method) && !isConstructor);
    }

    private JavaScope exit() {
      JavaScope scope = scope(!Nodes.isStatic(method));
      if (method.getReturnType().getKind() != TypeKind.VOID) {
        scope.define("result", result, method.getReturnType(), "the result");
      }
      return scope;
    }

    private JavaScope scope(boolean hasThis) {
      JavaScope scope = JavaScope.of(members, method, hasThis);
      scope.defineImplicits(implicits);
      return scope;
    }
  }
}
