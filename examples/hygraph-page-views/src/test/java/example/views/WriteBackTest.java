package example.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.hygraph.Hygraph;
import dev.colophon.testing.CmsStandIn;
import dev.colophon.testing.internal.GraphQlEngine;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WriteBackTest {
  private static final String SCHEMA =
      """
      scalar Date
      enum Stage { DRAFT PUBLISHED }
      type Entry { id: ID! }
      input ByKey { key: String }
      input ById { id: ID }
      input Link { connect: ById }
      input Create { key: String!, date: Date!, pageViews: Int!, post: Link }
      input Update { pageViews: Int }
      input Upsert { create: Create!, update: Update! }
      type Query { entry: Entry }
      type Mutation {
        upsertAnalyticsEntry(where: ByKey!, upsert: Upsert!): Entry
        publishAnalyticsEntry(where: ByKey!, to: [Stage!]!): Entry
      }
      """;

  private final Map<String, Integer> drafts = new ConcurrentHashMap<>();
  private final Map<String, Integer> published = new ConcurrentHashMap<>();
  private final CmsStandIn cms =
      new CmsStandIn().answer("/", GraphQlEngine.answering(SCHEMA, this::mutate));
  private final ContentClient hygraph = Hygraph.client(cms.url(""), ClientOptions.ofToken("token"));

  private Map<String, ?> mutate(JsonNode variables) {
    String key = variables.path("key").asText();
    if (variables.has("views")) {
      drafts.put(key, variables.path("views").asInt());
    } else if (drafts.containsKey(key)) {
      published.put(key, drafts.get(key));
    }
    Map<String, String> entry = Map.of("id", "e1");
    return Map.of("upsertAnalyticsEntry", entry, "publishAnalyticsEntry", entry);
  }

  @AfterEach
  void stop() {
    cms.close();
  }

  private List<String> write(String csv) {
    return WriteBack.write(Total.parse(csv), hygraph);
  }

  @Test
  void aSecondRunUpdatesWhatTheFirstPublished() {
    cms.next(429, "", "Retry-After", "0");

    assertThat(write("\uFEFFDate,Content id,Views\r\n20260105,tea,10\r\n20260105,\"cake\",4\r\n"))
        .isEmpty();
    assertThat(write("2026-01-05,tea,12")).isEmpty();

    assertThat(published).isEqualTo(Map.of("tea:2026-01-05", 12, "cake:2026-01-05", 4));
  }

  @Test
  void oneRefusalStopsNoOtherTotal() {
    cms.next(400, "{\"errors\": [{\"message\": \"no such post\"}], \"data\": null}");

    assertThat(write("20260105,gone,1\n20260105,tea,2"))
        .containsExactly("gone:2026-01-05: Hygraph answered 400: no such post");
    assertThat(published).containsOnlyKeys("tea:2026-01-05");
  }

  @Test
  void aBadLineStopsTheRunBeforeItWrites() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> write("20260105,tea,2\n20260105,cake,many"))
        .withMessageContaining("line 2");
    assertThat(cms.asked()).isEmpty();
  }
}
