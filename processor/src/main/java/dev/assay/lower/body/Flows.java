package dev.assay.lower.body;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.read.Qual;
import dev.assay.core.Claim;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.typesystem.Implication;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** A value flowing to a place: Java's conversions, and the obligations of the place's type. */
public record Flows(Body body) {

  /**
   * Where a value goes, for messages.
   *
   * @param site the expression that gives the value
   * @param reported where a failure is shown
   * @param subject what the place's refinements call the value
   * @param notes explain the other names in them
   */
  public record Place(
      Key key,
      TreeSite site,
      TreeSite reported,
      String culprit,
      String owner,
      String subject,
      List<Supplier<String>> notes) {
    public Place(Key key, TreeSite site, String culprit, String owner, String subject) {
      this(key, site, site, culprit, owner, subject, List.of());
    }

    public Place(Key key, TreeSite site, String culprit, String owner) {
      this(key, site, culprit, owner, "");
    }

    public Place reportedAs(Key other, TreeSite at) {
      return new Place(other, site, at, culprit, owner, subject, notes);
    }

    public Place noting(Supplier<String> note) {
      List<Supplier<String>> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
      return new Place(key, site, reported, culprit, owner, subject, all);
    }

    Claim claim(String rule, Supplier<String> required, String lead) {
      return new Claim(key, reported, () -> new Claim.Wording(culprit, rule, required.get(), lead));
    }

    String ruleInside() {
      return "the refinement of what " + owner + " holds";
    }

    /** The text of a refinement, followed by what its names stand for. */
    public String explain(String required, String subjectIs) {
      String where =
          Stream.concat(Stream.of(subjectIs), notes.stream().map(Supplier::get))
              .filter(note -> !note.isEmpty())
              .collect(Collectors.joining(" and "));
      return where.isEmpty() ? required : required + ", where " + where;
    }

    public static Place variable(Key key, TreeSite site, Element variable) {
      String name = variable.getSimpleName().toString();
      return new Place(key, site, "this value", name, name);
    }
  }

  /** Converts a value for a place, and checks it against the place's type. */
  public Value assign(Value given, TypeMirror java, RefinedType target, Place place) {
    Value value = convert(given, java);
    checkInside(value, target, place);
    checkOwn(value, target, place);
    return stored(value, target);
  }

  /**
   * A constant that plainly breaks its place's type has been reported, and one that fits stands in.
   */
  public Value stored(Value value, RefinedType target) {
    if (!(value.term() instanceof Literal)
        || !Shapes.holds(Inferred.erase(target).refinements(), value.term()).equals(Terms.FALSE)) {
      return value;
    }
    Term fitting = body.code.choose(body.domain(value.java()));
    body.code.assume(Shapes.holds(target.refinements(), fitting));
    return Value.of(fitting, value.java());
  }

  /** Widens, narrows, boxes or unboxes. */
  public Value convert(Value value, TypeMirror target) {
    if (target.getKind() == TypeKind.VOID) {
      return value;
    } else if (target.getKind().isPrimitive()) {
      return Value.of(Terms.convert(primitive(value, target), body.domain(target)), target);
    } else if (value.isReference()) {
      keepClass(value, target);
      return value;
    }
    TypeMirror content = body.java.types().unboxed(target, value.java());
    Domain domain = body.domain(content);
    Variable box = body.code.choose(Domain.REFERENCE);
    Term held = Terms.apply(Symbol.value(domain), box);
    body.code.assume(
        Terms.and(Terms.nonNull(box), Terms.same(held, Terms.convert(value.term(), domain))));
    Value boxed =
        Value.of(
            box, body.types.boxedClass(body.types.getPrimitiveType(content.getKind())).asType());
    keepClass(boxed, target);
    return boxed;
  }

