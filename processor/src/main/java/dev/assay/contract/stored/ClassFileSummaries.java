package dev.assay.contract.stored;

import dev.assay.contract.read.Declarations;
import dev.assay.java.Platform;
import dev.assay.java.SourceIndex;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;

/**
 * The summaries in the class files that a compilation meets. A summary takes in what the classes
 * that it uses did at the time, so it is out of date, and left out, once one of those facts changes
 * or is left out itself. A class that is not on the class path is taken to be unchanged.
 */
final class ClassFileSummaries {
  private static final int MOST_NAMED = 5;

  private final SourceIndex sources;
  private final MemberNames names;
  private final Map<TypeElement, Optional<ClassSummary>> loaded = new LinkedHashMap<>();
  private final Map<TypeElement, List<TypeElement>> users = new HashMap<>();
  private final SortedSet<String> unreadable = new TreeSet<>();

  /** For each class whose summary is out of date, the class that changed. */
  private final Map<TypeElement, TypeElement> outdated;

  private final Set<TypeElement> missed = new HashSet<>();
  private final Set<TypeElement> changed = new HashSet<>();

  ClassFileSummaries(
      SourceIndex sources, MemberNames names, Map<TypeElement, TypeElement> outdated) {
    this.sources = sources;
    this.names = names;
    this.outdated = outdated;
  }

  /** The summary of a top-level class that has no source, if it has one that is up to date. */
  Optional<ClassSummary> of(TypeElement type) {
    Optional<ClassSummary> summary = asWritten(type);
    TypeElement cause = outdated.get(type);
    if (cause == null) {
      return summary;
    }
    missed.add(type);
    changed.add(cause);
    return Optional.empty();
  }

  /** The same, up to date or not. */
  Optional<ClassSummary> asWritten(TypeElement type) {
    if (!loaded.containsKey(type)) {
      loadWithAllThatItUses(type);
    }
    return loaded.getOrDefault(type, Optional.empty());
  }

  private void loadWithAllThatItUses(TypeElement start) {
    List<TypeElement> added = new ArrayList<>(List.of(start));
    loaded.put(start, read(start));
    for (int i = 0; i < added.size(); i++) {
      TypeElement user = added.get(i);
      for (TypeElement used : usedBy(user)) {
        users.computeIfAbsent(used, unused -> new ArrayList<>()).add(user);
        if (!loaded.containsKey(used)) {
          loaded.put(used, read(used));
          added.add(used);
        }
      }
    }
    added.forEach(user -> compare(user, Map.of()));
  }

  /** The top-level classes that a class file's summary rests on. */
  List<TypeElement> usedBy(TypeElement user) {
    return asWritten(user).stream()
        .flatMap(summary -> summary.uses().keySet().stream())
        .flatMap(name -> names.topLevelIn(name, user).stream())
        .distinct()
        .toList();
  }

  /** Whether what was inferred from the sources leaves more summaries out of date. */
  boolean areOutdatedBy(Map<TypeElement, ClassSummary> inferred) {
    int before = outdated.size();
    List.copyOf(loaded.keySet()).forEach(user -> compare(user, inferred));
    return outdated.size() > before;
  }

  private void compare(TypeElement user, Map<TypeElement, ClassSummary> inferred) {
    for (var use : asWritten(user).orElseGet(ClassSummary::new).uses().entrySet()) {
      TypeElement used = names.topLevelIn(use.getKey(), user).orElse(null);
      if (used != null && (inferred.containsKey(used) || !sources.hasSource(used))) {
        ClassSummary now =
            Optional.ofNullable(inferred.get(used))
                .or(() -> asWritten(used))
                .orElseGet(ClassSummary::new);
        if (outdated.containsKey(used)
            || !now.upholds(MemberNames.keyIn(use.getKey()), use.getValue())) {
          outdate(user, outdated.getOrDefault(used, used));
          return;
        }
      }
    }
  }

  private void outdate(TypeElement start, TypeElement cause) {
    Deque<TypeElement> pending = new ArrayDeque<>(List.of(start));
    while (!pending.isEmpty()) {
      TypeElement type = pending.remove();
      if (outdated.putIfAbsent(type, cause) == null) {
        pending.addAll(users.getOrDefault(type, List.of()));
      }
    }
  }

  private Optional<ClassSummary> read(TypeElement type) {
    if (Platform.isJdk(type) || sources.hasSource(type)) {
      return Optional.empty();
    }
    String subject = "the summary in the class file of " + type.getQualifiedName();
    try {
      Optional<byte[]> bytes = SummaryAttribute.read(type);
      return bytes.isEmpty() ? Optional.empty() : Optional.of(SummaryFormat.decode(bytes.get()));
    } catch (SummaryFormat.NewerFormat e) {
      unreadable.add(
          "%s is not used: it is in %s, and this Assay reads formats up to %s"
              .formatted(subject, e.getMessage(), Declarations.CLASS_FILE_VERSION));
    } catch (IOException e) {
      unreadable.add(subject + " is not used: it is damaged; compile the class again");
    }
    return Optional.empty();
  }

  Set<TypeElement> missed() {
    return Set.copyOf(missed);
  }

  /** Says which summaries were wanted and could not be used. */
  List<String> notes() {
    List<String> notes = new ArrayList<>(unreadable);
    if (!missed.isEmpty()) {
      notes.add(
          "compile %s again: what was inferred there is not used, for it rests on an earlier %s"
              .formatted(listed(missed), listed(changed)));
    }
    return notes;
  }

  private static String listed(Set<TypeElement> types) {
    List<String> classes =
        types.stream().map(type -> type.getQualifiedName().toString()).sorted().toList();
    return String.join(", ", classes.stream().limit(MOST_NAMED).toList())
        + (classes.size() > MOST_NAMED ? " and " + (classes.size() - MOST_NAMED) + " more" : "");
  }
}
