package io.runout.build;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DiskTest {
  private final AtomicInteger tries = new AtomicInteger();

  @Test
  void aFileThatIsHeldForAMomentIsTriedAgain() throws IOException {
    Disk.retry(
        () -> {
          if (tries.incrementAndGet() < 3) {
            throw new AccessDeniedException("report.pdf");
          }
        });
    assertThat(tries).hasValue(3);
  }

  @Test
  void aMissingFileIsNot() {
    assertThatThrownBy(
            () ->
                Disk.retry(
                    () -> {
                      tries.incrementAndGet();
                      throw new NoSuchFileException("report.pdf");
                    }))
        .isInstanceOf(NoSuchFileException.class);
    assertThat(tries).hasValue(1);
  }
}
