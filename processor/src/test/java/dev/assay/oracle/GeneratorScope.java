package dev.assay.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the code at one point may use. */
final class GeneratorScope {
  record Local(String name, Type type, boolean assignable) {}

  /** A method, with the types of its parameters. */
  record Callee(String name, Type result, List<Type> parameters) {}

  final List<Local> locals = new ArrayList<>();

  /** Array accesses that were in bounds, or nearly so, when the enclosing code was entered. */
  final List<String> accesses = new ArrayList<>();

  /** The labels of the enclosing loops. */
  final List<String> loops = new ArrayList<>();

  /** Variables that only a loop's own step changes. */
  final List<String> counters = new ArrayList<>();

  final List<Callee> callees = new ArrayList<>();

  /** What a return statement takes; null if nothing. */
  @Nullable Type result;

  GeneratorScope inner() {
    GeneratorScope inner = new GeneratorScope();
    inner.locals.addAll(locals);
    inner.accesses.addAll(accesses);
    inner.loops.addAll(loops);
    inner.counters.addAll(counters);
    inner.callees.addAll(callees);
    inner.result = result;
    return inner;
  }

  /** A lambda sees only what cannot change, and cannot jump out. */
  GeneratorScope lambda(@Nullable Type returned) {
    GeneratorScope inner = inner();
    for (Local local : locals) {
      if (local.assignable || counters.contains(local.name)) {
        inner.locals.remove(local);
        inner.accesses.removeIf(access -> access.contains(local.name));
      }
    }
    inner.loops.clear();
    inner.result = returned;
    return inner;
  }

  List<Local> locals(Predicate<Local> wanted) {
    return locals.stream().filter(wanted).toList();
  }

  List<String> names(Type type) {
    return locals.stream().filter(local -> local.type == type).map(Local::name).toList();
  }
}
