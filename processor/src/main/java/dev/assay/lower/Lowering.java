package dev.assay.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.core.Formulas;
import dev.assay.core.Program;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.core.Theory;
import dev.assay.finding.Key;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import dev.assay.lower.match.MissingCases;
import dev.assay.lower.match.TypeFacts;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.usage.ArraySources;
import dev.assay.summary.usage.CallGraph;
import dev.assay.summary.usage.Mentions;
import dev.assay.summary.usage.StaticWrites;
import dev.assay.summary.usage.Writes;
import dev.assay.typesystem.Shapes;
import dev.assay.typesystem.Subtyping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;

/** Lowers the bodies of one compilation, and holds the services that this takes. */
public final class Lowering {
  final Types types;
  final Elements elements;
  final Contracts contracts;
  final Vocabulary vocabulary;
  final EffectAnalysis effects;
  final SourceIndex sources;
  final CallGraph calls;
  final Mentions mentions;
  final Writes writes;
  final StaticWrites staticWrites;
  final Shapes shapes;
  final Subtyping subtyping;
  final TypeFacts typeFacts;
  final MissingCases missingCases;
  final ClassInvariants rulebook;
  final ConstantTables tables;
  final Definitions definitions;
  final Helpers helpers;
  final PureDispatch dispatch;
  final Members members;
  final Environment environment;
  private final Map<ExecutableElement, Routine> routines = new HashMap<>();
  private int serial;

  /** What lowering needs to ask of the stages around it. */
  public interface Environment {
    boolean checksSafety(TreePath path);

    /** Whether every call is checked against the stubs' guards, and not only some. */
    boolean checksSafetyEverywhere();

    boolean isSuppressed(Key key, TreePath path);

    /** Why a method that is not declared total is not, or nothing if it is found to be. */
    Optional<String> whyNotTotal(ExecutableElement method);

    /** Whether refinements that mention no variable but their subjects imply another. */
    boolean isSubtype(List<Refinement> premises, Refinement conclusion);
  }

  /**
   * Something to verify: a method, a class's static initialisers, or its overrides.
   *
   * @param element the method, or else the class
   */
  public record Unit(Element element, TreeSite site, Supplier<Program> program) {}

  public Lowering(
      ProcessingEnvironment javac,
      Contracts contracts,
      EffectAnalysis effects,
      SourceIndex sources,
      Environment environment) {
    this.types = javac.getTypeUtils();
    this.elements = javac.getElementUtils();
    this.contracts = contracts;
    this.vocabulary = contracts.vocabulary();
    this.effects = effects;
    this.sources = sources;
    this.environment = environment;
    this.calls = new CallGraph(sources, contracts, elements);
    this.mentions = new Mentions(sources, contracts, effects);
    this.writes = new Writes(sources, contracts);
    this.staticWrites = new StaticWrites(sources);
    this.shapes = new Shapes(contracts, types);
    this.subtyping = new Subtyping(shapes, elements);
    this.typeFacts = new TypeFacts(javac, vocabulary);
    this.missingCases = new MissingCases(javac, vocabulary);
    this.members = new Members(javac);
    this.rulebook = new ClassInvariants(contracts, sources);
    this.tables =
        new ConstantTables(new ArraySources(sources, contracts, this::hasKnownCallers), vocabulary);
    this.definitions = new Definitions(this);
    this.helpers = new Helpers(this);
    this.dispatch = new PureDispatch(this);
  }

  /** A type as messages write it. */
  public String describe(TypeMirror type) {
    return Wordings.describe(type);
  }

  int nextSerial() {
    return ++serial;
  }

  public CallGraph calls() {
    return calls;
  }

