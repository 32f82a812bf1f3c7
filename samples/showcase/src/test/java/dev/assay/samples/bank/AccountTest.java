package dev.assay.samples.bank;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class AccountTest {
  @Test
  void transfersOnlyWhatIsCovered() {
    Account payer = new Account();
    Account payee = new Account();
    payer.deposit(100);
    assertThat(payer.transfer(payee, 60)).isTrue();
    assertThat(payer.transfer(payee, 60)).isFalse();
    assertThat(payer.transfer(payer, 40)).isTrue();
    assertThat(payer.balance()).isEqualTo(40);
    assertThat(payee.balance()).isEqualTo(60);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          amount > balance               | amount > balance + 1  | precondition
          amount <= 0                    | amount < 0            | argument
          Math.addExact(balance, amount) | balance + amount      | overflow
          balance -= amount              | balance -= amount + 1 | assignment
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(Account.class).assertCaught(right, wrong, key);
  }
}
