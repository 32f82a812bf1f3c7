package dev.assay.verify.execute;

import dev.assay.core.ClassRules;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.core.Statement.Audience;
import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The variables and heap locations that a loop may change, and that are havocked at its head. */
final class LoopTargets {
  private final Machine machine;
  private final Set<Variable> assigned = new LinkedHashSet<>();

  /** The variables that the body binds, each with the terms that it may get. */
  private final Map<Term, List<Term>> bindings = new HashMap<>();

  private final Set<Term> allocated = new HashSet<>();
  private final List<Statement.Escape> escapes = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final Map<Symbol, Set<Term>> writes = new LinkedHashMap<>();
  private final List<Statement.Unpack> unpacks = new ArrayList<>();

  LoopTargets(Machine machine, Statement body) {
    this.machine = machine;
    note(body, UnaryOperator.identity());
    assigned.retainAll(machine.state.locals.keySet());
  }

  /** The variables that the loop assigns and that already have a value. */
  Set<Variable> assigned() {
    return assigned;
  }

  /** In a callee's body, {@code actual} puts the arguments in place of the parameters. */
  private void note(Statement statement, UnaryOperator<Term> actual) {
    if (statement instanceof Statement.Let let) {
      bind(let.target(), List.of(actual.apply(let.value())));
    } else if (statement instanceof Statement.Choose choose) {
      bind(choose.target(), List.of());
    } else if (statement instanceof Statement.Allocate allocate) {
      allocated.add(allocate.target());
    } else if (statement instanceof Statement.Assign assign) {
      assigned.add(assign.target());
      bind(assign.target(), List.of());
      // The variable is havocked at the head, so any object that it holds counts as escaped.
      escapes(assign.target());
      escapes(actual.apply(assign.value()));
    } else if (statement instanceof Statement.Inline inline) {
      bind(inline.target(), List.of());
      Map<Term, Term> arguments = new HashMap<>();
      for (int i = 0; i < inline.arguments().size(); i++) {
        arguments.put(inline.callee().parameters().get(i), actual.apply(inline.arguments().get(i)));
      }
      note(inline.callee().body(), term -> Traversal.substitute(term, arguments));
      return;
    } else if (statement instanceof Statement.Escape escape) {
      escapes.add(new Statement.Escape(actual.apply(escape.object()), escape.audience()));
    } else if (statement instanceof Statement.Fill fill) {
      fill.values().stream().map(actual).forEach(this::escapes);
    } else if (statement instanceof Statement.Havoc havoc) {
      Frame frame = havoc.frame();
      frames.add(
          new Frame(frame.symbols(), frame.reach(), frame.objects().stream().map(actual).toList()));
    } else if (statement instanceof Statement.Write write) {
      noteWrite(write.place().symbol(), write.place().arguments().stream().map(actual).toList());
      escapes(actual.apply(write.value()));
    } else if (statement instanceof Statement.Unpack unpack) {
      unpacks.add(new Statement.Unpack(actual.apply(unpack.object()), unpack.rules()));
    }
    statement.children().forEach(child -> note(child, actual));
  }

  private void bind(Variable variable, List<Term> values) {
    bindings.computeIfAbsent(variable, unused -> new ArrayList<>()).addAll(values);
  }

  private void escapes(Term value) {
    if (value.sort() == Sort.REFERENCE) {
      escapes.add(new Statement.Escape(value, Audience.ANYONE));
    }
  }

  private void noteWrite(Symbol written, List<Term> arguments) {
    Set<Term> objects = writes.computeIfAbsent(written, symbol -> new LinkedHashSet<>());
    if (!arguments.isEmpty()) {
      objects.add(arguments.get(0));
      ClassRules rules = machine.theory.rules(written);
      if (rules != null && rules.constrains(written)) {
        unpacks.add(new Statement.Unpack(arguments.get(0), rules));
      }
    }
  }

