package dev.colophon.internal.reading;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.content.Reference;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ReferencesTest {
  @Test
  void keepsEachTargetOnceForEachFieldHoweverManyThereAre() {
    List<Reference> links =
        IntStream.range(0, 50)
            .mapToObj(i -> Reference.builder("field" + i % 2, "id" + i / 2).build())
            .toList();
    References references = new References();

    for (int round = 0; round < 2; round++) {
      links.forEach(link -> references.add(link.field(), link.id(), null));
    }

    assertThat(references.list()).isEqualTo(links);
  }
}
