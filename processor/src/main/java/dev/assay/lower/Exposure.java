package dev.assay.lower;

import dev.assay.core.ClassRules;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.summary.usage.Mentions;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.VariableElement;

/** What other code may see of objects that are under construction or changed, and when. */
final class Exposure {
  private final Body body;
  private final Lowering world;
  private final IrBuilder code;

  Exposure(Body body) {
    this.body = body;
    this.world = body.world;
    this.code = body.code;
  }

  /** Code may run here that sees every object that has escaped. */
  void settle(TreeSite site) {
    code.emit(Statement.Pack.atCall(site, null));
  }

  /** An object under construction must be ready before it is put where others can find it. */
  void afterStoring(Value value, TreeSite site) {
    if (isUnderConstruction(value)) {
      settle(site);
    }
  }

  /** A getter only reads its field, which must have been set. */
  void beforeGetter(Term read, TreeSite site) {
    if (body.initialisation != null) {
      code.emit(Statement.Pack.atCall(site, Mentions.symbols(List.of(read))));
    }
  }

  /** Hands the operands of a call over, and settles what the callee could see. */
  void beforeCall(
      Invocation call, List<Value> operands, Mentions.View view, Predicate<Value> escapes) {
    boolean seesInvariants = seesInvariants(view);
    for (Value value : operands) {
      if (isUnderConstruction(value) && call.isReceiver(value) && !seesInvariants) {
        code.emit(new Statement.Escape(body.self, Statement.Audience.OWN_CLASS));
      } else if (isUnderConstruction(value) || escapes.test(value)) {
        code.escape(value.term());
      }
    }
    Initialisation initialisation = body.initialisation;
    if (initialisation != null && initialisation.isStatic()) {
      showStatics(call);
    } else if (initialisation != null && !view.read().isEmpty()) {
      Statement.Pack seen = Statement.Pack.atCall(call.site, view.read());
      code.emit(operands.stream().anyMatch(this::isUnderConstruction) ? seen : seen.ifEscaped());
    }
    if (seesInvariants || view.isOpen()) {
      settle(call.site);
    }
  }

  /** Any of the class's own code can see its static fields. */
  private void showStatics(Invocation call) {
    if (Nodes.topLevel(call.method).equals(Nodes.topLevel(body.type))) {
      code.emit(new Statement.Escape(ClassRules.STATICS, Statement.Audience.OWN_CLASS));
      if (world.sources.body(call.method) != null) {
        code.emit(Statement.Pack.atCall(call.site, world.mentions.of(call.method).read()));
      }
    }
  }

  boolean seesInvariants(Mentions.View view) {
    return view.leaksReceiver() || view.fields().stream().anyMatch(this::isConstrained);
  }

  private boolean isConstrained(Symbol symbol) {
    return world.vocabulary.element(symbol).orElse(null) instanceof VariableElement field
        && world
            .rulebook
            .rules(Nodes.owner(field), Nodes.isStatic(field), body.type)
            .constrains(symbol);
  }

  private boolean isUnderConstruction(Value value) {
    return body.initialisation != null && value.term().equals(body.self);
  }
}
