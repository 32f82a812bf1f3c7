package dev.assay.summary.effects;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** The code that a call with no fixed target may run, looked up by the file that holds it. */
final class DispatchTargets {
  /** Compared by identity, and made once for each kind of call. */
  static final class ByFile {
    private final Map<CompilationUnitTree, List<TreePath>> candidates;
    private final Function<List<TreePath>, List<TreePath>> code;

    private ByFile(
        Map<CompilationUnitTree, List<TreePath>> candidates,
        Function<List<TreePath>, List<TreePath>> code) {
      this.candidates = candidates;
      this.code = code;
    }

    boolean isEmpty() {
      return candidates.isEmpty();
    }

    List<TreePath> in(CompilationUnitTree file) {
      List<TreePath> here = candidates.get(file);
      return here == null ? List.of() : code.apply(here);
    }
  }

  private final AnalysedProgram program;
  private final Map<TypeElement, Map<CompilationUnitTree, List<TreePath>>> subclasses =
      new HashMap<>();
  private final Map<Object, ByFile> targets = new HashMap<>();

  DispatchTargets(AnalysedProgram program) {
    this.program = program;
  }

  ByFile of(Callees.Group group) {
    return targets.computeIfAbsent(
        group, unused -> new ByFile(byFile(group.code.stream()), Function.identity()));
  }

  ByFile of(CallSite call) {
    ExecutableElement callee = call.callee();
    TypeElement owner = Nodes.owner(callee);
    TypeElement receiver = program.types().erasedClass(call.receiver().type()).orElse(owner);
    return targets.computeIfAbsent(
        List.of(callee, receiver),
        unused ->
            new ByFile(
                subclasses(receiver),
                classes ->
                    bodies(
                        classes.stream()
                            .map(path -> Nodes.declaredClass(path.getLeaf()))
                            .filter(type -> program.types().isSubclass(type, owner))
                            .map(type -> program.dispatch().implementation(callee, type)))));
  }

  List<TreePath> bodies(Stream<ExecutableElement> methods) {
    return methods.distinct().map(program.sources()::body).filter(Objects::nonNull).toList();
  }

  private Map<CompilationUnitTree, List<TreePath>> subclasses(TypeElement type) {
    if (subclasses.isEmpty()) {
      for (TreePath path : program.sources().allClasses()) {
        for (TypeElement parent : program.types().ancestors(Nodes.declaredClass(path.getLeaf()))) {
          subclasses
              .computeIfAbsent(parent, unused -> new HashMap<>())
              .computeIfAbsent(path.getCompilationUnit(), unused -> new ArrayList<>())
              .add(path);
        }
      }
    }
    return subclasses.getOrDefault(type, Map.of());
  }

  private static Map<CompilationUnitTree, List<TreePath>> byFile(Stream<TreePath> code) {
    return code.collect(Collectors.groupingBy(TreePath::getCompilationUnit));
  }
}
