package dev.assay.lower.body;

import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The types of local collections whose contents are inferred. A type argument is refined by {@code
 * holds(xs, _)}, which says that a value is put in at some time. Inference finds what that implies.
 */
public record ContentTypes(Body body) {
  /** In one body. Each adds a Horn variable to every later path. */
  private static final int MOST_COLLECTIONS = 32;

  /** Whether there can be lasting facts about the values at some position of the type. */
  public boolean isWorthInferring(TypeMirror collection) {
    return body.locals.collections.size() < MOST_COLLECTIONS
        && RefinedType.partsOf(collection).stream().anyMatch(this::hasLastingFacts);
  }

  /** While an object is constructed, its final fields may still change. */
  private boolean hasLastingFacts(TypeMirror content) {
    TypeElement type = content.getKind() == TypeKind.DECLARED ? Nodes.classOf(content) : null;
    return content.getKind() == TypeKind.ARRAY
        || (type != null
            && (Nodes.isString(content)
                || body.vocabulary.valueDomain(content).isPresent()
                || (!Platform.isJdk(type) && isOutsideConstruction())));
  }

  private boolean isOutsideConstruction() {
    return body.owner.getKind() == ElementKind.METHOD;
  }

  /** Starts the inference for a collection that has just been made, and gives its type. */
  public RefinedType begin(Variable collection, RefinedType plain) {
    List<RefinedType> parts = new ArrayList<>();
    for (RefinedType part : Shapes.parts(plain)) {
      if (!hasLastingFacts(part.java())) {
        parts.add(part);
        continue;
      }
      Symbol holds =
          Symbol.of(
              "(holds " + parts.size() + ")",
              "holds",
              Domain.BOOLEAN,
              Symbol.Notation.STATIC_METHOD,
              Symbol.Storage.NONE);
      body.code.emit(new Statement.Collect(holds, collection));
      Refinement isHeld =
          Inferred.of(
              Domain.REFERENCE,
              value -> Terms.or(Terms.isNull(value), Terms.apply(holds, collection, value)));
      parts.add(part.withRefinements(List.of(isHeld)));
    }
    body.locals.collections.add(collection);
    return new RefinedType(plain.java(), plain.refinements(), parts);
  }

  /** Puts a value at a position of such a type. */
  public void put(RefinedType position, Term value) {
    for (Term part : Terms.disjuncts(Shapes.holds(position.refinements(), value))) {
      if (part instanceof Application holds) {
        body.code.emit(new Statement.Put(holds));
      }
    }
  }

  /** Puts there any value that has these refinements. */
  public void putAny(RefinedType position, List<Refinement> known) {
    body.code.aside(
        () -> {
          Variable any = body.code.choose(Domain.REFERENCE);
          body.code.assume(Shapes.holds(known, any));
          put(position, any);
        });
  }
}
