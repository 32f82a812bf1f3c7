package dev.assay.lower.call;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Signature;
import dev.assay.contract.read.OutsideSite;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.contract.stored.SummaryStore;
import dev.assay.core.Definition;
import dev.assay.core.Statement;
import dev.assay.finding.Site;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import dev.assay.logic.Traversal;
import dev.assay.lower.body.Doubts;
import dev.assay.lower.object.ClassInvariants;
import dev.assay.lower.object.Definitions;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.summary.graph.CallGraph;
import dev.assay.summary.graph.StrongComponents;
import dev.assay.summary.model.Summary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Which methods and constructors are followed in place of their calls: small ones that promise
 * nothing.
 */
public final class Inlining {
  /** In core statements, counting those of the helpers that it runs in turn. */
  private static final int LARGEST = 160;

  private final JavaProgram java;
  private final Contracts contracts;
  private final CallGraph callGraph;
  private final EffectAnalysis effects;
  private final Definitions definitions;
  private final ClassInvariants invariants;
  private final Map<ExecutableElement, Boolean> candidates = new HashMap<>();
  private final Map<ExecutableElement, Boolean> withinClass = new HashMap<>();
  private final Map<ExecutableElement, Boolean> acrossClasses = new HashMap<>();

  private final Map<List<Element>, Definition> byReceiver = new HashMap<>();
  private final Map<ExecutableElement, Helper> helpers = new HashMap<>();
  private final StrongComponents<ExecutableElement> candidateCalls =
      new StrongComponents<>(this::candidatesCalledBy);
  private final StoredFact<Helper> stored;
  private final StoredFact<List<ExecutableElement>> cycles;
  private final StoredFact<TypeElement> products;

  /** A body to run in place of a call, and what it can see. */
  record Helper(Summary view, Definition definition) {}

  public Inlining(
      JavaProgram java,
      Contracts contracts,
      CallGraph callGraph,
      EffectAnalysis effects,
      Definitions definitions,
      ClassInvariants invariants) {
    this.java = java;
    this.contracts = contracts;
    this.callGraph = callGraph;
    this.effects = effects;
    this.definitions = definitions;
    this.invariants = invariants;
    SummaryStore store = contracts.summaries();
    Codec<Helper> helper =
        Codec.of(
            HelperWriter::write,
            in -> HelperReader.read(in, contracts, new OutsideSite("a helper", 0)));
    this.stored = store.declare("helper", helper, this::forOtherClasses);
    Codec<List<ExecutableElement>> methods = Codec.listOf(Codec.element(ExecutableElement.class));
    this.cycles = store.declareLeaf("helper cycle", methods, this::storedCycle);
    this.products = store.declare("class made", Codec.element(TypeElement.class), this::product);
  }

  /**
   * The helper for a call that is sure to run this very method. Another top-level class's is taken
   * in its stored form, which is the same in every build.
   */
  @Nullable Helper at(ExecutableElement method, Element caller, Site call) {
    if (!Nodes.topLevel(method).equals(Nodes.topLevel(caller))) {
      contracts.summaries().noteUse(caller, method);
      return stored.asStored(method, in -> HelperReader.read(in, contracts, call)).orElse(null);
    }
    Boolean known = withinClass.get(method);
    if (known == null) {
      // Other classes' bodies do not count, so a class follows its own helpers whatever they call.
      known = isCandidate(method) && fits(method, Inlining::isForeign);
      withinClass.put(method, known);
    }
    return known ? helper(method) : null;
  }

  /** The same for a receiver whose class is known, so that its calls on itself are too. */
  @Nullable Helper at(ExecutableElement method, Element caller, Site call, TypeElement receiver) {
    Helper general = at(method, caller, call);
    if (general == null
        || !Nodes.topLevel(method).equals(Nodes.topLevel(caller))
        || !effects.summary(method).leaksReceiver()) {
      return general;
    }
    List<Element> key = List.of(method, receiver);
    Definition known = byReceiver.get(key);
    if (known == null) {
      Definition special = definitions.on(method, receiver, Doubts.NONE);
      known =
          special != null && special.body().size(Inlining::isForeign) <= LARGEST
              ? special
              : general.definition();
      byReceiver.put(key, known);
    }
    return withView(method, known);
  }

  /** A helper of the caller's own top-level class, lowered again for getters that are doubted. */
  @Nullable Helper doubting(
      ExecutableElement method, @Nullable TypeElement receiver, Doubts doubts) {
    Definition definition = definitions.on(method, receiver, doubts);
    if (definition == null || definition.body().size(Inlining::isForeign) > 2 * LARGEST) {
      return null;
    }
    Helper helper = withView(method, definition);
    return doubts.areSteady() ? helper : new Helper(helper.view().leaking(), definition);
  }

  /** Frees the lowered bodies, and keeps which of them are helpers. */
  public void trim() {
    helpers.clear();
    byReceiver.clear();
    definitions.trim();
  }

  private Optional<Helper> forOtherClasses(Element member) {
    if (!(member instanceof ExecutableElement method) || !isOffered(method)) {
      return Optional.empty();
    }
    Boolean known = acrossClasses.get(method);
    if (known == null) {
      known = showsBody(method) && cycle(method).isEmpty() && fits(method, step -> false);
      acrossClasses.put(method, known);
    }
    return known ? Optional.of(helper(method)) : Optional.empty();
  }

