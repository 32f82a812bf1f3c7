package dev.assay.contract.stored;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.util.Context;
import dev.assay.contract.read.TypeFinder;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * The facts that one top-level class may use of another. Each analysis declares its own. They are
 * inferred for the checked classes and written to their class files, where later compilations find
 * them.
 */
public final class SummaryStore {
  private final SourceIndex sources;
  private final Context javac;
  private final Supplier<SymbolTable> symbols;
  private final MemberNames names;
  private final UsedMembers used;
  private final ClassFileSummaries classFiles;
  private final Map<TypeElement, TypeElement> outdated = new HashMap<>();

  /** Inferring one fact may start an analysis that declares more. */
  private final SortedMap<String, StoredFact<?>> facts = new ConcurrentSkipListMap<>();

  private final SortedMap<String, StoredFact<?>> factsOfChecks = new TreeMap<>();
  private final Map<TypeElement, ClassSummary> inferred = new LinkedHashMap<>();
  private final Map<Element, Throwable> crashes = new LinkedHashMap<>();
  private @Nullable List<TypeElement> inSight;
  private int reads;

  public SummaryStore(
      ProcessingEnvironment environment,
      JavaProgram java,
      TypeFinder finder,
      Supplier<SymbolTable> symbols) {
    this.sources = java.sources();
    this.javac = ((JavacProcessingEnvironment) environment).getContext();
    this.symbols = symbols;
    this.names = new MemberNames(java, finder, javac);
    this.used = new UsedMembers(java);
    this.classFiles = new ClassFileSummaries(sources, names, outdated);
  }

  /**
   * Declares a fact. Its name and codec are part of the class-file format. If a name is declared
   * twice, the first inference is the one that is stored.
   *
   * @param inference is asked of each checked class, field, method and constructor. It may use the
   *     member's own top-level class and the facts of others.
   */
  public <T> StoredFact<T> declare(
      String name, Codec<T> codec, Function<Element, Optional<T>> inference) {
    StoredFact<T> fact = new StoredFact<>(this, name, codec, inference);
    facts.putIfAbsent(name, fact);
    return fact;
  }

  /** The same for a fact on which no other rests, so that its change outdates no summary. */
  public <T> StoredFact<T> declareLeaf(
      String name, Codec<T> codec, Function<Element, Optional<T>> inference) {
    return declare(ClassSummary.LEAF + name, codec, inference);
  }

  /** The same for a leaf fact of a top-level class that is known only once that is checked. */
  public <T> StoredFact<T> declareAfterCheck(
      String name, Codec<T> codec, Function<Element, Optional<T>> inference) {
    StoredFact<T> fact = new StoredFact<>(this, ClassSummary.LEAF + name, codec, inference);
    factsOfChecks.putIfAbsent(ClassSummary.LEAF + name, fact);
    return fact;
  }

  /** The same for a fact that can only help a proof, so that gaining it outdates no summary. */
  public <T> StoredFact<T> declareGuarantee(
      String name, Codec<T> codec, Function<Element, Optional<T>> inference) {
    return declare(ClassSummary.GUARANTEE + name, codec, inference);
  }

  /** Whether an element's facts are at hand, from source or from a class file. */
  public boolean knows(Element element) {
    return isChecked(element) || classFiles.of(Nodes.topLevel(element)).isPresent();
  }

  /** Records that the facts of a class rest on those of a member that it need not name. */
  public void noteUse(Element user, Element member) {
    used.add(Nodes.topLevel(user), member);
  }

  /** The classes with a summary in their class files that the sources use, at any remove. */
  public List<TypeElement> classFilesInSight() {
    if (inSight == null) {
      List<TypeElement> direct =
          checked().stream()
              .flatMap(type -> used.namedBy(type).stream())
              .map(Nodes::topLevel)
              .distinct()
              .toList();
      inSight =
          Traversal.reachable(direct, classFiles::usedBy).stream()
              .flatMap(type -> storedClassesIn(type).stream())
              .toList();
    }
    return inSight;
  }

  /** The top-level class around an element, and all that are declared in it, if they are known. */
  public List<TypeElement> classesAround(Element element) {
    return isChecked(element)
        ? sources.around(element).classes().stream()
            .map(path -> Nodes.declaredClass(path.getLeaf()))
            .toList()
        : storedClassesIn(Nodes.topLevel(element));
  }

