package dev.assay.samples.service.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class RetryTest {
  @Test
  void doublesTheDelayUpToALimit() {
    Retry retry = new Retry(5, Duration.ofSeconds(1));

    assertThat(retry.delayAfter(3)).isEqualTo(Duration.ofSeconds(4));
    assertThat(retry.delayAfter(100)).isEqualTo(Duration.ofSeconds(30));
  }

  @Test
  void givesUpAfterTheLastAttempt() {
    AtomicInteger calls = new AtomicInteger();
    Supplier<String> failing =
        () -> {
          throw new TransientException("failure " + calls.incrementAndGet());
        };

    assertThatThrownBy(() -> new Retry(3, Duration.ZERO).call("Test", failing))
        .hasMessage("failure 3");
  }

  @Test
  void needsAnAttempt() {
    assertThrows(IllegalArgumentException.class, () -> new Retry(0, Duration.ZERO));
  }
}
