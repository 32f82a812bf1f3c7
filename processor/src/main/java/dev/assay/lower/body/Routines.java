package dev.assay.lower.body;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Signature;
import dev.assay.core.Routine;
import dev.assay.java.JavaProgram;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** Methods as the core program names them, and which of them get an inferred contract. */
public final class Routines {
  private final JavaProgram java;
  private final Contracts contracts;
  private final Map<ExecutableElement, Routine> routines = new HashMap<>();

  public Routines(JavaProgram java, Contracts contracts) {
    this.java = java;
    this.contracts = contracts;
  }

  /** Whether what a method returns is inferred for the callers in its own top-level class. */
  public boolean hasInferredResult(ExecutableElement method, Element caller) {
    Signature signature = contracts.signature(method);
    return method.getReturnType().getKind() != TypeKind.VOID
        && java.dispatch().ownBody(method, caller) != null
        && !Nodes.isLocal(Nodes.owner(method))
        && contracts.effects(method).isEmpty()
        && signature.ensures().isEmpty()
        && signature.result().type().refinements().isEmpty();
  }

  /** Whether its precondition is inferred: it has no contract, and all calls are in sight. */
  public boolean hasKnownCallers(ExecutableElement method) {
    if (!java.sources().isConfined(method)
        || Nodes.isLocal(Nodes.owner(method))
        || !contracts.overridden(method).isEmpty()
        || Records.accessedBy(method).isPresent() // Record patterns call accessors.
    ) {
      return false;
    }
    Signature signature = contracts.signature(method);
    return !signature.isTotal()
        && signature.requires().isEmpty()
        && signature.parameters().stream().noneMatch(slot -> slot.type().isRefined())
        && contracts.effects(method).isEmpty();
  }

  public Routine of(ExecutableElement method) {
    return routines.computeIfAbsent(
        method,
        unused -> {
          Vocabulary vocabulary = contracts.vocabulary();
          List<Variable> parameters = new ArrayList<>();
          if (!Nodes.isStatic(method) && !Nodes.isConstructor(method)) {
            parameters.add(Vocabulary.THIS);
          }
          method.getParameters().forEach(each -> parameters.add(vocabulary.local(each)));
          return new Routine(
              Members.name(method), parameters, vocabulary.domain(method.getReturnType()));
        });
  }
}
