package dev.assay.behaviour;

import dev.assay.contract.Effect;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An upper bound on effects.
 *
 * @param subject what it was written on, as a message names it
 */
record Bound(String subject, Set<Effect> allowed) {
  Set<Effect> excess(Set<Effect> effects) {
    Set<Effect> excess = EnumSet.noneOf(Effect.class);
    excess.addAll(effects);
    excess.removeAll(allowed);
    return excess;
  }

  /** A clause such as {@code size is @Pure}. */
  String describe() {
    return subject + (allowed.isEmpty() ? " is @Pure" : " allows only " + list(allowed));
  }

  static String list(Set<Effect> effects) {
    return effects.stream().sorted().map(Effect::name).collect(Collectors.joining(", "));
  }
}
