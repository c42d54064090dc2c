package dev.colophon.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.Limits;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Input of more than a megabyte, or more than the limit, is measured before it is parsed. */
class MeasuredJsonTest {
  private static final String LINE = "{\"title\":\"" + "rye ".repeat(5000) + "\"}";
  private static final Limits ONE_LINE = Limits.builder().documentBytes(LINE.length()).build();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-32LE"})
  void manyDocumentsOfAnyKindArriveUnchanged(String charset) {
    List<String> lines =
        IntStream.range(0, 400)
            .mapToObj(i -> List.of(LINE, String.valueOf(i), "\"麦🍞\"", "[]").get(i % 4))
            .toList();

    assertThat(read(String.join("\r\n", lines), charset, Limits.defaults()))
        .map(JsonNode::toString)
        .isEqualTo(lines);
  }

  @Test
  void theLimitHoldsForEachLine() {
    String lines = (LINE + "\r\n").repeat(3);

    assertThat(read(lines, "UTF-8", ONE_LINE)).hasSize(3);
    assertThatThrownBy(() -> read(lines + LINE.replace("title", "titles"), "UTF-8", ONE_LINE))
        .hasMessageContaining("limit of " + LINE.length() + " bytes");
  }

  @Test
  void aFaultKeepsItsPlace() {
    assertThatThrownBy(() -> read((LINE + "\n").repeat(3) + "[1,]", "UTF-8", ONE_LINE))
        .hasMessageContaining("line 4");
    assertThatThrownBy(() -> read((LINE + "\n").repeat(3) + "[1,", "UTF-8", ONE_LINE))
        .hasMessageContaining("cut off at line 4");
  }

  private static List<JsonNode> read(String text, String charset, Limits limits) {
    return JsonInput.readAll(
        new BufferedInputStream(new ByteArrayInputStream(text.getBytes(Charset.forName(charset)))) {
          @Override
          public void close() {
            throw new AssertionError("the stream is the caller's");
          }
        },
        limits);
  }
}
