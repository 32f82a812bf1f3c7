package dev.assay.checker;

import dev.assay.contract.check.Contracts;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.verify.infer.Measured;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The numbers by which a value of each type is described. */
record ValueMeasures(JavaProgram java, Contracts contracts) {
  /** For a number, an array, a string or another immutable value, whose measures never change. */
  Optional<Measured> lasting(Term value, TypeMirror type) {
    TypeElement named = Nodes.classOf(type);
    Domain content = contracts.vocabulary().valueDomain(type).orElse(null);
    if (type.getKind() == TypeKind.BOOLEAN || content == Domain.BOOLEAN) {
      return Optional.empty();
    } else if (value.sort() != Sort.REFERENCE) {
      return by(value, value);
    } else if (type.getKind() == TypeKind.ARRAY) {
      return by(value, Terms.arrayLength(value));
    } else if (Nodes.isString(type)) {
      return by(value, Terms.make(Op.TEXT_LENGTH, Terms.text(value)));
    } else if (content != null) {
      return by(value, Terms.apply(Symbol.value(content), value));
    }
    return named == null || !contracts.isImmutable(named)
        ? Optional.empty()
        : Optional.of(new Measured(value, List.of(), symbol -> isMemberOf(symbol, named)));
  }

  private boolean isMemberOf(Symbol symbol, TypeElement type) {
    return symbol.notation() != Symbol.Notation.STATIC_METHOD
        && contracts
            .vocabulary()
            .element(symbol)
            .filter(each -> each.equals(type) || type.equals(each.getEnclosingElement()))
            .isPresent();
  }

  /** The present size of a collection or a map. */
  Optional<Application> size(Term value, TypeMirror type) {
    return java.types()
        .erasedClass(type)
        .filter(
            named ->
                java.types().isSubclass(named, "java.util.Collection")
                    || java.types().isSubclass(named, "java.util.Map"))
        .flatMap(named -> java.members().withoutParameters(type, "size"))
        .map(size -> contracts.vocabulary().call(size, List.of(value)))
        .filter(Application.class::isInstance)
        .map(Application.class::cast);
  }

  static Optional<Measured> by(Term value, Term measure) {
    return Optional.of(new Measured(value, List.of(measure), symbol -> false));
  }
}
