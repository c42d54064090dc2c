package dev.colophon.hygraph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.client.Answer;
import dev.colophon.client.ClientException;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.testing.CmsStandIn;
import dev.colophon.testing.internal.GraphQlEngine;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The queries that the client writes, run by a GraphQL engine on a schema in Hygraph's manner. */
class HygraphQueriesTest {
  private static final String SCHEMA =
      """
      scalar DateTime
      scalar RichTextAST
      enum Stage { DRAFT PUBLISHED }
      enum Locale { en }
      enum Order { createdAt_DESC }
      interface Node { id: ID! }
      input Where { id: ID, slug: String }
      type Query {
        node(id: ID!, stage: Stage! = PUBLISHED, locales: [Locale!]! = [en]): Node
        story(where: Where!): Story
        stories(where: Where, first: Int): [Story!]!
        storiesConnection(first: Int, skip: Int, orderBy: Order): Connection!
      }
      type Connection { edges: [Edge!]!, aggregate: Aggregate! }
      type Edge { node: Story! }
      type Aggregate { count: Int! }
      type Story implements Node {
        id: ID!, stage: Stage!, createdAt: DateTime, updatedAt: DateTime, publishedAt: DateTime
        documentInStages(includeCurrent: Boolean! = false): [Story!], createdBy: Author
        title: String, tags: [String!]!, author: Author, body: RichText, sections(first: Int): [Section!]!
        weather(city: String!): String
      }
      type Author { id: ID!, name: String, email: String }
      type RichText { raw: RichTextAST, html: String }
      type Hero { id: ID! }
      union Section = Hero
      """;
  private static final Map<String, Object> STORY =
      Map.of(
          "__typename",
          "Story",
          "id",
          "s1",
          "stage",
          "PUBLISHED",
          "title",
          "Tea",
          "tags",
          List.of("hot"),
          "author",
          Map.of("id", "a1", "name", "The Test Kitchen", "email", "kitchen@example.com"),
          "createdBy",
          Map.of("id", "u1", "name", "A login"),
          "sections",
          List.of(Map.of("__typename", "Hero")),
          "body",
          Map.of(
              "raw",
              Map.of(
                  "children",
                  List.of(
                      Map.of(
                          "type",
                          "paragraph",
                          "children",
                          List.of(Map.of("text", "Boil the water")))))));

  private final CmsStandIn cms =
      new CmsStandIn().answer("/", GraphQlEngine.answering(SCHEMA, HygraphQueriesTest::root));
  private final ContentClient client = Hygraph.client(cms.url("/"), ClientOptions.ofToken("token"));

  private static Map<String, ?> root(JsonNode variables) {
    if (!variables.path("id").asText("s1").equals("s1")) {
      return Map.of();
    }
    return Map.of(
        "node",
        STORY,
        "story",
        STORY,
        "stories",
        List.of(STORY),
        "storiesConnection",
        Map.of("edges", List.of(Map.of("node", STORY)), "aggregate", Map.of("count", 1)));
  }

  static Stream<Query> queries() {
    return Stream.of(
        Query.byId("s1"),
        Query.byId("s1").ofType("Story").preview(true),
        Query.bySlug("Story", "tea"),
        Query.list("Story"));
  }

  @AfterEach
  void stop() {
    cms.close();
  }

  @ParameterizedTest
  @MethodSource("queries")
  void withNoSelectionTheSchemaTellsTheFields(Query query) {
    Answer answer = client.fetch(query);

    assertThat(answer.first().toJson())
        .contains(
            "\"type\":\"Story\"", "Tea", "hot", "The Test Kitchen", "\"wordCount\":3", "Hero");
    assertThat(answer.body()).doesNotContain("example.com", "A login");
    assertThat(cms.last().body()).contains("sections(first: 100)");
  }

  @Test
  void theSchemaIsAskedOnceAndNotAtAllForASelection() {
    assertThat(client.fetch(Query.list("Story").select("title # and a comment")).first().author())
        .isNull();
    assertThat(cms.asked()).hasSize(1);

    client.fetch(Query.list("Story"));
    cms.asked().clear();
    client.fetch(Query.list("Story"));
    assertThat(cms.asked()).hasSize(1);
  }

  @Test
  void anUnknownIdIsNoEntryAndAnUnknownTypeAnError() {
    assertThat(client.fetch(Query.byId("none")).contents()).isEmpty();
    assertThatThrownBy(() -> client.fetch(Query.list("Poem")))
        .isInstanceOf(ClientException.class)
        .hasMessageContaining("poemsConnection");
  }
}
