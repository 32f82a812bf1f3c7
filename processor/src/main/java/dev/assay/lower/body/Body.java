package dev.assay.lower.body;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Steps;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.match.TypeFacts;
import dev.assay.typesystem.Shapes;
import dev.assay.typesystem.Subtyping;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** A method, lambda or initialiser that is being lowered, and the code emitted for it so far. */
public final class Body {
  public final Types types;
  public final JavaProgram java;
  public final SourceIndex sources;
  public final Contracts contracts;
  public final Vocabulary vocabulary;
  public final Subtyping subtyping;
  public final Shapes shapes;
  public final Environment environment;

  public final Flows flows;
  public final TypeTests typeTests;
  public final Parts.Expr expressions;
  public final Parts.Stmt statements;
  public final Parts.Call calls;

  private final Language language;
  public final IrBuilder code;
  public final Locals locals;
  public final Mode mode;

  /** The method, or for static initialisers the class. A lambda has that of the code around it. */
  public final Element owner;

  public final TypeElement type;
  public final Variable self;

  /** Whether the code must end and return normally. */
  public boolean isTotal;

  public boolean checksSafety;
  public boolean followsHelpers = true;
  public Doubts doubts = Doubts.NONE;
  boolean isInLambda;

  public @Nullable Exit exit;

  /** Set while a constructor or a static initialiser is lowered. */
  public @Nullable Construction construction;

  /** Why a body is lowered. */
  public enum Mode {
    VERIFY,
    /** To find out whether it is total. */
    CLASSIFY,
    /** To be run in place of calls: its contract is left to the callers. */
    DEFINE
  }

  /** What every part asks about types and declarations. An analysis is given only to its users. */
  public record Language(
      Types types,
      JavaProgram java,
      Contracts contracts,
      Subtyping subtyping,
      Environment environment,
      Function<Body, Parts> parts) {
    public Body body(TreeSite site, Element owner, Mode mode, Steps steps) {
      return new Body(this, new IrBuilder(steps), new Locals(), mode, owner, Vocabulary.THIS, site);
    }
  }

  private Body(
      Language language,
      IrBuilder code,
      Locals locals,
      Mode mode,
      Element owner,
      Variable self,
      TreeSite site) {
    this.language = language;
    this.types = language.types();
    this.java = language.java();
    this.sources = java.sources();
    this.contracts = language.contracts();
    this.vocabulary = contracts.vocabulary();
    this.subtyping = language.subtyping();
    this.shapes = subtyping.shapes();
    this.environment = language.environment();
    this.code = code;
    this.locals = locals;
    this.mode = mode;
    this.owner = owner;
    this.type = owner instanceof TypeElement own ? own : Nodes.owner(owner);
    this.self = self;
    this.checksSafety = mode == Mode.CLASSIFY || environment.checksSafety(site.path());
    Parts parts = language.parts().apply(this);
    this.flows = new Flows(this);
    this.typeTests = new TypeTests(this, new TypeFacts(java, vocabulary));
    this.expressions = parts.expressions();
    this.statements = parts.statements();
    this.calls = parts.calls();
  }

  public Body forLambda(TreeSite site) {
    Body lambda = new Body(language, code, locals, mode, owner, self, site);
    lambda.isInLambda = true;
    lambda.followsHelpers = followsHelpers;
    lambda.doubts = doubts;
    return lambda;
  }

  /** For a member of a class that is declared in this body. */
  public Body forMember(Element member, TreeSite site) {
    Body inner = new Body(language, code, locals, mode, member, Vocabulary.THIS.copy(), site);
    inner.followsHelpers = followsHelpers;
    inner.doubts = doubts;
    return inner;
  }

  /** The code of a statement, which is kept out of the current sequence. */
  public Statement capture(TreeSite statement) {
    return code.capture(() -> statements.lower(statement));
  }

  public boolean sharesTopLevel(Element element) {
    return Nodes.topLevel(element).equals(Nodes.topLevel(type));
  }

  /** Whether a call from here is sure to run a body of this top-level class. */
  public boolean ownsBodyOf(ExecutableElement method) {
    return java.dispatch().ownBody(method, type) != null;
  }

  public Domain domain(TypeMirror mirror) {
    return vocabulary.domain(mirror);
  }

  /** A contract of this body's class, restated for this body's receiver. */
  public RefinedType onSelf(RefinedType declared) {
    return self == Vocabulary.THIS ? declared : declared.substitute(Map.of(Vocabulary.THIS, self));
  }

  public Term onSelf(Term declared) {
    return Traversal.substitute(declared, Map.of(Vocabulary.THIS, self));
  }

  public RefinedType writtenType(TreeSite site) {
    return onSelf(contracts.typeAt(site.path()));
  }

  /** The innermost enclosing instance whose class passes the test. */
  public Value enclosingInstance(Predicate<TypeElement> isWanted) {
    Term instance = self;
    TypeElement current = type;
    while (!isWanted.test(current) && current.getNestingKind() != NestingKind.TOP_LEVEL) {
      instance = vocabulary.outer(current, instance);
      current = Nodes.owner(current);
    }
    return Value.of(instance, current.asType());
  }

  /** The implicit receiver of a member. */
  public Value receiverOf(Element member) {
    return enclosingInstance(candidate -> java.members().isMemberOf(member, candidate));
  }

  /** A fault that the JVM would throw on: an obligation if safety is checked, and a fact after. */
  public void guard(Term condition, Key key, TreeSite site, Supplier<Claim.Wording> wording) {
    if (checksSafety && !new ExpectedFailures(this).covers(site)) {
      if (!condition.equals(Terms.TRUE)) {
        code.mayFault(site);
      }
      code.check(condition, key, site, wording);
    } else {
      code.mayFaultUnless(condition, site);
      code.survive(condition);
    }
  }

  /** Code that runs at a later time, and sees this body's locals. */
  public void later(Runnable lowering) {
    defer(lowering, false);
  }

  /** Code that runs within the current expression. It must first havoc what may change by then. */
  public void atOnce(Runnable lowering) {
    defer(lowering, true);
  }

  private void defer(Runnable lowering, boolean isAtOnce) {
    if (mode != Mode.DEFINE) {
      Set<Symbol> unfinished =
          construction == null ? environment.finalFieldsReadEarly(type) : construction.finalFields;
      code.emit(
          new Statement.Deferred(
              code.capture(() -> locals.scoped(lowering)), unfinished, isAtOnce));
    }
  }

  public boolean isUnderConstruction(Value value) {
    return construction != null && value.term().equals(self);
  }
}
