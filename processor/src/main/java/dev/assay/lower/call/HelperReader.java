package dev.assay.lower.call;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.stored.SummaryReader;
import dev.assay.contract.stored.UnusableEntry;
import dev.assay.core.Claim;
import dev.assay.core.Definition;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.core.SymbolSet;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import dev.assay.logic.Variable;
import dev.assay.summary.model.Summary;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what {@link HelperWriter} stored. Each step is placed at the call that runs the helper. */
final class HelperReader {
  private static final String CULPRIT = "this call";

  private final SummaryReader in;
  private final Contracts contracts;
  private final Site call;
  private final Map<Long, Statement.Label> labels = new HashMap<>();

  private HelperReader(SummaryReader in, Contracts contracts, Site call) {
    this.contracts = contracts;
    this.in = in;
    this.call = call;
  }

  static Inlining.Helper read(SummaryReader in, Contracts contracts, Site call) {
    HelperReader reader = new HelperReader(in, contracts, call);
    return new Inlining.Helper(reader.view(), reader.definition());
  }

  private Summary view() {
    return new Summary(symbols(), symbols(), in.flag(), symbols(), in.flag(), in.flag());
  }

  private Definition definition() {
    return new Definition(in.list(this::variable), body(), variable());
  }

  private Statement body() {
    List<Statement> steps = in.list(this::step);
    return steps.isEmpty() ? Statement.Sequence.SKIP : new Statement.Sequence(steps);
  }

  private Statement step() {
    return switch (in.text()) {
      case "let" -> new Statement.Let(variable(), in.term());
      case "assign" -> new Statement.Assign(variable(), in.term());
      case "remember" -> new Statement.Remember(variable());
      case "choose" -> new Statement.Choose(variable(), null);
      case "allocate" -> new Statement.Allocate(variable(), null);
      case "wrap" -> new Statement.Arithmetic(variable(), in.term(), call);
      case "assume" -> new Statement.Assume(in.term());
      case "test" -> new Statement.RuntimeCheck(in.term());
      case "check" -> check();
      case "write" -> new Statement.Write(in.term(Application.class), in.term());
      case "reset" -> new Statement.Reset(in.term(Application.class));
      case "fill" ->
          new Statement.Fill(in.term(), in.symbol(), in.list(in::term), optional(in::term));
      case "collect" -> new Statement.Collect(in.symbol(), in.term());
      case "put" -> new Statement.Put(in.term(Application.class));
      case "escape" -> new Statement.Escape(in.term(), in.constant(Statement.Audience.class));
      case "havoc" ->
          new Statement.Havoc(
              new Frame(changed(), in.constant(Frame.Reach.class), in.list(in::term)));
      case "read as" -> new Statement.ReadAs(in.term(), in.term());
      case "pack" ->
          new Statement.Pack(call, CULPRIT, in.flag(), in.flag(), optional(this::symbols));
      case "if" -> new Statement.If(in.term(), body(), body());
      case "block" -> new Statement.Block(label(), body());
      case "jump" -> new Statement.Jump(label(), body());
      case "loop" -> loop();
      case "raise" -> new Statement.Raise(in.constant(Statement.Likelihood.class), call);
      case "catch" -> attempt();
      case "finally" -> new Statement.Finally(body(), body());
      case "inline" ->
          new Statement.Inline(definition(), in.list(in::term), variable(), true, call);
      default -> throw new UnusableEntry("an unknown step");
    };
  }

  /** It is an obligation only where the helper is declared. */
  private Statement.Check check() {
    return new Statement.Check(
        in.term(),
        new Claim(Key.CHECK, call, () -> new Claim.Wording(CULPRIT, "a check in its callee", "")));
  }

  private Statement loop() {
    List<Statement.Check> invariants = in.list(this::check);
    return new Statement.Loop(body(), invariants, false, List.of(), call);
  }

  private Statement attempt() {
    boolean catchesFaults = in.flag();
    boolean catchesAll = in.flag();
    return new Statement.Catch(body(), body(), catchesFaults, catchesAll);
  }

  private SymbolSet changed() {
    return switch (in.text()) {
      case "mutable" -> SymbolSet.MUTABLE;
      case "unstaged" -> new SymbolSet.Unstaged(contracts::isStaged);
      case "part" -> in.constant(SymbolSet.Part.class);
      case "listed" -> new SymbolSet.Listed(symbols());
      case "written" ->
          new SymbolSet.Written(
              symbols(), set(() -> in.constant(Domain.class)), in.flag(), set(in::text));
      case "own state" ->
          new SymbolSet.OwnState(set(in::text), set(() -> in.constant(StateGroup.class)));
      case "except" -> new SymbolSet.Except(changed(), symbols());
      default -> throw new UnusableEntry("an unknown frame");
    };
  }

  private Variable variable() {
    return in.term(Variable.class);
  }

  private Statement.Label label() {
    return labels.computeIfAbsent(in.number(), unused -> new Statement.Label());
  }

  private Set<Symbol> symbols() {
    return set(in::symbol);
  }

  private <T> Set<T> set(Supplier<T> reader) {
    return Set.copyOf(in.list(reader));
  }

  private <T> @Nullable T optional(Supplier<T> reader) {
    return in.list(reader).stream().findFirst().orElse(null);
  }
}
