package dev.assay.lower;

import com.sun.source.tree.ExpressionTree;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.core.ClassRules;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.summary.usage.TypeVariables;
import dev.assay.summary.usage.Writes;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A field of an object or a class. */
final class FieldPlace implements LValues.Place {
  private final Body body;
  private final VariableElement field;
  private final @Nullable Value receiver;
  private final TreeSite site;
  private final TypeMirror java;
  private final Term place;
  private final RefinedType declared;
  private final Map<Element, RefinedType> arguments;

  FieldPlace(Body body, VariableElement field, @Nullable Value receiver, TreeSite site) {
    this.body = body;
    this.field = field;
    this.receiver = receiver;
    this.site = site;
    this.java = site.tree() instanceof ExpressionTree ? Nodes.type(site.tree()) : field.asType();
    Lowering world = body.world;
    Term object = receiver == null ? null : receiver.term();
    boolean isLength =
        receiver != null && body.world.members.erasure(receiver.java()).getKind() == TypeKind.ARRAY;
    this.place =
        (receiver != null && isLength)
            ? Terms.arrayLength(receiver.term())
            : world.vocabulary.read(field, object);
    this.declared = isLength ? Shapes.plain(java) : world.contracts.fieldType(field);
    RefinedType viewed =
        receiver != null && !isLength && world.shapes.carries(receiver.type())
            ? world.shapes.asSuper(receiver.type(), Nodes.owner(field))
            : null;
    this.arguments = viewed == null ? Map.of() : world.shapes.arguments(viewed);
  }

  /** A refinement that names other fields is an invariant, which a single write may break. */
  @Override
  public RefinedType type() {
    List<Refinement> own =
        declared.refinements().stream()
            .filter(r -> !ClassInvariants.isInvariant(field, r))
            .toList();
    return Shapes.lower(instantiated(declared.withRefinements(own)));
  }

  private RefinedType instantiated(RefinedType type) {
    return Shapes.substitute(
        receiver == null ? type : type.substitute(Map.of(Vocabulary.THIS, receiver.term())),
        arguments);
  }

  @Override
  public Value read() {
    dereference();
    if (body.initialisation != null
        && place instanceof Application read
        && (receiver == null || receiver.term() == body.self)) {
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
    Value.Holder holder =
        new Value.Holder(receiver == null ? ClassRules.STATICS : receiver.term(), field);
    RefinedType table = declared.hasRefinedParts() ? null : body.world.tables.contents(field);
    if (table != null) {
      return new Value(term, java, table, Writes.NEVER, holder);
    }
    boolean isReliable = type.hasRefinedParts() && !isTooEarly();
    int free =
        receiver != null && TypeVariables.declaration(field.asType()) != null
            ? Math.max(0, receiver.free() - 1)
            : 0;
    RefinedType inside = free > 0 ? type : Inferred.erase(type);
    return new Value(
        term,
        java,
        isReliable ? inside.withRefinements(List.of()) : Shapes.plain(java),
        free,
        holder);
  }

  @Override
  public Value write(Value given, TreeSite source) {
    RefinedType type = type();
    Flows.Place target = Flows.Place.variable(Key.ASSIGNMENT, source, field);
    Value value = body.flows.convert(given, java);
    dereference();
    Initialisation initialisation = body.initialisation;
    if (initialisation != null && isTooEarly()) {
      initialisation.atEnd(() -> body.flows.checkInside(value, type, target));
    } else {
      body.flows.checkInside(value, type, target);
    }
    body.flows.checkOwn(value, type, target);
    if (place instanceof Application written) {
      body.code.emit(new Statement.Write(written, body.flows.stored(value, type).term()));
      body.locals
          .nulls
          .readings(value.term())
          .forEach((measure, reading) -> body.code.emit(new Statement.ReadAs(measure, reading)));
      new Frames(body).afterWriteTo(Nodes.owner(field));
      new Exposure(body).afterStoring(value, source);
    }
    if (initialisation != null) {
      initialisation.assigned(field);
    }
    return Value.of(value.term(), java, type, 0);
  }

  /** Whether what the field holds is described by a final field that has no value yet. */
  private boolean isTooEarly() {
    return body.initialisation != null
        && declared.hasRefinedParts()
        && (receiver == null || receiver.term() == body.self)
        && body.initialisation.awaits(declared);
  }

  private void dereference() {
    if (!(place instanceof Literal)) {
      new Frames(body).beforeUsing(field, site.path().getCompilationUnit());
    }
    if (receiver != null && receiver.term() != body.self) {
      body.code.survive(Terms.nonNull(receiver.term()));
    }
  }
}
