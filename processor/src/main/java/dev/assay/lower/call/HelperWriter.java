package dev.assay.lower.call;

import dev.assay.contract.stored.SummaryWriter;
import dev.assay.contract.stored.UnusableEntry;
import dev.assay.core.Definition;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.core.SymbolSet;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.summary.model.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Stores a helper's core program, for {@link HelperReader}. It has no names, places or text, and
 * none of the steps that count only where the helper itself is verified.
 */
final class HelperWriter {
  private final SummaryWriter out;
  private final Map<Statement.Label, Integer> labels = new HashMap<>();

  private HelperWriter(SummaryWriter out) {
    this.out = out;
  }

  static void write(SummaryWriter out, Inlining.Helper helper) {
    HelperWriter writer = new HelperWriter(out);
    writer.view(helper.view());
    writer.definition(helper.definition());
  }

  /** Whether a step does nothing in a body that is run in place of a call. */
  private static boolean isIdle(Statement step) {
    return step instanceof Statement.Aside
        || step instanceof Statement.Deferred
        || step instanceof Statement.Declared
        || step instanceof Statement.Match
        || step instanceof Statement.Arm
        || step instanceof Statement.Call
        || step instanceof Statement.Returned;
  }

  private void view(Summary view) {
    symbols(view.fields());
    symbols(view.read());
    out.flag(view.readsAny());
    symbols(view.writtenOnReceiver());
    out.flag(view.leaksReceiver());
    out.flag(view.isOpen());
  }

  private void definition(Definition definition) {
    out.list(definition.parameters(), out::term);
    body(definition.body());
    out.term(definition.result());
  }

  private void body(Statement body) {
    List<Statement> steps = new ArrayList<>();
    flatten(body, steps);
    out.list(steps, this::step);
  }

  private static void flatten(Statement step, List<Statement> steps) {
    if (step instanceof Statement.Sequence) {
      step.children().forEach(child -> flatten(child, steps));
    } else if (!isIdle(step)) {
      steps.add(step);
    }
  }

  private void step(Statement step) {
    if (!value(step) && !heap(step) && !control(step)) {
      throw new UnusableEntry("the step " + step.getClass().getSimpleName());
    }
  }

  private void start(String kind, Term... terms) {
    out.text(kind);
    Stream.of(terms).forEach(out::term);
  }

  private boolean value(Statement step) {
    if (step instanceof Statement.Let let) {
      start("let", let.target(), let.value());
    } else if (step instanceof Statement.Assign assign) {
      start("assign", assign.target(), assign.value());
    } else if (step instanceof Statement.Choose choose) {
      start("choose", choose.target());
    } else if (step instanceof Statement.Remember remember) {
      start("remember", remember.moment());
    } else if (step instanceof Statement.Allocate allocate) {
      start("allocate", allocate.target());
    } else if (step instanceof Statement.Arithmetic arithmetic) {
      start("wrap", arithmetic.target(), arithmetic.exact());
    } else if (step instanceof Statement.Assume assume) {
      start("assume", assume.condition());
    } else if (step instanceof Statement.RuntimeCheck test) {
      start("test", test.condition());
    } else if (step instanceof Statement.Check check) {
      start("check", check.condition());
    } else {
      return false;
    }
    return true;
  }

  private boolean heap(Statement step) {
    if (step instanceof Statement.Write write) {
      start("write", write.place(), write.value());
    } else if (step instanceof Statement.Reset reset) {
      start("reset", reset.field());
    } else if (step instanceof Statement.Fill fill) {
      start("fill", fill.array());
      out.symbol(fill.elements());
      out.list(fill.values(), out::term);
      out.list(Stream.ofNullable(fill.rest()).toList(), out::term);
    } else if (step instanceof Statement.Collect collect) {
      start("collect");
      out.symbol(collect.holds());
      out.term(collect.collection());
    } else if (step instanceof Statement.Put put) {
      start("put", put.holds());
    } else if (step instanceof Statement.Escape escape) {
      start("escape", escape.object());
      out.constant(escape.audience());
    } else if (step instanceof Statement.Havoc havoc) {
      start("havoc");
      frame(havoc.frame());
    } else if (step instanceof Statement.ReadAs hint) {
      start("read as", hint.measure(), hint.reading());
    } else if (step instanceof Statement.Pack pack) {
      start("pack");
      out.flag(pack.isExit());
      out.flag(pack.onlyIfEscaped());
      out.list(Stream.ofNullable(pack.observed()).toList(), this::symbols);
    } else {
      return false;
    }
    return true;
  }

  private boolean control(Statement step) {
    if (step instanceof Statement.If branch) {
      start("if", branch.condition());
    } else if (step instanceof Statement.Block block) {
      start("block");
      label(block.label());
    } else if (step instanceof Statement.Jump jump) {
      start("jump");
      label(jump.label());
    } else if (step instanceof Statement.Loop loop) {
      start("loop");
      out.list(loop.invariants(), invariant -> out.term(invariant.condition()));
    } else if (step instanceof Statement.Raise raise) {
      start("raise");
      out.constant(raise.likelihood());
    } else if (step instanceof Statement.Catch attempt) {
      start("catch");
      out.flag(attempt.catchesFaults());
      out.flag(attempt.catchesAll());
    } else if (step instanceof Statement.Finally) {
      start("finally");
    } else if (step instanceof Statement.Inline call) {
      start("inline");
      definition(call.callee());
      out.list(call.arguments(), out::term);
      out.term(call.target());
      return true;
    } else {
      return false;
    }
    step.children().forEach(this::body);
    return true;
  }

  private void label(Statement.Label label) {
    out.number(labels.computeIfAbsent(label, unused -> labels.size()));
  }

  private void frame(Frame frame) {
    changed(frame.symbols());
    out.constant(frame.reach());
    out.list(frame.objects(), out::term);
  }

  private void changed(Predicate<Symbol> changed) {
    if (changed instanceof SymbolSet.Mutable) {
      out.text("mutable");
    } else if (changed instanceof SymbolSet.Unstaged) {
      out.text("unstaged");
    } else if (changed instanceof SymbolSet.Part part) {
      out.text("part");
      out.constant(part);
    } else if (changed instanceof SymbolSet.Listed listed) {
      out.text("listed");
      symbols(listed.symbols());
    } else if (changed instanceof SymbolSet.Written written) {
      out.text("written");
      symbols(written.fields());
      out.set(written.elements(), SummaryWriter::constant);
      out.flag(written.libraryState());
      out.set(written.observers(), SummaryWriter::text);
    } else if (changed instanceof SymbolSet.OwnState own) {
      out.text("own state");
      out.set(own.ancestors(), SummaryWriter::text);
      out.set(own.views(), SummaryWriter::constant);
    } else if (changed instanceof SymbolSet.Except except) {
      out.text("except");
      changed(except.all());
      symbols(except.kept());
    } else {
      throw new UnusableEntry("a frame that is no " + SymbolSet.class.getSimpleName());
    }
  }

  private void symbols(Set<Symbol> symbols) {
    out.set(symbols, SummaryWriter::symbol);
  }
}
