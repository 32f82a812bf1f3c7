package dev.assay.contract.check;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.BuilderStep;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.Inhabitation;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Declarations;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.Position;
import dev.assay.contract.read.Qual;
import dev.assay.contract.read.SourceFile;
import dev.assay.contract.read.TypeFinder;
import dev.assay.contract.stored.SummaryStore;
import dev.assay.finding.Finding;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/**
 * The contracts of a compilation's elements, from source, class files and stubs. Each is read when
 * first asked for, on javac's thread, after all classes are attributed and before any is desugared.
 */
public final class Contracts {
  private final Problems problems = new Problems();
  private final Set<Tree> validated = new HashSet<>();
  private final DeclarationContext program;
  private final OverrideFamilies families;
  private final SharedState sharing;
  private final Vocabulary vocabulary;
  private final GhostDeclarations ghosts;
  private final EffectivelyFinalFields finalFields;
  private final PredicateMembers members;
  private final Predicates predicates;
  private final Elaborator elaborator;
  private final DeclaredTypes types;
  private final DeclaredSignatures declared;
  private final StoredDefinitions definitions;
  private final Outlines outlines;
  private final DerivedContracts derived;
  private final Inheritance forCallers;
  private final Inheritance forBodies;
  private final ContainerContracts containers;
  private final SummaryStore summaries;
  private final TestContracts tests;
  private final BodyPredicates inBodies;
  private final DocumentedResults results;

  /**
   * Each of {@code userStubs} is a stub file or a folder of them. The analysis of {@code ownership}
   * needs contracts in turn, but must not ask for any as it is made.
   */
  public Contracts(
      ProcessingEnvironment environment,
      JavaProgram java,
      List<Path> userStubs,
      BiFunction<JavaProgram, Contracts, FieldOwnership> ownership) {
    TypeFinder finder = new TypeFinder(environment.getElementUtils(), java.members());
    summaries = new SummaryStore(environment, java, finder, () -> new StoredSymbols(vocabulary()));
    Declarations declarations =
        new Declarations(java, finder, userStubs, summaries::knows, problems::add);
    program =
        new DeclarationContext(
            java.sources(),
            java.types(),
            java.members(),
            java.dispatch(),
            java.implicitCalls(),
            environment.getTypeUtils(),
            finder,
            declarations);
    EffectContracts effects = new EffectContracts(program, problems);
    outlines = new Outlines(program, problems);
    families =
        new OverrideFamilies(
            program, effects, new Accessors(program, effects, outlines, summaries));
    containers = new ContainerContracts(program, problems);
    sharing = new SharedState(program, effects, problems);
    finalFields = new EffectivelyFinalFields(program);
    vocabulary = new Vocabulary(program, families, sharing, finalFields, summaries);
    ghosts = new GhostDeclarations(program, vocabulary, problems);
    members =
        new PredicateMembers(program, vocabulary, families, ghosts, new CustomSequences(program));
    Stability stability = new Stability(program, vocabulary, families, ownership.apply(java, this));
    predicates = new Predicates(members, problems);
    elaborator = new Elaborator(members, predicates, stability, problems);
    tests = new TestContracts(members, effects, elaborator);
    results = new DocumentedResults(members, elaborator);
    types = new DeclaredTypes(members, elaborator, stability, outlines);
    declared = new DeclaredSignatures(members, elaborator, types);
    inBodies = new BodyPredicates(predicates, problems, path -> types.scopeAt(path, declared::of));
    definitions = new StoredDefinitions(members, predicates, declared);
    derived = new DerivedContracts(members, outlines, types, declared, this::signature);
    forCallers = new Inheritance(program, method -> derived.signature(method, true), types, true);
    forBodies = new Inheritance(program, method -> derived.signature(method, false), types, false);
    new ContractDigest(this).declare();
  }

  public ContainerContracts containers() {
    return containers;
  }

  public SummaryStore summaries() {
    return summaries;
  }

  public DocumentedResults results() {
    return results;
  }

  public PredicateNames predicateNames() {
    return new PredicateNames(members, types, declared);
  }

  public TestContracts tests() {
    return tests;
  }

  public Getters getters() {
    return families.accessors().overridable();
  }

  public SharedState sharing() {
    return sharing;
  }

  /** Whether a method is the one that {@code len} calls. */
  public boolean isLength(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && members
            .sequences()
            .lengthMethodName(Nodes.owner(method))
            .filter(method.getSimpleName()::contentEquals)
            .isPresent();
  }

