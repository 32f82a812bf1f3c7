package dev.assay.contract.stored;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * All that is stored of one top-level class.
 *
 * @param members the entries of each member by its {@link MemberNames#key key}, and then by fact
 * @param classes the names of the class and of those declared in it
 * @param uses the names of the members of other classes on which the entries may rest, with the
 *     fingerprint that each had
 */
record ClassSummary(
    SortedMap<String, SortedMap<String, Entry>> members,
    List<String> classes,
    SortedMap<String, Long> uses) {
  /** Starts the name of a fact on which no other fact rests. */
  static final String LEAF = "~";

  /** Starts the name of a fact whose absence no other fact rests on. */
  static final String GUARANTEE = "+";

  private static final long FNV_OFFSET = 0xCBF29CE484222325L;

  ClassSummary() {
    this(new TreeMap<>(), List.of(), new TreeMap<>());
  }

  SortedMap<String, Entry> entries(String key) {
    return members.getOrDefault(key, Collections.emptySortedMap());
  }

  /** Changes whenever a member's entries do. */
  long fingerprint(String key) {
    return fingerprint(key, /* withGuarantees= */ true);
  }

  /** Whether a member is as it was when a fingerprint was taken, or has only gained guarantees. */
  boolean upholds(String key, long earlier) {
    return fingerprint(key) == earlier || fingerprint(key, /* withGuarantees= */ false) == earlier;
  }

  private long fingerprint(String key, boolean withGuarantees) {
    long hash = FNV_OFFSET;
    for (var fact : entries(key).headMap(LEAF).entrySet()) {
      if (withGuarantees || !fact.getKey().startsWith(GUARANTEE)) {
        hash = fact.getValue().fingerprint(new Entry(List.of(fact.getKey())).fingerprint(hash));
      }
    }
    return hash;
  }
}
