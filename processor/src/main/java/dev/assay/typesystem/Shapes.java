package dev.assay.typesystem;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** The structure of refined types. A type with no parts listed has no refinement inside it. */
public final class Shapes {
  /** A type of which nothing is known. */
  public static final RefinedType TOP = plain(com.sun.tools.javac.code.Type.noType);

  private final Contracts contracts;
  private final JavaTypes types;
  private final Map<TypeElement, Boolean> refinedAncestry = new HashMap<>();

  public Shapes(Contracts contracts, JavaTypes types) {
    this.contracts = contracts;
    this.types = types;
  }

  /** Whether nothing can be put into a container of this type. */
  public boolean isReadOnly(TypeMirror type) {
    return contracts.containers().isReadOnly(type);
  }

  public static RefinedType plain(TypeMirror java) {
    return new RefinedType(java, List.of(), List.of());
  }

  /** An array or a container whose only refinements are those of its elements. */
  public static RefinedType containing(TypeMirror java, RefinedType element) {
    return new RefinedType(java, List.of(), List.of(element));
  }

  public static List<RefinedType> parts(RefinedType type) {
    return type.parts().isEmpty()
        ? RefinedType.partsOf(type.java()).stream().map(Shapes::plain).toList()
        : type.parts();
  }

  public static Term holds(List<Refinement> refinements, Term value) {
    return Terms.and(refinements.stream().map(refinement -> refinement.of(value)).toList());
  }

  public static RefinedType adding(RefinedType type, List<Refinement> more) {
    Set<Refinement> all = new LinkedHashSet<>(type.refinements());
    return all.addAll(more) ? type.withRefinements(List.copyOf(all)) : type;
  }

  public static boolean isWildcard(RefinedType type) {
    return type.java().getKind() == TypeKind.WILDCARD;
  }

  public static boolean isSuperWildcard(RefinedType type) {
    return type.java() instanceof WildcardType wildcard && wildcard.getSuperBound() != null;
  }

  /** What is known of a value read at this position. */
  public static RefinedType upper(RefinedType type) {
    if (!isWildcard(type)) {
      return type;
    }
    List<RefinedType> bound = parts(type);
    return bound.isEmpty() || isSuperWildcard(type)
        ? new RefinedType(TOP.java(), type.refinements(), List.of())
        : adding(bound.get(0), type.refinements());
  }

  /** What is enough for a value written at this position. */
  public static RefinedType lower(RefinedType type) {
    return isSuperWildcard(type) ? adding(parts(type).get(0), type.refinements()) : upper(type);
  }

  /** The type without its refinements from one level to another; 0 is the type's own. */
  public static RefinedType eraseLevels(RefinedType type, int from, int to) {
    if (!type.isRefined() || to < 0) {
      return type;
    }
    int step = isWildcard(type) ? 0 : 1;
    return new RefinedType(
        type.java(),
        from <= 0 ? List.of() : type.refinements(),
        type.parts().stream().map(part -> eraseLevels(part, from - step, to - step)).toList());
  }

  /** What a writer must respect: the written refinements, but for the read-only levels inside. */
  public static RefinedType binding(RefinedType type, int readOnlyDepth) {
    return Inferred.erase(eraseLevels(type, 1, readOnlyDepth));
  }

  /** Whether the type has refinements inside it, its own or its class's. */
  public boolean carries(RefinedType type) {
    if (type.hasRefinedParts()) {
      return true;
    }
    TypeParameterElement variable = TypeVariables.declaration(type.java());
    if (variable != null) {
      return contracts.bound(variable).hasRefinedParts();
    }
    TypeElement element = Nodes.classOf(type.java());
    return element != null && hasRefinedAncestry(element);
  }

  private boolean hasRefinedAncestry(TypeElement type) {
    Boolean known = refinedAncestry.get(type);
    if (known == null) {
      refinedAncestry.put(type, false);
      known =
          !Platform.isJdk(type)
              && (type.getTypeParameters().stream().anyMatch(p -> contracts.bound(p).isRefined())
                  || contracts.supertypes(type).stream().anyMatch(this::carries));
      refinedAncestry.put(type, known);
    }
    return known;
  }

  /** The type with what the bound of a type variable adds to it. */
  public RefinedType bounded(RefinedType type) {
    TypeParameterElement variable = TypeVariables.declaration(type.java());
    if (variable == null) {
      return type;
    }
    RefinedType bound = contracts.bound(variable);
    return bound.java().getKind() == TypeKind.TYPEVAR || bound.isRefined()
        ? adding(bounded(bound), type.refinements())
        : type;
  }

