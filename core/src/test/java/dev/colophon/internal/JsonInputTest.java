package dev.colophon.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the compact tree to Jackson's own. */
class JsonInputTest {
  private final ObjectMapper jackson = new ObjectMapper();

  @ParameterizedTest
  @ValueSource(ints = {3, 40, 300})
  void anObjectActsLikeJacksonsThroughAnyChanges(int names) throws IOException {
    Random random = new Random(names);
    String json =
        IntStream.range(0, names)
            .mapToObj(i -> "\"" + anyName(random, names) + "\":" + i)
            .collect(Collectors.joining(",", "{", "}"));
    ObjectNode ours = (ObjectNode) JsonInput.readOne(json);
    ObjectNode theirs = (ObjectNode) jackson.readTree(json);

    for (int round = 0; round < 1000; round++) {
      String name = anyName(random, names);
      JsonNode value = IntNode.valueOf(round);
      assertThat((Object) ours.get(name)).isEqualTo(theirs.get(name));
      switch (random.nextInt(4)) {
        case 0 -> assertThat((Object) ours.remove(name)).isEqualTo(theirs.remove(name));
        case 1 ->
            List.of(ours, theirs)
                .forEach(
                    object ->
                        object
                            .propertyStream()
                            .filter(member -> member.getKey().equals(name))
                            .forEach(member -> member.setValue(value)));
        default ->
            assertThat((Object) ours.replace(name, value)).isEqualTo(theirs.replace(name, value));
      }
      assertThat((Object) ours)
          .isEqualTo(theirs)
          .hasSameHashCodeAs(theirs)
          .hasToString(theirs.toString());
    }
  }

  @Test
  void aLargeInputSharesItsRepeatedTextsAndKeepsEachValue() throws IOException {
    Random random = new Random(1);
    String json =
        IntStream.range(0, 30_000)
            .mapToObj(i -> "\"" + anyName(random, 3000) + "\"")
            .collect(Collectors.joining(",", "[", ",\"Link\",\"Link\"]"));

    JsonNode texts = JsonInput.readOne(json);

    assertThat((Object) texts).isEqualTo(jackson.readTree(json));
    assertThat((Object) texts.get(30_000)).isSameAs(texts.get(30_001));
  }

  /** "Aa" and "BB" have one hash. */
  private static String anyName(Random random, int names) {
    return (random.nextBoolean() ? "Aa" : "BB") + random.nextInt(names);
  }
}
