package dev.assay.checker;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.contract.check.Contracts;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import dev.assay.logic.Symbol;
import dev.assay.summary.effects.EffectAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/**
 * The final fields that a class's methods may read before they are set. A closure that such a
 * method makes can later see another value.
 */
final class EarlyReads {
  private final SourceIndex sources;
  private final Contracts contracts;
  private final EffectAnalysis effects;
  private final Map<TypeElement, Set<Symbol>> known = new HashMap<>();

  EarlyReads(SourceIndex sources, Contracts contracts, EffectAnalysis effects) {
    this.sources = sources;
    this.contracts = contracts;
    this.effects = effects;
  }

  Set<Symbol> of(TypeElement type) {
    return known.computeIfAbsent(
        type,
        unused ->
            ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> contracts.isFinal(field) && field.getConstantValue() == null)
                .filter(this::isReadEarly)
                .map(contracts.vocabulary()::field)
                .collect(Collectors.toUnmodifiableSet()));
  }

  private boolean isReadEarly(VariableElement field) {
    Symbol symbol = contracts.vocabulary().field(field);
    return sources.tree(field).stream()
        .flatMap(declaration -> codeBeforeItIsSet(field, declaration).stream())
        .map(Nodes::callee)
        .filter(Objects::nonNull)
        .filter(sources::hasSource)
        .anyMatch(callee -> effects.summary(callee).mayRead(symbol));
  }

  /** Initialisers run in their order, and all of them before a constructor's body. */
  private List<Tree> codeBeforeItIsSet(VariableElement field, TreePath declaration) {
    List<TreePath> stores = new ArrayList<>(sources.around(field).assignments(field));
    if (stores.isEmpty()) {
      stores.add(declaration);
    }
    List<Tree> before = new ArrayList<>();
    for (TreePath store : stores) {
      Tree constructor = TreePaths.enclosingCode(store);
      boolean isInConstructor = Nodes.element(constructor) instanceof ExecutableElement;
      for (TreePath code :
          TreePaths.initialisers(declaration.getParentPath(), Nodes.isStatic(field))) {
        if (isInConstructor) {
          before.addAll(Nodes.subtrees(code.getLeaf()));
        } else {
          addUpTo(store.getLeaf(), code.getLeaf(), before);
        }
      }
      if (isInConstructor) {
        addUpTo(store.getLeaf(), constructor, before);
      }
    }
    return before;
  }

  private static void addUpTo(Tree store, Tree code, List<Tree> before) {
    Nodes.subtrees(code).stream()
        .filter(tree -> ((JCTree) tree).pos < ((JCTree) store).pos)
        .forEach(before::add);
    before.addAll(Nodes.subtrees(store));
  }
}