  /** Some contracts on a wider type, such as {@code Number}, depend on the class of the value. */
  public void keepClass(Value value, TypeMirror target) {
    TypeElement wider =
        Nodes.classOf(target instanceof TypeVariable ? body.java.types().erasure(target) : target);
    TypeElement own = Nodes.classOf(value.java());
    if (wider != null
        && own != null
        && !own.equals(wider)
        && body.contracts.marks(wider, Qual.KNOWN_SUBTYPES).stream()
            .anyMatch(note -> note.texts("value").contains(own.getQualifiedName().toString()))) {
      Term isOwnClass = Terms.apply(body.vocabulary.typeTest(value.java()), value.term());
      body.code.assume(Terms.or(Terms.isNull(value.term()), isOwnClass));
    }
  }

  /** The value itself or the content of its box, in its own primitive type. */
  public Term primitive(Value value, TypeMirror ifUnknown) {
    if (!value.isReference()) {
      return value.term();
    }
    body.code.dereference(value.term());
    Domain domain = body.domain(body.java.types().unboxed(value.java(), ifUnknown));
    return Terms.apply(Symbol.value(domain), value.term());
  }

  public void checkOwn(Value value, RefinedType target, Place place) {
    checkOwn(
        value,
        target,
        place,
        (refinement, rule) ->
            claim(refinement, place, rule, () -> required(refinement, value, place)));
  }

  /** The same, where the caller makes the claim from the refinement and the name of the rule. */
  public void checkOwn(
      Value value, RefinedType target, Place place, BiFunction<Refinement, String, Claim> claims) {
    for (Refinement refinement :
        body.subtyping.value(place.site(), value.java(), target.refinements())) {
      body.typeTests.relateTests(value, refinement.of(value.term()));

      Claim claim = claims.apply(refinement, "the refined type of " + place.owner());

      if (Quantifier.occursIn(refinement.condition())) {
        new ElementTypes(body).recall(value.term(), Inferred.erase(value.type()));
      }

      HalfSuppressions.check(
          body,
          refinement.condition(),
          term ->
              body.locals.nulls.read(
                  Traversal.substitute(term, Map.of(refinement.subject(), value.term()))),
          claim);
    }
  }

  /** A local that takes its type from a later use is at fault there, where the type is written. */
  private Claim claim(Refinement wanted, Place place, String rule, Supplier<String> required) {
    Place use = body.locals.demands.get(wanted.subject());
    if (use == null) {
      return place.claim(rule, required, wanted.message());
    }
    Supplier<String> given = () -> use.site().text() + " is given on line " + place.site().line();
    return use.claim(
        use.ruleInside(), () -> wanted.text() + " of what " + given.get(), wanted.message());
  }

  /** The key for an expression whose value is passed on by the choices around it. */
  public static Key keyAt(TreePath expression) {
    Tree parent = expression.getParentPath().getLeaf();
    return switch (parent.getKind()) {
      case PARENTHESIZED, CONDITIONAL_EXPRESSION -> keyAt(expression.getParentPath());
      case RETURN, LAMBDA_EXPRESSION -> Key.RETURN;
      case METHOD_INVOCATION, NEW_CLASS -> Key.ARGUMENT;
      default -> Key.ASSIGNMENT;
    };
  }

  private String required(Refinement refinement, Value value, Place place) {
    return Optional.of(place.site())
        .filter(site -> Requirement.hasText(site.tree()))
        .map(site -> new Requirement(body, site).with(refinement.subject(), site, value.term()))
        .flatMap(words -> words.of(refinement.condition(), refinement.text().contains("null")))
        .map(text -> place.explain(text, ""))
        .orElseGet(() -> asDeclared(refinement, place));
  }

  /** A refinement in its author's names, for where it cannot be put in the place's own. */
  public static String asDeclared(Refinement refinement, Place place) {
    Tree tree = place.site().tree();
    boolean hasText = tree instanceof ExpressionTree && !(tree instanceof MemberReferenceTree);
    String text = hasText ? place.site().text() : "";
    String subject = place.subject().isEmpty() ? "_" : place.subject();
    String subjectIs = text.isEmpty() || text.equals(subject) ? "" : subject + " is " + text;
    return place.explain(Wordings.naming(refinement.text(), subject), subjectIs);
  }