  /**
   * The units of a class and its member classes. Local classes are part of the code around them.
   */
  public List<Unit> units(TreePath type) {
    TypeElement element = Nodes.declaredClass(type.getLeaf());
    TreeSite site = new TreeSite(type);
    List<Unit> units = new ArrayList<>();
    units.add(new Unit(element, site, () -> classProgram(site, element)));
    for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
      TreeSite at = site.at(member);
      if (member instanceof MethodTree method && method.getBody() != null) {
        units.add(new Unit(Nodes.method(method), at, () -> program(at, LoweringMode.VERIFY)));
      } else if (member instanceof ClassTree) {
        units.addAll(units(at.path()));
      }
    }
    return units;
  }

  /** Whether a unit of a class that meets no written contract can be left out without loss. */
  public boolean isBystander(Unit unit) {
    return unit.element() instanceof ExecutableElement
        && new ObligationFreeMethods(this).includes(unit.site().path());
  }

  /** A method's body with the obligations that it would have if it were declared total. */
  public Program asTotal(TreePath method) {
    return program(new TreeSite(method), LoweringMode.CLASSIFY);
  }

  /** What a pure method returns as one term, if it always ends and its body can be put so. */
  public Optional<Term> formula(ExecutableElement method) {
    boolean ends =
        sources.body(method) != null
            && (contracts.signature(method).isTotal() || environment.whyNotTotal(method).isEmpty());
    return Optional.ofNullable(ends ? definitions.unfoldable(method) : null).flatMap(Formulas::of);
  }

  /** What the symbols mean while the given method or class is verified. */
  public Theory theory(Element verified, boolean isTotal) {
    return new ClassTheory(this, verified, isTotal);
  }

  private Program classProgram(TreeSite site, TypeElement type) {
    Body body = Body.of(this, site, type, LoweringMode.VERIFY);
    Statement code = body.code.capture(() -> Classes.lowerDeclaration(body, site));
    return new Program(
        new Routine(type.getSimpleName().toString(), List.of(), Domain.REFERENCE),
        site,
        code,
        false,
        false);
  }

  private Program program(TreeSite site, LoweringMode purpose) {
    ExecutableElement method = Nodes.method(site.tree());
    Body body = Body.of(this, site, method, purpose);
    Statement code = body.code.capture(() -> new Methods(body, site).lower());
    boolean canBeGuarded = contracts.overridden(method).isEmpty();
    return new Program(
        routine(method),
        site,
        code,
        purpose == LoweringMode.VERIFY && hasKnownCallers(method),
        canBeGuarded);
  }

  /** Whether what a method returns is inferred for the callers in its own top-level class. */
  boolean hasInferredResult(ExecutableElement method, Element caller) {
    Signature signature = contracts.signature(method);
    return method.getReturnType().getKind() != TypeKind.VOID
        && sources.ownBody(method, caller) != null
        && !Nodes.isLocal(Nodes.owner(method))
        && contracts.effects(method).isEmpty()
        && signature.ensures().isEmpty()
        && signature.result().type().refinements().isEmpty();
  }

  /** A contract is all that a method may assume, for it also applies in predicates. */
  boolean hasKnownCallers(ExecutableElement method) {
    if (!sources.isConfined(method)
        || Nodes.isLocal(Nodes.owner(method))
        || !contracts.overridden(method).isEmpty()
        || mayBeCalledByPatterns(method)) {
      return false;
    }
    Signature signature = contracts.signature(method);
    return !signature.isTotal()
        && signature.requires().isEmpty()
        && signature.parameters().stream().noneMatch(slot -> slot.type().isRefined())
        && contracts.effects(method).isEmpty();
  }

  private static boolean mayBeCalledByPatterns(ExecutableElement method) {
    return Nodes.owner(method).getRecordComponents().stream()
        .anyMatch(each -> method.equals(each.getAccessor()));
  }

  public Routine routine(ExecutableElement method) {
    return routines.computeIfAbsent(
        method,
        unused -> {
          List<Variable> parameters = new ArrayList<>();
          if (!Nodes.isStatic(method) && !Nodes.isConstructor(method)) {
            parameters.add(Vocabulary.THIS);
          }
          method.getParameters().forEach(each -> parameters.add(vocabulary.local(each)));
          return new Routine(
              Members.name(method), parameters, vocabulary.domain(method.getReturnType()));
        });
  }
}
