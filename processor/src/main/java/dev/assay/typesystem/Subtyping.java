package dev.assay.typesystem;

import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.summary.usage.Writes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.Elements;

/** Reduces subtyping between the insides of two types to implications between refinements. */
public final class Subtyping {
  private final Shapes shapes;
  private final Elements elements;

  /**
   * That every value satisfying the premises satisfies the conclusion.
   *
   * @param isForWrites whether it is needed because the target could write to the source
   */
  public record Implication(
      List<Refinement> premises, Refinement conclusion, boolean isForWrites) {}

  public Subtyping(Shapes shapes, Elements elements) {
    this.shapes = shapes;
    this.elements = elements;
  }

  /**
   * What must hold for a value of one type to flow to the other, apart from their own refinements.
   *
   * @param free how many levels of the source nobody will write, so that they may be weakened
   */
  public List<Implication> inside(RefinedType source, RefinedType target, int free) {
    List<Implication> needed = new ArrayList<>();
    new Comparison(needed, false).inside(source, target, free);
    return needed;
  }

  /** What must hold for every value of one type to be one of the other. */
  public List<Implication> whole(RefinedType source, RefinedType target) {
    List<Implication> needed = new ArrayList<>();
    Comparison comparison = new Comparison(needed, false);
    comparison.refinements(Shapes.upper(source), target);
    if (target.hasRefinedParts() || !RefinedType.partsOf(target.java()).isEmpty()) {
      comparison.inside(Shapes.upper(source), target, 0);
    }
    return needed;
  }

  private final class Comparison {
    private final List<Implication> needed;
    private final boolean isForWrites;

    Comparison(List<Implication> needed, boolean isForWrites) {
      this.needed = needed;
      this.isForWrites = isForWrites;
    }

    void inside(RefinedType given, RefinedType wanted, int free) {
      if ((!shapes.carries(given) && !wanted.hasRefinedParts())
          || given.java().getKind() == TypeKind.NULL
          || (given.parts().equals(wanted.parts()) && given.java() == wanted.java())) {
        return;
      }
      RefinedType source = shapes.bounded(given);
      List<RefinedType> targets = Shapes.parts(wanted);
      TypeElement type = Nodes.classOf(wanted.java());
      if (targets.isEmpty()) {
        lose(source, wanted, free);
      } else if (type == null) {
        boolean isArray = source.java().getKind() == TypeKind.ARRAY;
        RefinedType element = isArray ? Shapes.parts(source).get(0) : top(targets.get(0));
        argument(element, targets.get(0), Variance.BOTH, free);
      } else {
        RefinedType viewed = shapes.asSuper(source, type);
        List<RefinedType> sources =
            Shapes.parts(viewed != null ? viewed : shapes.narrow(source, wanted.java()));
        targets = List.copyOf(shapes.arguments(wanted).values());
        for (int i = 0; i < targets.size(); i++) {
          RefinedType own = sources.size() == targets.size() ? sources.get(i) : top(targets.get(i));
          if (own.isRefined() || targets.get(i).isRefined() || shapes.carries(own)) {
            argument(own, targets.get(i), Variance.of(type, i, elements), free);
          }
        }
      }
    }

    /** From {@code Object} or a raw type, the container can be got back without its refinements. */
    private void lose(RefinedType source, RefinedType target, int free) {
      TypeElement type = Nodes.classOf(target.java());
      boolean isRaw = type != null && !type.getTypeParameters().isEmpty();
      RefinedType seen = isRaw && type != null ? shapes.asSuper(source, type) : source;
      boolean canReturn =
          isRaw
              || type == null
              || source.java().getKind() == TypeKind.ARRAY
              || Platform.isJdk(type);
      if (seen != null
          && seen.hasRefinedParts()
          && canReturn
          && !RefinedType.partsOf(seen.java()).isEmpty()) {
        inside(seen, RefinedType.plain(seen.java()), free);
      }
    }

    private void argument(RefinedType source, RefinedType target, Variance variance, int free) {
      if (Shapes.isSuperWildcard(target)) {
        if (free == 0 || variance == Variance.IN) {
          subtype(Shapes.lower(target), Shapes.lower(source), 0);
        }
        refinements(Shapes.upper(source), Shapes.upper(target));
      } else if (Shapes.isWildcard(target)
          || variance == Variance.OUT
          || (free > 0 && variance != Variance.IN)) {
        RefinedType wanted = Shapes.upper(target);
        // What comes out of "?" is an Object, from which only an unchecked cast leads back.
        boolean isOpaque = Shapes.isWildcard(target) && Shapes.parts(target).isEmpty();
        subtype(Shapes.upper(source), wanted, isOpaque ? Writes.NEVER : Math.max(0, free - 1));
      } else if (variance == Variance.IN) {
        subtype(target, Shapes.lower(source), 0);
      } else {
        subtype(Shapes.upper(source), target, 0);
        new Comparison(needed, true).refinements(target, Shapes.lower(source));
      }
    }

    private void subtype(RefinedType source, RefinedType target, int free) {
      refinements(source, target);
      inside(source, target, free);
    }

    private void refinements(RefinedType source, RefinedType target) {
      List<Refinement> premises = shapes.bounded(source).refinements();
      for (Refinement wanted : target.refinements()) {
        if (!Inferred.is(wanted) && premises.stream().noneMatch(p -> isSame(p, wanted))) {
          needed.add(new Implication(premises, wanted, isForWrites));
        }
      }
    }
  }

  private static boolean isSame(Refinement one, Refinement other) {
    return one.subject().sort() == other.subject().sort()
        && one.of(other.subject()).equals(other.condition());
  }

  private static RefinedType top(RefinedType like) {
    return Shapes.plain(Shapes.lower(like).java());
  }
}
