package dev.assay.contract.stored;

import java.util.List;

/** One fact about one member, as a sequence of strings and longs. */
record Entry(List<Object> tokens) implements Comparable<Entry> {
  private static final long FNV_PRIME = 0x100000001B3L;

  /** Folds the tokens into a 64-bit hash. */
  long fingerprint(long seed) {
    long hash = seed;
    for (Object token : tokens) {
      if (token instanceof String text) {
        for (int i = 0; i < text.length(); i++) {
          hash = (hash ^ text.charAt(i)) * FNV_PRIME;
        }
      }
      long last = token instanceof Long number ? number : Long.MIN_VALUE;
      hash = Long.rotateLeft((hash ^ last) * FNV_PRIME, Byte.SIZE);
    }
    return hash;
  }

  @Override
  public int compareTo(Entry other) {
    for (int i = 0; i < tokens.size() && i < other.tokens.size(); i++) {
      int order = tokens.get(i).toString().compareTo(other.tokens.get(i).toString());
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(tokens.size(), other.tokens.size());
  }
}