  private boolean isOffered(ExecutableElement method) {
    return !Nodes.isPrivate(method) && !Nodes.isLocal(Nodes.owner(method)) && isCandidate(method);
  }

  /** The one class of which a factory makes all its results. */
  Optional<TypeElement> classMadeBy(ExecutableElement method) {
    return products.of(method);
  }

  private Optional<TypeElement> product(Element member) {
    TreePath path =
        member instanceof ExecutableElement method
                && method.getReturnType().getKind() == TypeKind.DECLARED
            ? java.sources().body(method)
            : null;
    if (path == null) {
      return Optional.empty();
    }
    Set<Set<TypeElement>> made = new HashSet<>();
    TreePaths.results(path)
        .forEach(each -> made.add(Set.copyOf(java.dispatch().classesMade(each))));
    return made.stream()
        .filter(classes -> made.size() == 1 && classes.size() == 1)
        .flatMap(Set::stream)
        .filter(type -> !Nodes.isLocal(type) && !Platform.isJdk(type))
        .findFirst();
  }

  private static boolean isForeign(Statement step) {
    return step instanceof Statement.Inline call && call.isForeign();
  }

  /** A written bound replaces the body, and taking a lock shows other threads' writes. */
  private boolean showsBody(ExecutableElement method) {
    return contracts.effects(method).isEmpty()
        && !contracts.signature(method).isTotal()
        && !method.getModifiers().contains(Modifier.SYNCHRONIZED);
  }

  private Helper helper(ExecutableElement method) {
    Helper known = helpers.get(method);
    if (known == null) {
      known = withView(method, Objects.requireNonNull(definitions.of(method)));
      helpers.put(method, known);
    }
    return known;
  }

  /** A helper's own packs are skipped when it is inlined, so the caller packs all. */
  private Helper withView(ExecutableElement method, Definition definition) {
    Summary view = effects.summary(method);
    boolean packs =
        !view.isOpen()
            && definition
                .body()
                .any(step -> step instanceof Statement.Pack pack && pack.observed() == null);
    return new Helper(packs ? view.opened() : view, definition);
  }

  private boolean isCandidate(ExecutableElement method) {
    Boolean known = candidates.get(method);
    if (known == null) {
      TreePath path = java.sources().body(method);
      known =
          path != null
              && isShort(path)
              && promisesNothing(contracts.signature(method))
              && !callGraph.recursWithinClass(method);
      candidates.put(method, known);
    }
    return known;
  }

  private static boolean isShort(TreePath method) {
    int[] size = {0};
    List<TreePath> run = new ArrayList<>(List.of(method));
    if (Nodes.isConstructor(Nodes.method(method.getLeaf()))) {
      run.addAll(TreePaths.initialisers(method.getParentPath(), false));
    }
    return run.stream()
        .allMatch(code -> Nodes.all(code.getLeaf(), part -> ++size[0] <= 2 * LARGEST));
  }

  private static boolean promisesNothing(Signature signature) {
    return signature.ensures().isEmpty()
        && signature.implicits().isEmpty()
        && !signature.result().type().isRefined();
  }

  /** If a candidate's calls of candidates lead back to it, all that they reach; else none. */
  private List<ExecutableElement> cycle(ExecutableElement method) {
    return candidateCalls.reaches(method, method)
        ? List.copyOf(Traversal.reachable(candidatesCalledBy(method), this::candidatesCalledBy))
        : List.of();
  }

  private List<ExecutableElement> candidatesCalledBy(ExecutableElement method) {
    List<ExecutableElement> called = new ArrayList<>();
    for (ExecutableElement callee :
        isCandidate(method) ? callGraph.callees(method) : List.<ExecutableElement>of()) {
      if (isCandidate(callee)) {
        called.add(callee);
      }
      cycles.fromClassFile(callee).ifPresent(called::addAll);
    }
    return called;
  }

  private Optional<List<ExecutableElement>> storedCycle(Element member) {
    return member instanceof ExecutableElement method && isOffered(method)
        ? Optional.of(cycle(method)).filter(members -> !members.isEmpty())
        : Optional.empty();
  }

  private boolean fits(ExecutableElement method, Predicate<Statement> countsAsOne) {
    Definition definition = definitions.of(method);
    return definition != null
        && definition.body().size(countsAsOne) <= LARGEST
        && !mayBreakInvariant(definition.body(), method);
  }

  /** A constructor establishes its own object's invariants, and helpers have passed this test. */
  private boolean mayBreakInvariant(Statement statement, ExecutableElement method) {
    if (statement instanceof Statement.Write write
        && contracts.vocabulary().element(write.place().symbol()).orElse(null)
            instanceof VariableElement field) {
      boolean initialises =
          Nodes.isConstructor(method)
              && Nodes.owner(field).equals(Nodes.owner(method))
              && write.place().arguments().equals(List.of(Vocabulary.THIS));
      return !initialises
          && invariants
              .rules(Nodes.owner(field), Nodes.isStatic(field), field)
              .constrains(write.place().symbol());
    }
    return statement instanceof Statement.Unpack
        || (!(statement instanceof Statement.Inline)
            && statement.children().stream().anyMatch(child -> mayBreakInvariant(child, method)));
  }
}
