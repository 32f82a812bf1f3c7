package dev.assay.infer;

import dev.assay.finding.SourceEdit;
import dev.assay.infer.Contract.Kind;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sources with some contracts written in, and the way back to the positions without them. */
final class ContractDraft {
  private final Map<Path, String> texts;
  private final Map<Path, List<Insertion>> insertions = new HashMap<>();

  /** At one offset imports go first, by name, and then annotations in the order of their kinds. */
  private record Insertion(int offset, String text, List<Contract> contracts) {
    @Nullable Kind kind() {
      return contracts.isEmpty() ? null : contracts.get(0).kind();
    }
  }

  /** The sources as they are. */
  ContractDraft(Map<Path, String> originals) {
    this.texts = new HashMap<>(originals);
  }

  ContractDraft(
      Map<Path, String> originals, DeclarationIndex index, Collection<Contract> contracts) {
    this(originals);
    Map<DeclarationId, List<Contract>> byDeclaration = new LinkedHashMap<>();
    contracts.forEach(
        each -> byDeclaration.computeIfAbsent(each.on(), unused -> new ArrayList<>()).add(each));
    byDeclaration.forEach(
        (on, group) -> AnnotationText.of(group).forEach(each -> add(on, each, index)));
    insertions.replaceAll(
        (file, all) ->
            all.stream()
                .distinct()
                .sorted(
                    Comparator.comparingInt(Insertion::offset)
                        .thenComparing(
                            Insertion::kind, Comparator.nullsFirst(Comparator.naturalOrder()))
                        .thenComparing(each -> each.contracts.isEmpty() ? each.text : ""))
                .toList());
    insertions.forEach(
        (file, all) -> texts.computeIfPresent(file, (unused, text) -> insert(file, text, all)));
  }

  private void add(DeclarationId on, AnnotationText annotation, DeclarationIndex index) {
    List<SourceEdit> edits = index.edits(on, annotation.kind(), annotation.source());
    List<Insertion> all = insertions.computeIfAbsent(on.file(), unused -> new ArrayList<>());
    for (int i = 0; i < edits.size(); i++) {
      SourceEdit edit = edits.get(i);
      List<Contract> stated = i < edits.size() - 1 ? List.of() : annotation.contracts();
      all.add(new Insertion(edit.start(), edit.text(), stated));
    }
  }

  private static String insert(Path file, String text, List<Insertion> inOrder) {
    Map<Integer, String> joined = new LinkedHashMap<>();
    inOrder.forEach(each -> joined.merge(each.offset, each.text, String::concat));
    List<SourceEdit> edits = new ArrayList<>();
    joined.forEach((offset, added) -> edits.add(SourceEdit.insert(file.toUri(), offset, added)));
    return SourceEdit.apply(text, edits);
  }

  Map<Path, String> texts() {
    return texts;
  }

  boolean has(Contract contract) {
    return insertions.getOrDefault(contract.on().file(), List.of()).stream()
        .anyMatch(each -> each.contracts.contains(contract));
  }

  /** A position within an insertion maps to where that was inserted. */
  int originalOffset(Path file, int offset) {
    int added = 0;
    for (Insertion each : insertions.getOrDefault(file, List.of())) {
      if (offset < each.offset + added + each.text.length()) {
        return Math.min(offset - added, each.offset);
      }
      added += each.text.length();
    }
    return offset - added;
  }

  /** The contracts of the inserted annotation at a position, if there is one. */
  List<Contract> contractsAt(Path file, int offset) {
    int added = 0;
    for (Insertion each : insertions.getOrDefault(file, List.of())) {
      if (offset < each.offset + added + each.text.length()) {
        return offset >= each.offset + added ? each.contracts : List.of();
      }
      added += each.text.length();
    }
    return List.of();
  }
}
