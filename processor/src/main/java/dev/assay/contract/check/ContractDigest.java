package dev.assay.contract.check;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.contract.stored.Codec;
import dev.assay.java.ClassHierarchy;
import dev.assay.java.Dispatch;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * What a member promises, in words. Nothing reads it back. It is stored so that a changed promise
 * outdates the summaries of the classes that relied on it.
 */
record ContractDigest(Contracts contracts) {
  void declare() {
    contracts.summaries().declare("contract", Codec.listOf(Codec.TEXT), this::of);
  }

  private Optional<List<String>> of(Element member) {
    List<String> words = new ArrayList<>();
    if (member instanceof ExecutableElement method) {
      addMethod(method, words);
    } else if (member instanceof VariableElement field) {
      addIf(Nodes.isFinal(field), "final", words);
      addType("value", contracts.fieldType(field), words);
    } else if (member instanceof TypeElement type) {
      addIf(Nodes.isFinal(type), "final", words);
      ClassHierarchy.permitted(type).forEach(each -> words.add(JavaTypes.binaryName(each)));
      addClauses("invariant", contracts.invariants(type), words);
    }
    return Optional.of(words).filter(all -> !all.isEmpty() && !Nodes.isPrivate(member));
  }

  private void addMethod(ExecutableElement method, List<String> words) {
    Signature signature = contracts.signature(method);
    addIf(Dispatch.isOverridable(method), "overridable", words);
    addIf(signature.isTotal(), "total", words);
    for (int i = 0; i < signature.parameters().size(); i++) {
      addType("#" + i, signature.parameters().get(i).type(), words);
    }
    addType("result", signature.result().type(), words);
    addClauses("requires", signature.requires(), words);
    addClauses("ensures", signature.ensures(), words);
    contracts
        .effects(method)
        .ifPresent(bound -> words.add("effects " + bound.effects().stream().sorted().toList()));
  }

  private static void addType(String position, RefinedType type, List<String> words) {
    type.refinements().forEach(each -> words.add(position + " " + each.text()));
    for (int i = 0; i < type.parts().size(); i++) {
      addType(position + "." + i, type.parts().get(i), words);
    }
  }

  private static void addClauses(String kind, List<Clause> clauses, List<String> words) {
    clauses.forEach(each -> words.add(kind + " " + each.text()));
  }

  private static void addIf(boolean holds, String word, List<String> words) {
    if (holds) {
      words.add(word);
    }
  }
}
