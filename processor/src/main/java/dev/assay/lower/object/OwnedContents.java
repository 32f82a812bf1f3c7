package dev.assay.lower.object;

import dev.assay.contract.check.Vocabulary;
import dev.assay.core.Claim;
import dev.assay.core.ClassRules;
import dev.assay.core.Statement;
import dev.assay.core.SymbolSet;
import dev.assay.finding.Key;
import dev.assay.java.DisplayNames;
import dev.assay.java.JavaTypes;
import dev.assay.java.Platform;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.summary.usage.Mentions;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * An invariant may speak of the contents of an array or a collection that its object owns. A change
 * to those is then like a write to a field.
 */
public record OwnedContents(Body body, ClassInvariants invariants) {
  /** Lets the invariants be broken, if a call or a store changes what they read. */
  public void unpackBefore(TreeSite site) {
    if (!changedAt(site).isEmpty()) {
      body.code.emit(new Statement.Unpack(body.self, rules()));
    }
  }

  /**
   * Unknown code that runs during a change can see the object, so the change must keep the
   * invariants by itself.
   *
   * @param promised the call's postconditions
   */
  public void checkKeptBy(TreeSite call, ExecutableElement mutator, Term receiver, Term promised) {
    List<VariableElement> fields = changedAt(call);
    if (fields.isEmpty()) {
      return;
    }
    Statement alone =
        body.code.capture(
            () -> {
              unpackBefore(call);
              List<Term> change =
                  body.code.fixOldValues(
                      body.contracts.ownChange(mutator), Map.of(Vocabulary.THIS, receiver));
              body.code.havoc(SymbolSet.Part.CONTENTS, receiver);
              fields.forEach(
                  field ->
                      body.code.havoc(
                          SymbolSet.Part.CONTENTS,
                          body.code.let(body.vocabulary.read(field, body.self))));
              body.code.assume(Terms.and(promised, Terms.and(change)));
              String culprit =
                  "this change to "
                      + fields.get(0).getSimpleName()
                      + ", during which other code may run,";
              body.code.emit(new Statement.Pack(call, culprit, false, false, null));
            });
    body.code.emit(new Statement.Aside(alone));
  }

  /**
   * A clone shares what the original owns. An owner in source is refused for that itself, but one
   * in a class file did not know of this subclass.
   */
  void checkCloneable(TreeSite declaration) {
    JavaTypes types = body.java.types();
    if (!types.isSubclass(body.type, "java.lang.Cloneable")) {
      return;
    }
    for (TypeElement ancestor : types.ancestors(body.type)) {
      if (Platform.isJdk(ancestor)
          || body.sources.hasSource(ancestor)
          || types.isSubclass(ancestor, "java.lang.Cloneable")) {
        continue;
      }
      for (ClassRules.Rule rule : invariants.rules(ancestor, false, body.type).invariants()) {
        if (Mentions.symbols(List.of(rule.condition())).stream()
            .anyMatch(SymbolSet.Part.CONTENTS)) {
          String broken =
              "an invariant of "
                  + DisplayNames.of(ancestor)
                  + ", whose contents a clone would share";
          Claim claim =
              new Claim(
                  Key.INVARIANT,
                  declaration,
                  () -> new Claim.Wording("this Cloneable class", broken, rule.text()));
          body.code.emit(new Statement.Aside(new Statement.Check(Terms.FALSE, claim)));
        }
      }
    }
  }

  private List<VariableElement> changedAt(TreeSite site) {
    if (rules().invariants().isEmpty()) {
      return List.of();
    }
    List<Term> conditions = rules().invariants().stream().map(ClassRules.Rule::condition).toList();
    if (Mentions.symbols(conditions).stream().noneMatch(SymbolSet.Part.CONTENTS)) {
      return List.of();
    }
    return Fields.declaredIn(body.type, false).stream()
        .filter(
            field ->
                rules().constrains(body.vocabulary.field(field))
                    && invariants.ownership().isChangedAt(field, site.tree()))
        .toList();
  }

  private ClassRules rules() {
    return invariants.rules(body.type, false, body.type);
  }
}
