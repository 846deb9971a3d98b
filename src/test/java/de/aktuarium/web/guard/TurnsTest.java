package de.aktuarium.web.guard;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class TurnsTest {
  @Test
  void aTurnIsFreeAgainOnceItHasEnded() {
    Turns turns = new Turns(2, Duration.ZERO);
    assertThat(List.of(turns.await(), turns.await(), turns.await()))
        .containsExactly(true, true, false);
    turns.end();
    assertThat(List.of(turns.await(), turns.await())).containsExactly(true, false);
  }
}
