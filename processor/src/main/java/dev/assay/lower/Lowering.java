package dev.assay.lower;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.core.ClassRules;
import dev.assay.core.Formulas;
import dev.assay.core.Precision;
import dev.assay.core.Program;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.core.Theory;
import dev.assay.finding.Site;
import dev.assay.java.Dispatch;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Doubts;
import dev.assay.lower.body.Environment;
import dev.assay.lower.body.Parts;
import dev.assay.lower.body.Routines;
import dev.assay.lower.call.CallServices;
import dev.assay.lower.call.Calls;
import dev.assay.lower.call.Inlining;
import dev.assay.lower.call.PipelineTable;
import dev.assay.lower.expr.Expressions;
import dev.assay.lower.expr.Patterns;
import dev.assay.lower.object.ClassInvariants;
import dev.assay.lower.object.Classes;
import dev.assay.lower.object.ConstantTables;
import dev.assay.lower.object.Definitions;
import dev.assay.lower.object.Fields;
import dev.assay.lower.object.Initialisation;
import dev.assay.lower.object.Packing;
import dev.assay.lower.object.PureDispatch;
import dev.assay.lower.stmt.LocalDeclarations;
import dev.assay.lower.stmt.Methods;
import dev.assay.lower.stmt.StatementRules;
import dev.assay.summary.alias.ArrayCreations;
import dev.assay.summary.alias.LocalCollections;
import dev.assay.summary.alias.Ownership;
import dev.assay.summary.alias.Writes;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.graph.CallGraph;
import dev.assay.typesystem.Subtyping;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Lowers the bodies of one compilation. It wires the parts, each with the analyses it uses. */
public final class Lowering {
  private final Contracts contracts;
  private final EffectAnalysis effects;
  private final Environment environment;
  private final CallGraph calls;

  private final Writes writes;

  private final Routines routines;
  private final ClassInvariants invariants;
  private final ConstantTables tables;
  private final PureDispatch dispatch;
  private final Inlining inlining;
  private final MethodAxioms axioms;
  private final Body.Language language;
  private int serial;

  /**
   * Something to verify: a method, a class's static initialisers, or its overrides.
   *
   * @param element the method, or else the class
   */
  public record Unit(Element element, TreeSite site, UnitLowering lowering) {
    public Program lower(Precision precision, Doubts doubts, Steps steps) {
      return lowering.lower(precision, doubts, steps);
    }
  }

  /** Gives the core program of a unit. */
  public interface UnitLowering {
    Program lower(Precision precision, Doubts doubts, Steps steps);
  }

  public Lowering(
      ProcessingEnvironment javac,
      Contracts contracts,
      EffectAnalysis effects,
      JavaProgram java,
      Subtyping subtyping,
      Environment environment) {

    this.contracts = contracts;
    this.effects = effects;
    this.environment = environment;
    this.calls =
        new CallGraph(
            java, contracts, effects, environment::isInferredTotal, environment.ignoresOverflow());

    this.writes = new Writes(java, contracts);

    this.routines = new Routines(java, contracts);
    this.invariants =
        new ClassInvariants(contracts, java.sources(), new Ownership(java, contracts));
    ArrayCreations arrays = new ArrayCreations(java, contracts, routines::hasKnownCallers);
    this.tables = new ConstantTables(arrays, contracts);
    Types types = javac.getTypeUtils();
    this.language = new Body.Language(types, java, contracts, subtyping, environment, this::parts);
    Definitions definitions = new Definitions(language, routines);
    this.dispatch = new PureDispatch(java, contracts, routines, definitions);
    this.inlining = new Inlining(java, contracts, calls, effects, definitions, invariants);
    this.axioms = new MethodAxioms(contracts, java.types(), calls, routines, dispatch, environment);
  }

  private Parts parts(Body body) {
    Packing packing = new Packing(body, effects, invariants);
    Fields fields = new Fields(body, packing, tables);
    Initialisation initialisation = new Initialisation(body, fields, packing, invariants);
    Classes classes = new Classes(body, packing, initialisation, dispatch);
    Patterns patterns = new Patterns(body);
    LocalDeclarations declarations =
        new LocalDeclarations(
            body, writes, tables, new LocalCollections(body.java, contracts, writes));
    Methods methods = new Methods(body, declarations, initialisation, dispatch, routines);
    CallServices forCalls =
        new CallServices(
            calls,
            effects,
            writes,
            routines,
            inlining,
            dispatch,
            packing,
            fields,
            new PipelineTable(),
            () -> ++serial);
    return new Parts(
        new Expressions(body, fields, packing, patterns, writes),
        new StatementRules(body, patterns, declarations, methods, classes),
        new Calls(body, forCalls, initialisation));
  }