  public void checkInside(Value value, RefinedType target, Place place) {
    ElementTypes elements = new ElementTypes(body);
    boolean isNew =
        elements.canTake(place.site().tree(), value, target)
            && !(Nodes.bare(place.site().tree()) instanceof NewArrayTree);
    check(
        body.subtyping.inside(place.site(), value.type(), target, value.readOnlyDepth()),
        place,
        wanted -> isNew ? elements.allMeet(value, wanted) : Terms.FALSE);
  }

  /** Checks that a local array has got to its type, unless its first elements had it already. */
  void checkFilled(Value array, List<Refinement> initial, TreeSite use) {
    for (Refinement wanted : array.type().parts().get(0).refinements()) {
      Place demand = body.locals.demands.get(wanted.subject());
      Place place =
          new Place(
              keyAt(use.path()), use, "this array", demand != null ? demand.owner() : use.text());
      Variable any = body.code.choose(wanted.subject().domain());
      Term startedRight = Terms.implies(Shapes.holds(initial, any), wanted.of(any));
      body.code.check(
          Terms.or(startedRight, new ElementTypes(body).allMeet(array, wanted)),
          place.claim(
              place.ruleInside(), () -> wanted.text() + " of each value inside", wanted.message()));
    }
  }

  /** For a value that goes where the refinements inside it are no longer followed. */
  public void checkUnrefined(Value value, Key key, TreeSite site, String holder) {
    checkInside(
        value, RefinedType.plain(value.type().java()), new Place(key, site, "this value", holder));
  }

  /** Emits an obligation for each implication about what a value holds. */
  public void check(List<Implication> implications, Place place) {
    check(implications, place, unused -> Terms.FALSE);
  }

  /** The same, where it is enough that the present contents meet a refinement. */
  private void check(
      List<Implication> implications, Place place, Function<Refinement, Term> isMet) {
    for (Implication each : implications) {
      boolean isForWrites = each.role() == Implication.Role.WRITES;
      String rule = isForWrites ? "the refinement of its own contents" : place.ruleInside();
      String why =
          isForWrites
              ? " of whatever is written to it as " + place.owner()
              : " of each value inside";
      Refinement wanted = each.conclusion();
      demand(
          each,
          isForWrites ? Terms.FALSE : isMet.apply(wanted),
          claim(wanted, place, rule, () -> place.explain(wanted.text() + why, "")));
    }
  }

  private void demand(Implication implication, Term isMet, Claim claim) {
    if (implication.isProved()) {
      body.code.check(Terms.TRUE, claim);
      return;
    }
    body.code.aside(
        () -> {
          Variable any = new Variable("_", implication.conclusion().subject().domain());
          body.code.emit(new Statement.Choose(any, null));
          body.code.assume(Shapes.holds(implication.premises(), any));
          Refinement wanted = implication.conclusion();
          HalfSuppressions.check(
              body,
              wanted.condition(),
              term -> Terms.or(Traversal.substitute(term, Map.of(wanted.subject(), any)), isMet),
              claim);
        });
  }

  /** Takes as facts the refinements of the type that a value was read at. */
  public void assumeType(Term value, RefinedType type) {
    Term holds = Shapes.holds(body.shapes.bounded(type).refinements(), value);
    body.code.assume(holds);
    if (value.sort() == Sort.REFERENCE) {
      body.locals.nulls.note(value, holds);
    }
  }

  /** The program's variables on which the refinements inside a type depend. */
  public static Set<Variable> variablesInside(RefinedType type) {
    Set<Variable> found = new LinkedHashSet<>();
    for (RefinedType part : type.parts()) {
      for (Refinement refinement : part.refinements()) {
        Traversal.variables(refinement.condition()).stream()
            .filter(variable -> variable != refinement.subject())
            .forEach(found::add);
      }
      found.addAll(variablesInside(part));
    }
    return found;
  }

  /** Whether no write or call can change a term's value. */
  public static boolean isStable(Term term) {
    return !Traversal.any(
        term, part -> part instanceof Application read && Frame.isMutable(read.symbol()));
  }
}
