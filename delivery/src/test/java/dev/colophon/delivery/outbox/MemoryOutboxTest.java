package dev.colophon.delivery.outbox;

import static dev.colophon.delivery.outbox.Outbox.Admission.DUPLICATE;
import static dev.colophon.delivery.outbox.Outbox.Admission.FULL;
import static dev.colophon.delivery.outbox.Outbox.Admission.STORED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.delivery.testing.OutboxContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryOutboxTest extends OutboxContract {
  private final Outbox memory = Outbox.memory();

  @Override
  protected Outbox open() {
    return memory;
  }

  @Test
  void refusesAWholeEventWhenFullAndTakesItOnceThereIsRoom() {
    outbox = Outbox.memory(1024);

    assertThat(outbox.add(List.of(event("a", "q"), event("b", "q", "r")), NOW))
        .containsExactly(STORED, FULL);
    assertThat(outbox.backlog()).containsOnlyKeys("q");

    outbox.settle(List.of(Settlement.delivered(claim("q").get(0))), NOW);
    assertThat(outbox.add(List.of(event("b", "q", "r")), NOW)).containsExactly(STORED);
  }

  @Test
  void remembersOnlyTheLatestKeys() {
    outbox = Outbox.memory(1024);
    outbox.add(List.of(event("a"), event("b"), event("c")), NOW);

    assertThat(outbox.add(List.of(event("c"), event("a")), NOW)).containsExactly(DUPLICATE, STORED);
  }
}
