package dev.assay.contract.check;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.contract.model.Signature.Slot;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;

/** Adds to a method's own contract what it inherits from the methods that it overrides. */
final class Inheritance {
  private final DeclarationContext program;
  private final Function<ExecutableElement, Signature> declared;
  private final DeclaredTypes types;
  private final TypeMerger merger;
  private final boolean includesStubs;
  private final Map<ExecutableElement, Signature> known = new HashMap<>();
  private final Map<TypeElement, Map<Element, RefinedType>> arguments = new HashMap<>();

  Inheritance(
      DeclarationContext program,
      Function<ExecutableElement, Signature> declared,
      DeclaredTypes types,
      boolean includesStubs) {
    this.program = program;
    this.declared = declared;
    this.types = types;
    this.merger = new TypeMerger(program);
    this.includesStubs = includesStubs;
  }

  Signature of(ExecutableElement method) {
    Signature signature = known.get(method);
    if (signature == null) {
      Signature own = declared.apply(method);
      signature = own.isLibrary() && !includesStubs ? blank(own) : own;
      for (ExecutableElement overridden : program.members().directlyOverridden(method)) {
        signature = inherit(signature, of(overridden));
      }
      known.put(method, signature);
    }
    return signature;
  }

  private Signature inherit(Signature own, Signature parent) {
    Map<Element, RefinedType> typeArguments = typeArguments(Nodes.owner(own.method()));
    if (parent.isBlank() && typeArguments.isEmpty()) {
      return own;
    }
    List<Variable> implicits = new ArrayList<>(own.implicits());
    Map<Term, Term> renaming = renaming(own, parent, implicits);
    boolean hasRefinedArguments = false;
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i <= own.parameters().size(); i++) {
      boolean isResult = i == own.parameters().size();
      Slot mine = isResult ? own.result() : own.parameters().get(i);
      RefinedType written = (isResult ? parent.result() : parent.parameters().get(i)).type();
      RefinedType theirs = merger.instantiate(written, typeArguments).substitute(renaming);
      hasRefinedArguments |=
          merger.instantiate(RefinedType.plain(written.java()), typeArguments).isRefined();
      slots.add(
          new Slot(
              mine.variable(),
              isResult ? merger.conjoin(mine.type(), theirs) : merger.fill(mine.type(), theirs)));
    }
    if (parent.isBlank() && !hasRefinedArguments) {
      return own;
    }
    Map<Term, Clause> ensures = new LinkedHashMap<>();
    own.ensures().forEach(clause -> ensures.putIfAbsent(clause.condition(), clause));
    renamed(parent.ensures(), renaming)
        .forEach(clause -> ensures.putIfAbsent(clause.condition(), clause));
    return new Signature(
        own.method(),
        slots.subList(0, slots.size() - 1),
        slots.get(slots.size() - 1),
        implicits,
        own.requires().isEmpty() ? renamed(parent.requires(), renaming) : own.requires(),
        List.copyOf(ensures.values()),
        parent.isLibrary() && !hasRefinedArguments && (own.isLibrary() || own.isBlank()),
        own.isTotal() || (parent.isTotal() && !restatesEffects(own.method())),
        own.decreases());
  }

  /** A JDK stub that lists its own effects also says for itself whether the method is total. */
  private boolean restatesEffects(ExecutableElement method) {
    Declaration declaration = program.declarations().of(method);
    return declaration.isStub() && declaration.has(Qual.EFFECTS) && Platform.isJdk(method);
  }

  /** From the parent's variables to the method's own, which gain the implicit indices they lack. */
  private static Map<Term, Term> renaming(
      Signature own, Signature parent, List<Variable> implicits) {
    Map<Term, Term> renaming = new HashMap<>();
    renaming.put(parent.result().variable(), own.result().variable());
    for (int i = 0; i < own.parameters().size(); i++) {
      renaming.put(parent.parameters().get(i).variable(), own.parameters().get(i).variable());
    }
    for (Variable index : parent.implicits()) {
      implicits.stream()
          .filter(mine -> mine.name().equals(index.name()))
          .findFirst()
          .ifPresentOrElse(mine -> renaming.put(index, mine), () -> implicits.add(index));
    }
    return renaming;
  }

  private static List<Clause> renamed(List<Clause> clauses, Map<Term, Term> renaming) {
    return clauses.stream().map(clause -> clause.substitute(renaming)).toList();
  }

  /** The refined types that a class gives its supertypes' type parameters. */
  private Map<Element, RefinedType> typeArguments(TypeElement type) {
    Map<Element, RefinedType> refined = arguments.get(type);
    if (refined == null) {
      refined = new HashMap<>();
      if (program.types().ancestors(type).stream()
          .anyMatch(
              ancestor -> types.supertypes(ancestor).stream().anyMatch(RefinedType::isRefined))) {
        for (TypeElement ancestor : program.types().ancestors(type)) {
          for (RefinedType supertype : types.supertypes(ancestor)) {
            bind(supertype, refined);
          }
        }
      }
      arguments.put(type, refined);
    }
    return refined;
  }

  private void bind(RefinedType supertype, Map<Element, RefinedType> bindings) {
    var parameters =
        ((TypeElement) ((DeclaredType) supertype.java()).asElement()).getTypeParameters();
    for (int i = 0; i < supertype.parts().size(); i++) {
      bindings.merge(
          parameters.get(i),
          merger.instantiate(supertype.parts().get(i), bindings),
          merger::conjoin);
    }
  }

  private static Signature blank(Signature signature) {
    Signature plain = signature.withTypes(slot -> RefinedType.plain(slot.type().java()));
    return new Signature(
        plain.method(),
        plain.parameters(),
        plain.result(),
        List.of(),
        List.of(),
        List.of(),
        false,
        false,
        List.of());
  }
}