  /** Performs before the loop the escapes and unpacks that any iteration may perform. */
  void hoistEscapesAndUnpacks() {
    for (Statement.Escape escape : escapes) {
      for (Term source : sources(escape.object(), new LinkedHashSet<>())) {
        machine.executor.escape(machine.evaluate(source), escape.audience());
      }
    }
    for (Statement.Unpack unpack : unpacks) {
      Term object = fixedValue(unpack.object());
      if (object != null) {
        machine.invariants.unpack(object, unpack.rules());
      }
    }
  }

  /** The head assumes that objects packed on entry are packed, so each iteration must pack them. */
  void packAtBackEdge(State entry, Site site) {
    machine.invariants.packAll(
        each ->
            entry.unpacked.stream()
                .noneMatch(
                    known ->
                        known.object().equals(each.object())
                            && known.rules().name().equals(each.rules().name())
                            && (known.equals(each)
                                || known.isNew()
                                || known.when() instanceof Literal)),
        site,
        "an iteration of this loop");
  }

  void havoc(int version) {
    for (Frame frame : frames) {
      havoc(frame.symbols(), frame.reach(), frame.objects(), version);
    }
    writes.forEach(
        (symbol, objects) ->
            havoc(
                symbol::equals,
                objects.isEmpty() ? Frame.Reach.SHARED : Frame.Reach.EXACT,
                List.copyOf(objects),
                version));
  }

  private void havoc(Predicate<Symbol> symbols, Frame.Reach reach, List<Term> objects, int age) {
    List<Term> values = new ArrayList<>();
    Frame.Reach widened = reach;
    for (Term object : objects) {
      Term fixed = fixedValue(object);
      if (fixed != null) {
        values.add(fixed);
      } else if (reach != Frame.Reach.EXACT || !allocated.contains(copied(object))) {
        widened = Frame.Reach.SHARED;
        sources(object, new LinkedHashSet<>()).forEach(each -> values.add(machine.evaluate(each)));
      } else {
        // Only a term that is newer than the head can denote an object made in the loop.
        havocNewer(symbols, age);
      }
    }
    if (!values.isEmpty() || widened == Frame.Reach.SHARED) {
      machine.havoc(new Frame(symbols, widened, values), age);
    }
  }

  private void havocNewer(Predicate<Symbol> symbols, int age) {
    SymbolicValues symbolic = machine.symbolic;
    machine.state.heap =
        machine.state.heap.havocExcept(object -> symbolic.age(object) < age, symbols, age);
  }

  /** The variable of which a term is a plain copy. */
  private Term copied(Term term) {
    List<Term> values = bindings.get(term);
    return values != null && values.size() == 1 && values.get(0) instanceof Variable source
        ? copied(source)
        : term;
  }

  /** The value that a reference has in every iteration, or null if it may vary. */
  private @Nullable Term fixedValue(Term reference) {
    Term source = copied(reference);
    List<Term> values = bindings.get(source);
    if (values != null
        && values.size() == 1
        && values.get(0) instanceof Application read
        && read.symbol().storage() == Symbol.Storage.FINAL_FIELD
        && read.arguments().stream().allMatch(this::isFixedVariable)) {
      return machine.evaluate(read);
    }
    return isFixedVariable(source) ? machine.evaluate(source) : null;
  }

  private boolean isFixedVariable(Term term) {
    return term.arguments().isEmpty() && !bindings.containsKey(term) && !allocated.contains(term);
  }

  /** The variables whose present objects a reference in the body may denote. */
  private Set<Term> sources(Term reference, Set<Term> found) {
    if (reference instanceof Variable) {
      if (found.add(reference)) {
        bindings.getOrDefault(reference, List.of()).forEach(value -> sources(value, found));
      }
    } else if (!(reference instanceof Application) && reference.sort() == Sort.REFERENCE) {
      reference.arguments().stream()
          .filter(argument -> argument.sort() == Sort.REFERENCE)
          .forEach(argument -> sources(argument, found));
    }
    return found;
  }
}