  /** The type as an instance of one of its supertypes; null if it is none. */
  public @Nullable RefinedType asSuper(RefinedType subtype, TypeElement target) {
    RefinedType type = bounded(upper(subtype));
    TypeElement element = Nodes.classOf(type.java());
    if (element == null || !types.isSubclass(element, target)) {
      return null;
    }
    Map<Element, RefinedType> arguments = arguments(type);
    if (element.equals(target)) {
      return arguments.isEmpty()
          ? type
          : new RefinedType(type.java(), type.refinements(), List.copyOf(arguments.values()));
    }
    RefinedType found = null;
    for (RefinedType supertype : contracts.supertypes(element)) {
      TypeElement next = Nodes.classOf(supertype.java());
      if (next != null
          && types.isSubclass(next, target)
          && (found == null || !found.hasRefinedParts())) {
        Map<Element, RefinedType> passed = new HashMap<>(arguments);
        // What is inferred may be weakened, which is sound only where it stands once.
        passed.replaceAll(
            (v, part) ->
                TypeVariables.count(v, supertype.java()) > 1 ? Inferred.erase(part) : part);
        found = asSuper(substitute(supertype, passed), target);
      }
    }
    return found;
  }

  /** A class type's arguments by type variable, each with the refinements of its bound. */
  public Map<Element, RefinedType> arguments(RefinedType type) {
    Map<Element, RefinedType> arguments = new LinkedHashMap<>();
    TypeElement element = Nodes.classOf(type.java());
    List<RefinedType> parts = parts(type);
    if (element != null && parts.size() == element.getTypeParameters().size()) {
      for (int i = 0; i < parts.size(); i++) {
        TypeParameterElement variable = element.getTypeParameters().get(i);
        List<Refinement> bound =
            hasRefinedAncestry(element) ? contracts.bound(variable).refinements() : List.of();
        arguments.put(variable, adding(parts.get(i), bound));
      }
    }
    return arguments;
  }

  /** A subtype of a refined type, with the arguments that it must then have. */
  public RefinedType narrow(RefinedType type, TypeMirror subtype) {
    TypeElement element = Nodes.classOf(subtype);
    TypeElement known = Nodes.classOf(type.java());
    if (!carries(type)) {
      return plain(subtype);
    } else if (element == null || known == null || types.isSubclass(known, element)) {
      return type.withRefinements(List.of());
    }
    RefinedType generic = asSuper(plain(element.asType()), known);
    Map<Element, RefinedType> arguments = new HashMap<>();
    List<RefinedType> given = parts(type);
    List<RefinedType> positions = generic == null ? List.of() : parts(generic);
    for (int i = 0; i < positions.size() && i < given.size(); i++) {
      arguments.put(TypeVariables.declaration(positions.get(i).java()), given.get(i));
    }
    return substitute(plain(element.asType()), arguments);
  }

  /** The type with type variables replaced. */
  public static RefinedType substitute(RefinedType type, Map<Element, RefinedType> arguments) {
    if (arguments.isEmpty()) {
      return type;
    }
    TypeParameterElement variable = TypeVariables.declaration(type.java());
    if (variable != null) {
      RefinedType argument = arguments.get(variable);
      return argument == null ? type : adding(argument, type.refinements());
    }
    List<RefinedType> parts = new ArrayList<>();
    for (RefinedType part : parts(type)) {
      RefinedType replaced = substitute(part, arguments);
      boolean flattens = isWildcard(type) || type.java().getKind() == TypeKind.ARRAY;
      parts.add(!flattens ? replaced : isSuperWildcard(type) ? lower(replaced) : upper(replaced));
    }
    return new RefinedType(type.java(), type.refinements(), parts);
  }

  /** The arguments of a type as an instance of one of its supertypes; none if it is no instance. */
  public Map<Element, RefinedType> argumentsAs(RefinedType type, TypeElement target) {
    RefinedType viewed = asSuper(type, target);
    return viewed == null ? Map.of() : arguments(viewed);
  }

  /** The same, but none unless a refinement is inside the type. */
  public Map<Element, RefinedType> carriedArguments(RefinedType type, TypeElement target) {
    return carries(type) ? argumentsAs(type, target) : Map.of();
  }
}
