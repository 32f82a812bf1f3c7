package dev.assay.logic;

import dev.assay.qual.NonNegative;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A term with arguments. Equality is structural, and takes time linear in the shared form. */
public abstract sealed class Compound implements Term permits Operation, Application {
  private List<Term> arguments;
  private final int hash;
  private final boolean hasDecimalPart;
  private final boolean hasFloatPart;
  private final boolean isQuantified;

  Compound(int headHash, List<Term> arguments, boolean binds) {
    this.arguments = List.copyOf(arguments);
    int ofArguments = 1;
    boolean floating = false;
    boolean found = false;
    boolean quantified = binds;
    for (int i = 0; i < arguments.size(); i++) {
      Term argument = arguments.get(i);
      ofArguments = 31 * ofArguments + argument.hashCode();
      floating |= argument.hasFloats();
      found |= Decimals.occurIn(argument);
      quantified |= Quantifier.occursIn(argument);
    }
    int mixed = (headHash * 31 + ofArguments) * 0x9E3779B1;
    this.hash = mixed ^ (mixed >>> 15);
    this.hasFloatPart = floating;
    this.hasDecimalPart = found;
    this.isQuantified = quantified;
  }

  final boolean isQuantified() {
    return isQuantified;
  }

  final boolean hasDecimalPart() {
    return hasDecimalPart;
  }

  @Override
  public final boolean hasFloats() {
    return hasFloatPart || sort().isFloating();
  }

  abstract Object head();

  /** The same operator or symbol over other arguments, normalised. */
  public abstract Term with(List<Term> newArguments);

  @Override
  public final List<Term> arguments() {
    return arguments;
  }

  public final Term argument(@NonNegative int index) {
    return arguments.get(Objects.checkIndex(index, arguments.size()));
  }

  public final Term lastArgument() {
    return arguments.get(Objects.checkIndex(arguments.size() - 1, arguments.size()));
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    if (this == other) {
      return true;
    }
    if (!(other instanceof Compound that)
        || hash != that.hash
        || !head().equals(that.head())
        || !arguments.equals(that.arguments)) {
      return false;
    }
    // Sharing the equal list makes the next comparison of these two immediate.
    arguments = that.arguments;
    return true;
  }

  @Override
  public final int hashCode() {
    return hash;
  }

  @Override
  public final String toString() {
    return Printer.print(this);
  }
}
