package dev.colophon.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadOptionsTest {
  @Test
  void aCopyDoesNotRepeatAWarningUnlessItHasAnotherListener() {
    List<String> first = new ArrayList<>();
    List<String> second = new ArrayList<>();
    ReadOptions options = ReadOptions.builder().onWarning(first::add).build();

    options.warnOnce("no zone");
    options.toBuilder().locale("de").build().warnOnce("no zone");
    options.toBuilder().onWarning(second::add).build().warnOnce("no zone");

    assertThat(first).containsExactly("no zone");
    assertThat(second).containsExactly("no zone");
  }
}
