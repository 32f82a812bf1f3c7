package dev.assay.summary.usage;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.java.JavaProgram;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.summary.effects.EffectAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;

/** Which fields a class's own methods read and write, and whether they let {@code this} escape. */
public final class Mentions {
  private final JavaProgram java;
  private final Contracts contracts;
  private final EffectAnalysis effects;
  private final Map<ExecutableElement, BodyScan> direct = new HashMap<>();
  private final Map<ExecutableElement, View> whole = new HashMap<>();

  /**
   * What a call can do, counting the class's own code that it calls.
   *
   * @param fields those that it reads or writes
   * @param read those that it reads
   * @param writtenOnReceiver those that it writes on its receiver and on no other object
   * @param leaksReceiver whether {@code this} may escape
   * @param isOpen whether it may do that, or run other classes' code
   */
  public record View(
      Set<Symbol> fields,
      Set<Symbol> read,
      Set<Symbol> writtenOnReceiver,
      boolean leaksReceiver,
      boolean isOpen) {
    public static final View UNKNOWN = new View(Set.of(), Set.of(), Set.of(), true, true);

    /** The same for a method that turns out to run other code. */
    public View opened() {
      return new View(fields, read, Set.of(), leaksReceiver, true);
    }
  }

  public Mentions(JavaProgram java, Contracts contracts, EffectAnalysis effects) {
    this.java = java;
    this.contracts = contracts;
    this.effects = effects;
  }

  /** What a method with a body in this compilation can see. */
  public View of(ExecutableElement method) {
    return whole.computeIfAbsent(method, this::gather);
  }

  private View gather(ExecutableElement method) {
    Set<ExecutableElement> all = closure(List.of(method));
    List<BodyScan> scans = all.stream().map(this::scan).toList();
    Set<ExecutableElement> onOthers =
        closure(scans.stream().flatMap(each -> each.calledOnOthers.stream()).toList());
    Set<Symbol> read = new HashSet<>();
    Set<Symbol> onReceiver = new HashSet<>();
    Set<Symbol> elsewhere = new HashSet<>();
    for (ExecutableElement each : all) {
      BodyScan scan = scan(each);
      read.addAll(scan.read);
      elsewhere.addAll(scan.writtenElsewhere);
      (onOthers.contains(each) ? elsewhere : onReceiver).addAll(scan.writtenOnSelf);
    }
    Set<Symbol> fields =
        Stream.of(read, onReceiver, elsewhere).flatMap(Set::stream).collect(Collectors.toSet());
    onReceiver.removeAll(elsewhere);
    boolean leaks = scans.stream().anyMatch(each -> each.leaksSelf);
    boolean isOpen = leaks || scans.stream().anyMatch(each -> each.runsOthers);
    return new View(fields, read, isOpen ? Set.of() : onReceiver, leaks, isOpen);
  }

  private Set<ExecutableElement> closure(List<ExecutableElement> start) {
    return Traversal.reachable(start, method -> scan(method).called);
  }

  private BodyScan scan(ExecutableElement method) {
    return direct.computeIfAbsent(method, unused -> new BodyScan(method, java, contracts, effects));
  }

  /** The symbols that a contract applies. */
  public static Set<Symbol> symbols(Signature signature) {
    List<Term> terms = new ArrayList<>(signature.decreases());
    signature.requires().forEach(clause -> terms.add(clause.condition()));
    signature.ensures().forEach(clause -> terms.add(clause.condition()));
    signature.parameters().forEach(slot -> addConditions(slot.type(), terms));
    addConditions(signature.result().type(), terms);
    return symbols(terms);
  }

  public static Set<Symbol> symbols(List<Term> terms) {
    Set<Symbol> symbols = new LinkedHashSet<>();
    for (Term term : Traversal.subterms(terms)) {
      if (term instanceof Application application) {
        symbols.add(application.symbol());
      }
    }
    return symbols;
  }

  /** Adds the conditions at every position of a type. */
  public static void addConditions(RefinedType type, List<Term> terms) {
    type.refinements().forEach(refinement -> terms.add(refinement.condition()));
    type.parts().forEach(part -> addConditions(part, terms));
  }
}