  private List<TypeElement> storedClassesIn(TypeElement top) {
    try {
      return classFiles.of(top).stream()
          .flatMap(summary -> summary.classes().stream())
          .map(name -> (TypeElement) names.find(name, top))
          .toList();
    } catch (UnusableEntry e) {
      return List.of();
    }
  }

  /** Infers the facts of a checked top-level class, but for those that wait for its check. */
  public void infer(TypeElement top) {
    List<TypeElement> classes = classesAround(top);
    ClassSummary summary =
        new ClassSummary(
            new TreeMap<>(), classes.stream().map(names::of).toList(), new TreeMap<>());
    for (TypeElement type : classes) {
      MemberNames.membersOf(type).forEach(each -> infer(each, facts, summary));
    }
    inferred.put(top, summary);
  }

  /**
   * Adds the facts that waited for the checks. A summary is only as current as those that it rests
   * on, so the checked classes that are used, at any remove, get theirs too.
   */
  public void inferAfterChecks() {
    Traversal.reachable(List.copyOf(inferred.keySet()), this::inferAndListUsed);
    inferred.forEach((top, summary) -> infer(top, factsOfChecks, summary));
  }

  private List<TypeElement> inferAndListUsed(TypeElement top) {
    if (!inferred.containsKey(top)) {
      infer(top);
    }
    return used.of(top).stream().map(Nodes::topLevel).filter(sources::isChecked).toList();
  }

  private void infer(Element member, Map<String, StoredFact<?>> wanted, ClassSummary summary) {
    for (var fact : wanted.entrySet()) {
      try {
        fact.getValue()
            .write(member)
            .ifPresent(
                entry ->
                    summary
                        .members()
                        .computeIfAbsent(names.key(member), unused -> new TreeMap<>())
                        .put(fact.getKey(), entry));
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        crashes.putIfAbsent(member, e);
      }
    }
  }

  /**
   * Whether a summary that was read rests on facts that the sources no longer have. All that was
   * inferred may then be wrong, and must be inferred again by a store that {@link #succeeds} this.
   */
  public boolean usedOutdatedSummaries() {
    Map<TypeElement, ClassSummary> now = new HashMap<>(inferred);
    checked().forEach(type -> now.putIfAbsent(type, new ClassSummary()));
    return classFiles.areOutdatedBy(now);
  }

  /** Leaves out the summaries that an earlier store found to be out of date. */
  public void succeeds(SummaryStore earlier) {
    outdated.putAll(earlier.outdated);
  }

  /** Has javac write what was inferred into the class files. */
  public void persist() {
    Map<TypeElement, byte[]> encoded = new HashMap<>();
    inferred.forEach(
        (type, summary) -> {
          for (Element member : used.of(type)) {
            TypeElement owner = Nodes.topLevel(member);
            Optional.ofNullable(inferred.get(owner))
                .or(() -> classFiles.of(owner))
                .ifPresent(
                    its ->
                        summary.uses().put(names.of(member), its.fingerprint(names.key(member))));
          }
          encoded.put(type, SummaryFormat.encode(summary));
        });
    SummaryAttribute.attach(javac, encoded);
  }

  /** The classes whose summaries were wanted, and are out of date. */
  public Set<TypeElement> missed() {
    return classFiles.missed();
  }

  /** The members that lack a fact because Assay failed on them. */
  public Map<Element, Throwable> crashes() {
    return crashes;
  }

  /** What the user should know of the summaries that could not be used. */
  public List<String> notes() {
    return classFiles.notes();
  }

  boolean isChecked(Element member) {
    return sources.isChecked(member);
  }

  Optional<Entry> entry(String fact, Element member) {
    return classFiles
        .of(Nodes.topLevel(member))
        .map(summary -> summary.entries(names.key(member)).get(fact));
  }

  SummaryWriter writer(Element member) {
    return new SummaryWriter(names, symbols.get(), member);
  }

  SummaryReader reader(Element member, Entry entry) {
    return new SummaryReader(names, symbols.get(), member, entry, reads++);
  }

  private List<TypeElement> checked() {
    List<TypeElement> classes = new ArrayList<>();
    for (TreePath path : sources.checkedClasses()) {
      classes.add(Nodes.declaredClass(path.getLeaf()));
    }
    return classes;
  }
}
