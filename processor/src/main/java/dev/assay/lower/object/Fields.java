package dev.assay.lower.object;

import com.sun.source.tree.ExpressionTree;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.TypeVariables;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Construction;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.LValue;
import dev.assay.lower.body.Value;
import dev.assay.summary.alias.Writes;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads and writes of fields. */
public record Fields(Body body, Packing packing, ConstantTables tables) {
  public static List<VariableElement> declaredIn(TypeElement type, boolean isStatic) {
    return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
        .filter(field -> Nodes.isStatic(field) == isStatic)
        .toList();
  }

  /** The receiver is null for a static field. */
  public LValue of(VariableElement field, @Nullable Value receiver, TreeSite site) {
    return new Field(field, receiver, site);
  }

  /** This may be the first use of a member's class, which then runs its static initialisers. */
  public void initialiseClassOf(Element member, TreeSite site) {
    packing.beforeUsing(member, site);
    TypeElement type = Nodes.owner(member);
    if ((Nodes.isStatic(member) || Nodes.isConstructor(member)) && !type.equals(body.type)) {
      packing.runInitialisers(packing.effects().initialisation(type, site.path()), site);
    }
  }

  private final class Field implements LValue {
    private final VariableElement field;
    private final @Nullable Value receiver;
    private final TreeSite site;
    private final TypeMirror java;
    private final Term place;
    private final RefinedType declared;
    private final Map<Element, RefinedType> arguments;

    Field(VariableElement field, @Nullable Value receiver, TreeSite site) {
      this.field = field;
      this.receiver = receiver;
      this.site = site;
      this.java = site.tree() instanceof ExpressionTree ? Nodes.type(site.tree()) : field.asType();

      boolean isLength =
          receiver != null
              && body.java.types().erasure(receiver.java()).getKind() == TypeKind.ARRAY;
      this.place =
          (receiver != null && isLength)
              ? Terms.arrayLength(receiver.term())
              : body.vocabulary.read(field, receiver == null ? null : receiver.term());
      this.declared = isLength ? Shapes.plain(java) : body.contracts.fieldType(field);
      RefinedType owner = receiver == null || isLength ? Shapes.TOP : receiver.type();
      this.arguments = body.shapes.carriedArguments(owner, Nodes.owner(field));
    }

    /** A refinement that names other fields is an invariant, which a single write may break. */
    @Override
    public RefinedType type() {
      List<Refinement> own =
          Stream.concat(
                  declared.refinements().stream()
                      .filter(r -> !ClassInvariants.isInvariant(field, r)),
                  body.contracts.demandOn(field).stream())
              .toList();
      return Shapes.lower(instantiated(declared.withRefinements(own)));
    }

    private RefinedType instantiated(RefinedType type) {
      return Shapes.substitute(
          receiver == null ? type : type.substitute(Map.of(Vocabulary.THIS, receiver.term())),
          arguments);
    }

    // [Field]  e : C<A>,  C<X> declares T f  ==>  e.f : T[A/X, e/this]
    // The outermost refinement of T comes as an axiom (ClassTheory) or as an invariant.
    @Override
    public Value read() {
      dereference();
      if (body.construction != null && place instanceof Application read && isOwn()) {
        body.code.emit(Statement.Pack.atRead(site, read.symbol()));
      }
      Term term = body.code.let(place);
      if (term instanceof Literal) {
        return Value.of(term, java);
      }
      RefinedType type = Shapes.upper(instantiated(declared.withRefinements(List.of())));
      if (type.isRefined() || TypeVariables.declaration(type.java()) != null) {
        body.code.when(Terms.nonNull(term), () -> body.flows.assumeType(term, type));
      }
      if (!declared.refinements().isEmpty() && term.sort() == Sort.REFERENCE) {
        body.locals.nulls.note(term, Shapes.holds(instantiated(declared).refinements(), term));
      }

      RefinedType table = declared.hasRefinedParts() ? null : tables.contents(field);
      if (table != null) {
        return new Value(term, java, table, Writes.NEVER);
      }
      boolean isReliable = type.hasRefinedParts() && !isTooEarly();
      int depth =
          receiver != null && TypeVariables.declaration(field.asType()) != null
              ? receiver.innerDepth()
              : 0;
      RefinedType inside = depth > 0 ? type : Inferred.erase(type);
      RefinedType known = isReliable ? inside.withRefinements(List.of()) : Shapes.plain(java);
      return new Value(term, java, known, depth);
    }

    // [Field-Write]  e : C<A>,  C<X> declares T f,  e' : S,  S <: T[A/X, e/this]  ==>  e.f = e' ok
    @Override
    public Value write(Value given, TreeSite source) {
      RefinedType type = type();
      Flows.Place target = Flows.Place.variable(Key.ASSIGNMENT, source, field);
      Value value = body.flows.convert(given, java);
      dereference();
      if (body.contracts.isFinal(field) && !body.sharesTopLevel(field)) {
        body.code.refuse(
            Key.ASSIGNMENT,
            site,
            "this assignment",
            "the indices that are declared for " + field.getSimpleName(),
            "that only its own class sets it, and only once");
        return value;
      }
      Construction construction = body.construction;
      if (construction != null && isTooEarly()) {
        construction.atEnd(exit -> body.flows.checkInside(value, type, target));
      } else {
        body.flows.checkInside(value, type, target);
      }
      body.flows.checkOwn(value, type, target);
      if (place instanceof Application written) {
        body.code.write(written, body.flows.stored(value, type).term());
        body.locals
            .nulls
            .readings(value.term())
            .forEach((measure, reading) -> body.code.emit(new Statement.ReadAs(measure, reading)));
        new Frames(body)
            .afterWriteTo(Nodes.owner(field), packing.effects().observersOf(written.symbol()));
        packing.afterStoring(value, source);
      }
      if (construction != null) {
        construction.assigned(body.vocabulary.field(field));
      }
      return Value.of(value.term(), java, type, 0);
    }

    /** Whether what the field holds is described by a final field that has no value yet. */
    private boolean isTooEarly() {
      return body.construction != null
          && declared.hasRefinedParts()
          && isOwn()
          && body.construction.awaits(declared);
    }

    private boolean isOwn() {
      return receiver == null || receiver.term() == body.self;
    }

    private void dereference() {
      if (field.getConstantValue() == null) {
        initialiseClassOf(field, site);
      }
      if (receiver != null && receiver.term() != body.self) {
        body.code.dereference(receiver.term());
      }
    }
  }
}
