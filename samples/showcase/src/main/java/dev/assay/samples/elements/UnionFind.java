package dev.assay.samples.elements;

import dev.assay.qual.Ensures;
import dev.assay.qual.Invariant;
import dev.assay.qual.NonNegative;
import dev.assay.qual.Requires;

/** Disjoint sets with path halving. Every link leads to a member, so no index fails. */
@Invariant("parent.length == count && forall(0, count, k -> 0 <= parent[k] < count)")
public final class UnionFind {
  public final int count;
  private final int[] parent;

  @Ensures("this.count == count")
  public UnionFind(@NonNegative int count) {
    this.count = count;
    parent = new int[count];
    for (int i = 0; i < count; i++) {
      parent[i] = i;
    }
  }

  @Requires("0 <= member < count")
  @Ensures("0 <= result < count")
  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  @Requires("0 <= one < count && 0 <= other < count")
  public void union(int one, int other) {
    int root = find(one);
    int otherRoot = find(other);
    parent[root] = otherRoot;
  }
}
