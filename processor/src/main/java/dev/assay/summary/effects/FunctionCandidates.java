package dev.assay.summary.effects;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.TypeElement;

/** Which of a file's functions a library object may keep, where its own cannot be traced. */
final class FunctionCandidates {
  private final AnalysedProgram program;
  private final Overrides overrides;
  private final Map<Tree, Callees> kept = new HashMap<>();

  FunctionCandidates(AnalysedProgram program, Overrides overrides) {
    this.program = program;
    this.overrides = overrides;
  }

  /** Those of the types that a constructor takes, and those from which the library makes such. */
  Callees keptBy(CallSite creation) {
    return kept.computeIfAbsent(creation.site().getLeaf(), unused -> find(creation));
  }

  private Callees find(CallSite creation) {
    List<TreePath> file = program.treesInFileOf(creation.site());
    List<TreePath> code = new ArrayList<>();
    for (TypeElement type :
        Traversal.reachable(namedFunctions(creation), each -> ingredients(each, file))) {
      file.stream()
          .filter(
              path ->
                  path.getLeaf() instanceof JCTree.JCFunctionalExpression && hasType(path, type))
          .forEach(code::add);
      overrides.subclasses(type).stream()
          .flatMap(each -> overrides.used(each, type, true).stream())
          .map(program.sources()::body)
          .filter(Objects::nonNull)
          .forEach(code::add);
    }
    return new Callees(new Callees.Group(code, Callees.Sight.SAME_FILE), false);
  }

  private List<TypeElement> ingredients(TypeElement type, List<TreePath> file) {
    return file.stream()
        .filter(
            path ->
                path.getLeaf() instanceof MethodInvocationTree call
                    && Platform.isJdk(Nodes.method(call))
                    && hasType(path, type))
        .flatMap(
            path ->
                namedFunctions(CallSite.written(path, AllocationScope.OUTSIDE, program)).stream())
        .toList();
  }

  /** The types of a call's functional arguments, apart from those that are written in place. */
  private List<TypeElement> namedFunctions(CallSite call) {
    List<TypeElement> types = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      TreePath argument = call.arguments().get(i).expression();
      boolean isInPlace =
          argument != null && argument.getLeaf() instanceof JCTree.JCFunctionalExpression;
      if (!isInPlace && program.library().isCallback(call.declaredType(i))) {
        program.types().erasedClass(call.declaredType(i)).ifPresent(types::add);
      }
    }
    return types;
  }

  private boolean hasType(TreePath value, TypeElement type) {
    return program.types().classTypes(TreePaths.type(value)).stream()
        .anyMatch(each -> program.types().isSubclass((TypeElement) each.asElement(), type));
  }
}
