package dev.assay.samples.bank;

import dev.assay.qual.Checked;
import dev.assay.qual.Ensures;
import dev.assay.qual.NonNegative;
import dev.assay.qual.Positive;
import dev.assay.qual.Pure;
import dev.assay.qual.Requires;

/** An account, in cents, that cannot be overdrawn. */
@Checked
public final class Account {
  private @NonNegative long balance;

  @Pure
  public long balance() {
    return balance;
  }

  @Ensures("balance() == old(balance()) + amount")
  public void deposit(@Positive long amount) {
    balance = Math.addExact(balance, amount);
  }

  @Requires("amount <= balance()")
  @Ensures("balance() == old(balance()) - amount")
  public void withdraw(@Positive long amount) {
    balance -= amount;
  }

  /** Moves an amount that came from outside, if it is positive, is covered and fits. */
  public boolean transfer(Account recipient, long amount) {
    if (amount <= 0 || amount > balance || recipient.balance > Long.MAX_VALUE - amount) {
      return false;
    }
    withdraw(amount);
    recipient.deposit(amount);
    return true;
  }
}
