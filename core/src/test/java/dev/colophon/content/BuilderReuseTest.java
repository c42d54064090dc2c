package dev.colophon.content;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.api.Test;

class BuilderReuseTest {
  @Test
  void aContentStaysAsItWasBuilt() {
    Content.Builder builder = Content.builder("test").origin("space", "a").custom("level", 1);
    Content first = builder.build();

    Content second = builder.origin("space", null).custom("level", 2).build();

    assertThat(first.origin()).isEqualTo(Map.of("space", "a"));
    assertThat(first.custom()).isEqualTo(Map.of("level", 1));
    assertThat(second.origin()).isEmpty();
    assertThat(second.custom()).isEqualTo(Map.of("level", 2));
    assertThatThrownBy(first.custom()::clear).isInstanceOf(UnsupportedOperationException.class);
  }
}
