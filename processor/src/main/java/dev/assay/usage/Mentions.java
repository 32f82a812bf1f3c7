package dev.assay.usage;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import dev.assay.behaviour.Effects;
import dev.assay.contract.Contracts;
import dev.assay.contract.RefinedType;
import dev.assay.contract.Signature;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.source.Nodes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Which fields a class's own methods can see, for calls made while an object is not settled. */
public final class Mentions {
  private final Sources sources;
  private final Contracts contracts;
  private final Effects effects;
  private final Map<ExecutableElement, View> direct = new HashMap<>();
  private final Map<ExecutableElement, Set<ExecutableElement>> callees = new HashMap<>();
  private final Map<ExecutableElement, View> whole = new HashMap<>();

  /**
   * What a call can see.
   *
   * @param fields those that it, or the class's own code that it calls, reads or writes
   * @param isOpen whether it may hand {@code this} on, or run other classes' code
   */
  public record View(Set<Symbol> fields, boolean isOpen) {
    public static final View UNKNOWN = new View(Set.of(), true);
  }

  public Mentions(Sources sources, Contracts contracts, Effects effects) {
    this.sources = sources;
    this.contracts = contracts;
    this.effects = effects;
  }

  /** What a method with a body in this compilation can see. */
  public View of(ExecutableElement method) {
    View view = whole.get(method);
    if (view == null) {
      Set<Symbol> fields = new HashSet<>();
      boolean isOpen = false;
      Set<ExecutableElement> seen = new HashSet<>(Set.of(method));
      Deque<ExecutableElement> pending = new ArrayDeque<>(seen);
      while (!pending.isEmpty()) {
        ExecutableElement next = pending.remove();
        View own = direct.computeIfAbsent(next, this::scan);
        fields.addAll(own.fields());
        isOpen |= own.isOpen();
        callees.getOrDefault(next, Set.of()).stream().filter(seen::add).forEach(pending::add);
      }
      view = new View(fields, isOpen);
      whole.put(method, view);
    }
    return view;
  }

  private View scan(ExecutableElement method) {
    Set<Symbol> fields = new HashSet<>(symbols(contracts.signature(method)));
    boolean[] isOpen = {fields.stream().anyMatch(s -> s.storage() == Symbol.Storage.DERIVED)};
    Set<ExecutableElement> own = new HashSet<>();
    Sources.forEachRun(
        Objects.requireNonNull(sources.body(method)),
        path -> {
          Tree tree = path.getLeaf();
          ExecutableElement callee = Sources.callee(tree);
          if (callee != null
              && sources.ownBody(/* method= */ callee, /* caller= */ method) != null) {
            own.add(callee);
          } else if (callee != null) {
            isOpen[0] |= effects.footprint(path, callee, arguments(tree)).runsUserCode();
            if (Nodes.topLevel(callee).equals(Nodes.topLevel(method))
                && sources.body(callee) != null) {
              own.add(callee);
            }
          } else if (isName(tree) && Nodes.element(tree) instanceof VariableElement variable) {
            if (Nodes.isSelf(tree)) {
              isOpen[0] |= !(path.getParentPath().getLeaf() instanceof MemberSelectTree);
            } else if (variable.getKind() == ElementKind.FIELD) {
              fields.add(contracts.vocabulary().field(variable));
            }
          }
          isOpen[0] |= capturesSelf(tree) || runsImplicitCalls(tree);
        });
    callees.put(method, own);
    return new View(fields, isOpen[0]);
  }

  private static boolean isName(Tree tree) {
    return tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
  }

  private static boolean capturesSelf(Tree tree) {
    return tree instanceof LambdaExpressionTree
        || tree instanceof MemberReferenceTree
        || (tree instanceof NewClassTree && Nodes.isInner(Nodes.owner(Nodes.method(tree))));
  }

  private static boolean runsImplicitCalls(Tree tree) {
    if (tree instanceof EnhancedForLoopTree loop) {
      TypeElement type = Nodes.classOf(Nodes.type(loop.getExpression()));
      return type != null && !Nodes.isPlatform(type);
    }
    return tree instanceof TryTree attempt && !attempt.getResources().isEmpty();
  }

  private static List<? extends ExpressionTree> arguments(Tree call) {
    return call instanceof MethodInvocationTree invocation
        ? invocation.getArguments()
        : call instanceof NewClassTree creation ? creation.getArguments() : List.of();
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
