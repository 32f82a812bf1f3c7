package dev.assay.lower;

import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A method, lambda or initialiser that is being lowered, with the parts that lower it. */
final class Body {
  final Lowering world;
  final IrBuilder code;
  final Locals locals;
  final LoweringMode purpose;

  /** The method, or for static initialisers the class. A lambda has that of the code around it. */
  final Element owner;

  final TypeElement type;
  final Variable self;
  final Expressions expressions = new Expressions(this);
  final Operators operators = new Operators(this);
  final Flows flows = new Flows(this);
  final LValues places = new LValues(this);
  final Patterns patterns = new Patterns(this);
  final StatementRules steps = new StatementRules(this);

  /** Whether the code must end and return normally. */
  boolean isTotal;

  boolean checksSafety;
  boolean followsHelpers = true;
  boolean isInLambda;

  /** The function that a total lambda implements. */
  @Nullable ExecutableElement implemented;

  /** The variables that were in scope where this lambda was made. */
  Set<Variable> captured = Set.of();

  @Nullable Exit exit;

  /** Set while a constructor or a static initialiser is lowered. */
  @Nullable Initialisation initialisation;

  private Body(
      Lowering world,
      IrBuilder code,
      Locals locals,
      LoweringMode purpose,
      Element owner,
      Variable self,
      TreeSite site) {
    this.world = world;
    this.code = code;
    this.locals = locals;
    this.purpose = purpose;
    this.owner = owner;
    this.type = owner instanceof TypeElement own ? own : Nodes.owner(owner);
    this.self = self;
    this.checksSafety =
        purpose == LoweringMode.CLASSIFY || world.environment.checksSafety(site.path());
  }

  static Body of(Lowering world, TreeSite site, Element owner, LoweringMode purpose) {
    return new Body(world, new IrBuilder(), new Locals(), purpose, owner, Vocabulary.THIS, site);
  }

  Body forLambda(TreeSite site) {
    Body lambda = new Body(world, code, locals, purpose, owner, self, site);
    lambda.isInLambda = true;
    return lambda;
  }

  /** For a member of a class that is declared in this body. */
  Body forMember(Element member, TreeSite site) {
    return new Body(world, code, locals, purpose, member, Vocabulary.THIS.copy(), site);
  }

  Domain domain(TypeMirror java) {
    return world.vocabulary.domain(java);
  }

  /** A contract of this body's class, restated for this body's receiver. */
  RefinedType onSelf(RefinedType declared) {
    return self == Vocabulary.THIS ? declared : declared.substitute(Map.of(Vocabulary.THIS, self));
  }

  Term onSelf(Term declared) {
    return Traversal.substitute(declared, Map.of(Vocabulary.THIS, self));
  }

  /** The innermost enclosing instance whose class passes the test. */
  Value enclosingInstance(Predicate<TypeElement> isWanted) {
    Term instance = self;
    TypeElement current = type;
    while (!isWanted.test(current) && current.getNestingKind() != NestingKind.TOP_LEVEL) {
      instance = world.vocabulary.outer(current, instance);
      current = Nodes.owner(current);
    }
    return Value.of(instance, current.asType());
  }

  /** The implicit receiver of a member. */
  Value receiverOf(Element member) {
    return enclosingInstance(candidate -> world.members.isMemberOf(member, candidate));
  }

  /** A fault that the JVM would throw on: an obligation if safety is checked, and a fact after. */
  void guard(Term condition, Key key, TreeSite site, Supplier<Claim.Wording> wording) {
    if (checksSafety) {
      if (!condition.equals(Terms.TRUE)) {
        code.mayFault(site);
      }
      code.check(condition, key, site, wording);
    } else {
      code.survive(condition);
    }
  }

  /** Code that runs at a later time, and sees this body's locals. */
  void later(Runnable lowering) {
    if (purpose != LoweringMode.DEFINE) {
      Set<Symbol> unfinished = initialisation == null ? Set.of() : initialisation.finalFields();
      code.emit(new Statement.Later(code.capture(() -> locals.scoped(lowering)), unfinished));
    }
  }
}