  /** Frees the helpers' bodies. Nothing may be half lowered. */
  public void trim() {
    inlining.trim();
  }

  public CallGraph calls() {
    return calls;
  }

  /** The units of a class and its member classes. A local class is part of the code around it. */
  public List<Unit> units(TreePath type) {
    TypeElement element = Nodes.declaredClass(type.getLeaf());
    TreeSite site = new TreeSite(type);
    List<Unit> units = new ArrayList<>();
    units.add(
        new Unit(
            element,
            site,
            (precision, doubts, steps) -> classProgram(site, element, precision, doubts, steps)));
    for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
      TreeSite at = site.at(member);
      if (member instanceof MethodTree method && method.getBody() != null) {
        units.add(unit(Nodes.method(method), at));
      } else if (member instanceof ClassTree) {
        units.addAll(units(at.path()));
      }
    }
    return units;
  }

  /** The unit of a method that has a body and is in no local class. */
  public Unit unit(ExecutableElement method) {
    return unit(
        method, new TreeSite(Objects.requireNonNull(language.java().sources().body(method))));
  }

  private Unit unit(ExecutableElement method, TreeSite site) {
    return new Unit(
        method,
        site,
        (precision, doubts, steps) -> program(site, Body.Mode.VERIFY, precision, doubts, steps));
  }

  /** Whether every call runs a method's own body, and no contract speaks of its result. */
  public boolean hasInferredResult(ExecutableElement method) {
    return !Dispatch.isOverridable(method) && routines.hasInferredResult(method, method);
  }

  /** Whether a unit of a class that meets no written contract can be left out without loss. */
  public boolean canBeSkipped(Unit unit) {
    return unit.element() instanceof ExecutableElement
        && new ObligationFreeMethods(language.java().sources(), contracts, routines)
            .includes(unit.site().path());
  }

  /**
   * A method's body with the obligations that it would have if it were declared total. The verdict
   * is stored, so it rests on no getter that can be overridden.
   */
  public Program asTotal(TreePath method, Precision precision, Steps steps) {
    return program(new TreeSite(method), Body.Mode.CLASSIFY, precision, Doubts.ALL, steps);
  }

  /** What a pure method returns as one term, if it always ends and its body can be put so. */
  public Optional<Term> formula(ExecutableElement method) {
    boolean ends =
        language.java().sources().body(method) != null
            && (contracts.signature(method).isTotal() || environment.whyNotTotal(method).isEmpty());
    return Optional.ofNullable(ends ? dispatch.unfoldable(method) : null).flatMap(Formulas::of);
  }

  /** What the symbols mean while the given method or class is verified. */
  public Theory theory(Element verified, boolean isTotal, Doubts doubts) {
    return theory(
        verified,
        isTotal,
        new Assumptions(
            field -> environment.finalFieldFacts(field, verified, doubts), override -> false));
  }

  public Theory theory(Element verified, boolean isTotal, Assumptions assumptions) {
    return new ClassTheory(effects, invariants, tables, axioms, assumptions, verified, isTotal);
  }

  /** The rules of a class's instances or static fields, as its own code sees them. */
  public ClassRules rules(TypeElement type, boolean isStatic) {
    return invariants.rules(type, isStatic, type);
  }

  private Program classProgram(
      TreeSite site, TypeElement type, Precision precision, Doubts doubts, Steps steps) {
    Body body = language.body(site, type, Body.Mode.VERIFY, steps);
    body.followsHelpers = precision == Precision.FULL;
    body.doubts = doubts;
    Statement code = body.code.capture(() -> body.statements.lowerClass(site));
    Routine routine = new Routine(type.getSimpleName().toString(), List.of(), Domain.REFERENCE);
    return new Program(routine, code, false, false, precision, values(body), body.locals.holders);
  }

  private Program program(
      TreeSite site, Body.Mode mode, Precision precision, Doubts doubts, Steps steps) {
    ExecutableElement method = Nodes.method(site.tree());
    Body body = language.body(site, method, mode, steps);
    body.followsHelpers = precision == Precision.FULL;
    body.doubts = doubts;
    Statement code = body.capture(site);
    boolean canBeGuarded = contracts.overridden(method).isEmpty();
    boolean hasKnownCallers = mode == Body.Mode.VERIFY && routines.hasKnownCallers(method);
    return new Program(
        routine(method),
        code,
        hasKnownCallers,
        canBeGuarded,
        precision,
        values(body),
        body.locals.holders);
  }

  private static Function<Site, @Nullable Term> values(Body body) {
    Map<Tree, Term> values = body.locals.values;
    return site -> values.get(((TreeSite) site).tree());
  }

  public Routine routine(ExecutableElement method) {
    return routines.of(method);
  }
}
