package dev.assay.summary.effects;

import dev.assay.contract.model.EffectKind;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An upper bound on effects.
 *
 * @param subject what it was written on, as a message names it
 */
record Bound(String subject, Set<EffectKind> allowed) {
  Set<EffectKind> excess(Set<EffectKind> effects) {
    Set<EffectKind> excess = EnumSet.noneOf(EffectKind.class);
    excess.addAll(effects);
    excess.removeAll(allowed);
    return excess;
  }

  /** A clause such as {@code size is @Pure}. */
  String describe() {
    return subject + (allowed.isEmpty() ? " is @Pure" : " allows only " + list(allowed));
  }

  static String list(Set<EffectKind> effects) {
    return effects.stream().sorted().map(EffectKind::name).collect(Collectors.joining(", "));
  }
}