  /** Whether a predicate may call a method. */
  public boolean isCallable(ExecutableElement method) {
    return families.effects().isPure(method) || families.accessors().isGetter(method);
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /**
   * What callers must establish and may rely on. An override inherits the parameter refinements and
   * guards that it does not write, from the nearest method that has some, and all results and
   * postconditions.
   */
  public Signature signature(ExecutableElement method) {
    return forCallers.of(method);
  }

  /** The signature without what comes from stubs: what the body may assume and must establish. */
  public Signature bodySignature(ExecutableElement method) {
    return forBodies.of(method);
  }

  /** Only what is written on the method, or on the record component that it serves. */
  public Signature declared(ExecutableElement method) {
    return declared.of(method);
  }

  /** What stubs say that a mutator does to its receiver, apart from the code that it calls back. */
  public List<Clause> ownChange(ExecutableElement method) {
    return program
        .members()
        .withOverridden(method)
        .flatMap(each -> declared.ownChange(each).stream())
        .toList();
  }

  /** False only if a class itself is sure to have no contract or bound, on any member. */
  public boolean isAnnotated(TypeElement type) {
    return program.declarations().isAnnotated(type);
  }

  /**
   * Whether other top-level classes may take facts from a method's body. They may not if it has a
   * bound on its effects, which replaces the body, or if it is synchronized, since taking a lock
   * makes other threads' writes visible.
   */
  public boolean showsBody(ExecutableElement method) {
    return effects(method).isEmpty() && !method.getModifiers().contains(Modifier.SYNCHRONIZED);
  }

  /** All the methods that one overrides, nearest first. */
  public List<ExecutableElement> overridden(ExecutableElement method) {
    return program.members().overridden(method);
  }

  /** A field's type, over {@link Vocabulary#THIS}. */
  public RefinedType fieldType(VariableElement field) {
    return derived.fieldType(field);
  }

  /** Whether a field is final, or counts as final for the Index Checker's annotations. */
  public boolean isFinal(VariableElement field) {
    return finalFields.isFinal(field);
  }

  /** That an object's inherited length method gives the length that its class defines. */
  public Term inheritedLength(TypeMirror type, Term object) {
    return members.sequences().inheritedLength(type, object, members);
  }

  /** Whether a symbol is a field of a generated builder. */
  public boolean isStaged(Symbol symbol) {
    return vocabulary.element(symbol).filter(outlines::isStaged).isPresent();
  }

  /** What a value must meet to be stored in a builder's field, which starts without one. */
  public List<Refinement> demandOn(VariableElement field) {
    return outlines.isStaged(field) ? derived.demandOn(field) : List.of();
  }

  /** Whether a method's derived guards make sure that a builder's field meets its demand. */
  public boolean reliesOn(Element method, VariableElement field) {
    return method instanceof ExecutableElement user
        && derived.of(user).filter(each -> each.reliesOn(field)).isPresent();
  }

  /**
   * Whether a generated method builds from this field of a builder. The defaults and collections
   * that it calls on the way are assumed to leave the builder alone.
   */
  public boolean onlyReads(Element method, VariableElement field) {
    return outlines.isStaged(field)
        && method instanceof ExecutableElement user
        && outlines.isGenerated(user)
        && derived
            .of(user)
            .filter(each -> each.hasGuards() && each.builderStep().isEmpty())
            .isPresent()
        && outlines.of(user).filter(outline -> outline.mayStore(field)).isEmpty();
  }

  /** A builder's guard as a test of its fields' values alone. */
  public Term withoutSetFlags(Term guard) {
    return DerivedContracts.withoutSetFlags(guard);
  }

  /** What a call does to a generated builder, if that is known. */
  public Optional<BuilderStep> builderStep(ExecutableElement method) {
    return derived.of(method).flatMap(Derivation::builderStep);
  }

  /** Whether this is a generated abstract method, whose guards are derived from its overrides. */
  public boolean standsForOverrides(ExecutableElement method) {
    return method.getModifiers().contains(Modifier.ABSTRACT) && outlines.isGenerated(method);
  }

  /** The invariants that this class itself declares, over {@link Vocabulary#THIS}. */
  public List<Clause> invariants(TypeElement type) {
    return types.invariants(type);
  }

  /** A class's ghosts, the inherited ones too. */
  public List<Symbol> ghosts(TypeElement type) {
    return ghosts.of(type);
  }

  /** The direct supertypes, as written. */
  public List<RefinedType> supertypes(TypeElement type) {
    return types.supertypes(type);
  }

  /** The upper bound, with the refinements on it and on the parameter itself. */
  public RefinedType bound(TypeParameterElement parameter) {
    return types.bound(parameter);
  }

  /** The type written on a local variable, or in a cast, type argument or {@code new}. */
  public RefinedType typeAt(TreePath path) {
    return derived.localType(path, types.inBody(path, declared::of));
  }

  /** The predicate in a string argument of {@code Proof}; empty if it is faulty. */
  public Optional<Term> statedClaim(TreePath argument) {
    return inBodies.of(argument);
  }

  /** The bound that is written on a method or in its stub, or else inherited. */
  public Optional<DeclaredEffects> effects(ExecutableElement method) {
    return families.effects().of(method);
  }

  /**
   * The bound on the functional type of a parameter, field or local. A parameter may inherit it.
   */
  public Optional<Set<EffectKind>> functionalEffects(VariableElement variable) {
    if (variable.getKind().isField()) {
      return families
          .effects()
          .allowedBy(program.declarations().of(variable).type(Position.TYPE).notes());
    }
    ExecutableElement method = Nodes.methodOf(variable).orElse(null);
    if (method != null) {
      Position position = Position.parameter(method.getParameters().indexOf(variable));
      return program
          .members()
          .withOverridden(method)
          .flatMap(
              each ->
                  families
                      .effects()
                      .allowedBy(program.declarations().of(each).type(position).notes())
                      .stream())
          .findFirst();
    }
    return families.effects().allowedBy(program.declarations().onLocal(variable));
  }

  /** What all of these annotations on a type allow; empty if none is about effects. */
  public Optional<Set<EffectKind>> allowedBy(List<? extends AnnotationMirror> annotations) {
    return families.effects().allowedBy(program.declarations().notes(annotations));
  }

  /** The {@code throws} clause of the nearest stub, or else of the method itself. */
  public List<TypeMirror> thrown(ExecutableElement method) {
    return families.effects().thrown(method);
  }

  /** The methods that a stub says it calls on its arguments and elements, by name. */
  public List<String> callbacks(ExecutableElement method) {
    return families.effects().callbacks(method);
  }

  /** Whether the stub of a class, or of a supertype, has a marker. */
  public boolean inheritsMarker(TypeElement type, String marker) {
    return program.types().ancestors(type).stream()
        .anyMatch(each -> !marks(each, marker).isEmpty());
  }

  /** The annotations of one kind that a stub puts on this very class. */
  public List<Note> marks(TypeElement type, String marker) {
    Declaration declaration = program.declarations().of(type);
    return declaration.isStub() ? declaration.notes(marker) : List.of();
  }

  /** Whether the instances of a class, and all that they reach, never change. */
  public boolean isImmutable(TypeElement type) {
    return families.isImmutable(type);
  }

  /** Whether it calls {@code toString()} on its reference arguments. */
  public boolean printsArguments(ExecutableElement method) {
    return families.effects().isMarked(method, Qual.PRINTS_ARGUMENTS);
  }

  /** Whether it also prints those of the earlier calls on its receiver. */
  public boolean printsEarlierArguments(ExecutableElement method) {
    return families.effects().printsEarlierArguments(method);
  }

  /** Whether a method that prints its arguments leaves out this one. */
  public boolean isUnprinted(ExecutableElement method, int parameter) {
    return families.effects().isUnprinted(method, parameter);
  }

  /** Whether it prints its arguments, but only on its way to throwing. */
  public boolean printsOnFailure(ExecutableElement method) {
    return families.effects().isMarked(method, Qual.PRINTS_ON_FAILURE);
  }

  /** Whether the result, or the constructed object, is new. It may still be a view. */
  public boolean returnsFresh(ExecutableElement method) {
    return families.effects().isMarked(method, Qual.FRESH)
        && !program.sources().tree(method).isPresent();
  }

  /** Whether the result cannot be changed through its own methods. */
  public boolean returnsUnmodifiable(ExecutableElement method) {
    return families.effects().isMarked(method, Qual.UNMODIFIABLE);
  }

  /** Whether the result is unmodifiable, and no view of anything that could change. */
  public boolean returnsImmutable(ExecutableElement method) {
    return families.effects().returnsImmutable(method);
  }

  /** Whether a stub gives the method's effects and its body is not being compiled. */
  public boolean isLibrary(ExecutableElement method) {
    return families.effects().isLibrary(method);
  }

  /** Whether a postcondition says {@code result == this}. */
  public boolean returnsReceiver(ExecutableElement method) {
    return returns(signature(method), Vocabulary.THIS);
  }

  /**
   * The {@link DeclaredEffects#RECEIVER receiver} or parameter that a postcondition says is
   * returned.
   */
  public Optional<Integer> returnedOperand(ExecutableElement method) {
    Signature signature = signature(method);
    return returnsReceiver(method)
        ? Optional.of(DeclaredEffects.RECEIVER)
        : IntStream.range(0, signature.parameters().size())
            .boxed()
            .filter(i -> returns(signature, signature.parameters().get(i).variable()))
            .findFirst();
  }

  private static boolean returns(Signature signature, Term operand) {
    List<Term> same = List.of(signature.result().variable(), operand);
    return signature.ensures().stream()
        .flatMap(clause -> Terms.conjuncts(clause.condition()).stream())
        .anyMatch(part -> Terms.is(part, Op.SAME) && part.arguments().containsAll(same));
  }

  /** Whether a record's canonical constructor stores each argument as it was passed. */
  public boolean keepsArguments(ExecutableElement canonicalConstructor) {
    return families.accessors().keepsArguments(canonicalConstructor);
  }

  /** Every fault in the annotations of a class. A faulty predicate is left out of its contract. */
  public List<Finding> validate(TreePath topLevelClass) {
    inBodies.readAll(topLevelClass);
    readAll(topLevelClass);
    return problems.within(topLevelClass);
  }

  /** The faults in stubs and class files that have been met since this was last called. */
  public List<Finding> lateFindings() {
    program
        .declarations()
        .inUserStubs()
        .forEach(new Validation(this, predicates, elaborator)::declaration);
    return problems.takeOutside();
  }

  /** Each refined type that is written in a class. */
  public List<Inhabitation> writtenTypes(TreePath topLevelClass) {
    readAll(topLevelClass);
    return elaborator.writtenWithin(topLevelClass);
  }

  /**
   * Adds to a class's symbols what its contracts need to mean the same from its class files.
   *
   * @param summaries what is inferred of a method, by element of {@code Resolved}
   */
  public void persist(
      TreePath topLevelClass,
      Function<ExecutableElement, Optional<Term>> formulas,
      Function<ExecutableElement, Map<String, List<String>>> summaries) {
    new ClassFileContracts(
            program,
            families,
            new StoredIndexFacts(members, finalFields),
            derived,
            method -> formulas.apply(method).flatMap(formula -> definitions.write(method, formula)),
            summaries)
        .run(topLevelClass);
  }

  /** A list that a method's class file holds, by element of {@code Resolved}, if it holds it. */
  public Optional<List<String>> stored(ExecutableElement method, String element) {
    return program
        .declarations()
        .of(method)
        .resolved()
        .filter(note -> note.values().containsKey(element))
        .map(note -> note.texts(element));
  }

  /** The class that a class file names, by its canonical name. */
  public Optional<TypeElement> findClass(String name, Element from) {
    return program.finder().canonical(name, from);
  }

  /** The stub's leave to run a method on constants, if it gives that. */
  public Optional<Note> foldable(ExecutableElement method) {
    return program.declarations().of(method).notes(Qual.FOLDABLE).stream().findFirst();
  }

  /** Whether a library method tells one NaN from another. */
  public boolean readsRawBits(ExecutableElement method) {
    return families.effects().isMarked(method, Qual.RAW_BITS);
  }

  /** All that a library method calls on its own receiver, if its stub says. */
  public Optional<List<String>> callsOnThis(ExecutableElement method) {
    return families.effects().callsOnThis(method);
  }

  /** Whether a formula for a method's result would mean the same from its class file. */
  public boolean canStore(ExecutableElement method, Term formula) {
    return definitions.write(method, formula).isPresent();
  }

  /** What a total pure method in a class file returns, over its parameters, if that was stored. */
  public Optional<Term> storedDefinition(ExecutableElement method) {
    return definitions.read(method);
  }

  private void readAll(TreePath topLevelClass) {
    SourceFile file = program.declarations().file(topLevelClass);
    if (!file.isBlank() && validated.add(topLevelClass.getLeaf())) {
      new Validation(this, predicates, elaborator).run(topLevelClass, file);
    }
  }
}
