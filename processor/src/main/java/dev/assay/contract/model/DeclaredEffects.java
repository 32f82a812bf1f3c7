package dev.assay.contract.model;

import java.util.List;
import java.util.Set;

/**
 * A written upper bound on effects.
 *
 * @param modifies for a library method with {@code STATE}, all that it writes: {@link #RECEIVER} or
 *     a parameter's index. Empty if that is not stated, and then it may write anything.
 * @param isLibrary whether it comes from a stub. Such a method also has the effects of the
 *     functions passed to it.
 */
public record DeclaredEffects(Set<EffectKind> effects, List<Integer> modifies, boolean isLibrary) {
  public static final int RECEIVER = -1;
}
