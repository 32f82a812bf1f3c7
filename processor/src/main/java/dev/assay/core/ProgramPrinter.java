package dev.assay.core;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.assay.logic.Application;
import dev.assay.logic.Printer;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a core program for people, one statement on a line. Temporaries are {@code %1, %2}, labels
 * are {@code L1, L2}, and a second variable called {@code x} is {@code x#2}. All are numbered in
 * order of appearance, so a program always gives the same text.
 */
public final class ProgramPrinter {
  private final StringBuilder out = new StringBuilder();
  private final Map<Object, String> names = new HashMap<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private final Set<Symbol> mentioned = new HashSet<>();
  private int labels;
  private int depth;

  private ProgramPrinter() {}

  public static String print(Program program) {
    ProgramPrinter printer = new ProgramPrinter();
    // A frame is a test, and is shown as the symbols that pass it. The first pass finds them all.
    for (int pass = 0; pass < 2; pass++) {
      printer.out.setLength(0);
      printer.nest(
          program.body(), "%s(%s):", program.routine().name(), program.routine().parameters());
    }
    return printer.out.toString();
  }

  private void write(Statement statement) {
    if (statement instanceof Statement.Sequence s) {
      s.children().forEach(this::write);
    } else if (statement instanceof Statement.Let s) {
      line("let %s = %s", s.target(), s.value());
    } else if (statement instanceof Statement.Choose s) {
      line("let %s = any %s", s.target(), s.target().domain());
    } else if (statement instanceof Statement.Allocate s) {
      line("let %s = new object", s.target());
    } else if (statement instanceof Statement.Arithmetic s) {
      line("let %s = wrap %s(%s)", s.target(), s.target().domain(), s.exact());
    } else if (statement instanceof Statement.Assign s) {
      line("%s := %s", s.target(), s.value());
    } else if (statement instanceof Statement.Remember s) {
      line("let %s = this moment", s.moment());
    } else if (statement instanceof Statement.Assume s) {
      line("assume %s", s.condition());
    } else if (statement instanceof Statement.RuntimeCheck s) {
      line("throw unless %s", s.condition());
    } else if (statement instanceof Statement.Check s) {
      line("check [%s] %s", s.claim().key().id(), s.condition());
    } else if (statement instanceof Statement.Write s) {
      line("write %s := %s", s.place(), s.value());
    } else if (statement instanceof Statement.Reset s) {
      line("reset %s", s.field());
    } else if (statement instanceof Statement.Fill s) {
      line(
          "fill %s with {%s}, rest %s",
          s.array(), s.values(), Objects.requireNonNullElse(s.rest(), "any"));
    } else if (statement instanceof Statement.Escape s) {
      line("escape %s to %s", s.object(), s.audience());
    } else if (statement instanceof Statement.Havoc s) {
      Set<Symbol> changed = mentioned.stream().filter(s.frame().symbols()).collect(toSet());
      line("havoc %s on %s(%s)", changed, s.frame().reach(), s.frame().objects());
    } else if (statement instanceof Statement.Construct s) {
      line("construct %s as %s", s.object(), s.rules().name());
    } else if (statement instanceof Statement.ReadAs s) {
      line("read %s as %s", s.measure(), s.reading());
    } else if (statement instanceof Statement.Unpack s) {
      line("unpack %s as %s", s.object(), s.rules().name());
    } else if (statement instanceof Statement.Pack s) {
      Object scope = Objects.requireNonNullElse(s.observed(), s.isExit() ? "at exit" : "all");
      line(s.onlyIfEscaped() ? "pack %s if escaped" : "pack %s", scope);
    } else if (statement instanceof Statement.Call s) {
      line("call %s(%s)", s.callee().name(), s.arguments());
    } else if (statement instanceof Statement.Returning s) {
      line("returning %s", s.value());
    } else if (statement instanceof Statement.Returned s) {
      line("returned %s from %s(%s)", s.value(), s.callee().name(), s.arguments());
    } else if (statement instanceof Statement.Collect s) {
      line("collect %s", s.collection());
    } else if (statement instanceof Statement.Put s) {
      line("put %s in %s", s.holds().argument(1), s.holds().argument(0));
    } else if (statement instanceof Statement.Match s) {
      line("match %s", s.match());
    } else if (statement instanceof Statement.Arm s) {
      line("arm of %s when %s", s.match(), s.condition());
    } else if (statement instanceof Statement.MayGive s) {
      line("may give %s", s.condition());
    } else if (statement instanceof Statement.MeantToThrow) {
      line("meant to throw");
    } else if (statement instanceof Statement.Computed s) {
      line("computed %s from (%s)", s.result(), s.operands());
    } else if (statement instanceof Statement.Declared s) {
      line("declared %s", s.variable());
    } else if (statement instanceof Statement.Hole s) {
      line("hole %s", s.goal());
    } else {
      writeControl(statement);
    }
  }

  private void writeControl(Statement statement) {
    if (statement instanceof Statement.If s) {
      nest(s.then(), "if %s:", s.condition());
      nestUnlessEmpty(s.otherwise(), "else:");
    } else if (statement instanceof Statement.Block s) {
      nest(s.body(), "block %s:", s.label());
    } else if (statement instanceof Statement.Jump s) {
      line("break %s", s.label());
      nestUnlessEmpty(s.onArrival(), "on arrival:");
    } else if (statement instanceof Statement.Loop s) {
      nestUnlessEmpty(new Statement.Sequence(List.copyOf(s.invariants())), "invariant:");
      nest(s.body(), s.mustEnd() ? "loop decreasing (%s):" : "loop:", s.measure());
    } else if (statement instanceof Statement.Raise s) {
      line("throw %s", s.likelihood());
    } else if (statement instanceof Statement.Catch s) {
      nest(s.body(), "try:");
      nest(
          s.handler(),
          "catch %s%s:",
          s.catchesAll() ? "all" : "some",
          s.catchesFaults() ? ", and faults" : "");
    } else if (statement instanceof Statement.Finally s) {
      nest(s.body(), "try:");
      nest(s.finalizer(), "finally:");
    } else if (statement instanceof Statement.Aside s) {
      nest(s.body(), "aside:");
    } else if (statement instanceof Statement.Deferred s) {
      nest(s.body(), "%s, unfinished %s:", s.isAtOnce() ? "at once" : "deferred", s.unfinished());
    } else {
      Statement.Inline s = (Statement.Inline) statement;
      Definition callee = s.callee();
      line("let %s = inline(%s)", s.target(), s.arguments());
      nest(callee.body(), "as (%s) -> %s:", callee.parameters(), callee.result());
    }
  }

  private void nestUnlessEmpty(Statement body, String heading) {
    if (body.any(step -> !(step instanceof Statement.Sequence))) {
      nest(body, heading);
    }
  }

  private void nest(Statement body, String format, Object... parts) {
    line(format, parts);
    depth++;
    int start = out.length();
    write(body);
    if (out.length() == start) {
      line("skip");
    }
    depth--;
  }

  private void line(String format, Object... parts) {
    Object[] texts = Stream.of(parts).map(this::text).toArray();
    out.append("  ".repeat(depth)).append(format.formatted(texts)).append('\n');
  }

  private String text(Object part) {
    if (part instanceof Term term) {
      return Printer.print(term, this::name);
    } else if (part instanceof Statement.Label) {
      return names.computeIfAbsent(part, label -> "L" + ++labels);
    } else if (part instanceof List<?> list) {
      return list.stream().map(this::text).collect(joining(", "));
    } else if (part instanceof Set<?> set) {
      return set.stream().map(this::text).sorted().collect(joining(", ", "{", "}"));
    } else if (part instanceof Symbol symbol) {
      return symbol.name();
    }
    return part instanceof Enum<?> word ? word.name().toLowerCase(Locale.ROOT) : part.toString();
  }

  private @Nullable String name(Term term) {
    if (term instanceof Application read) {
      mentioned.add(read.symbol());
    }
    return term instanceof Variable variable
        ? names.computeIfAbsent(variable, unused -> numbered(variable.name()))
        : null;
  }

  private String numbered(String name) {
    int number = namesakes.merge(name, 1, Integer::sum);
    return name.isEmpty() ? "%" + number : number == 1 ? name : name + "#" + number;
  }
}
