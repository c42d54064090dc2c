package dev.colophon.datocms;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.Values;
import dev.colophon.testing.CmsStandIn;
import dev.colophon.testing.internal.GraphQlEngine;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The queries that the client writes, run by a GraphQL engine on a schema in DatoCMS's manner. */
class DatoCmsQueriesTest {
  private static final String SCHEMA =
      """
      scalar ItemId
      scalar IntType
      scalar JsonField
      enum SiteLocale { en pt_BR }
      enum Order { _createdAt_DESC id_ASC }
      input IdFilter { eq: ItemId }
      input SlugFilter { eq: String }
      input Filter { id: IdFilter, slug: SlugFilter }
      type Query {
        home(locale: SiteLocale): PersonRecord
        person(filter: Filter, locale: SiteLocale, fallbackLocales: [SiteLocale!]): PersonRecord
        allPeople(filter: Filter, first: IntType, skip: IntType, locale: SiteLocale,
          fallbackLocales: [SiteLocale!], orderBy: [Order]): [PersonRecord!]!
        _allPeopleMeta(locale: SiteLocale): Count!
        blogPost(filter: Filter, locale: SiteLocale, fallbackLocales: [SiteLocale!]): BlogPostRecord
        allBlogPosts(filter: Filter, first: IntType, skip: IntType, locale: SiteLocale,
          fallbackLocales: [SiteLocale!], orderBy: [Order]): [BlogPostRecord!]!
        _allBlogPostsMeta(locale: SiteLocale): Count!
      }
      type Count { count: IntType! }
      type BlogPostRecord {
        %1$s
        title: String, author: PersonRecord, body: BlogPostModelBodyField, _editingUrl: String!
      }
      type PersonRecord { %1$s, name: String }
      type BlogPostModelBodyField { value: JsonField! }
      """
          .formatted(
              "id: ItemId!, _modelApiKey: String!, _status: String, _createdAt: String, _updatedAt: String, _firstPublishedAt: String");
  private static final Map<String, Object> PERSON =
      Map.of("id", "a1", "_modelApiKey", "person", "name", "The Test Kitchen");
  private static final Map<String, Object> POST =
      Map.of(
          "id",
          "p1",
          "_modelApiKey",
          "blog_post",
          "title",
          "Tea",
          "author",
          PERSON,
          "body",
          Map.of(
              "value",
              Values.of(
                  JsonInput.readOne(
                      """
              {"schema": "dast", "document": {"type": "root", "children": [
                {"type": "paragraph", "children": [{"type": "span", "value": "Boil the water"}]}]}}"""))));

  private final CmsStandIn cms =
      new CmsStandIn().answer("/", GraphQlEngine.answering(SCHEMA, DatoCmsQueriesTest::root));
  private final ContentClient client =
      DatoCms.client(
          ClientOptions.builder()
              .endpoint(cms.url(""))
              .token("token")
              .plural("person", "people")
              .build());

  private static Map<String, ?> root(JsonNode variables) {
    if (!variables.path("id").asText("p1").equals("p1")) {
      return Map.of();
    }
    Map<String, Integer> one = Map.of("count", 1);
    return Map.of(
        "blogPost",
        POST,
        "allBlogPosts",
        List.of(POST),
        "_allBlogPostsMeta",
        one,
        "allPeople",
        List.of(PERSON),
        "_allPeopleMeta",
        one);
  }

  static Stream<Query> queries() {
    return Stream.of(
        Query.byId("p1"),
        Query.byId("p1").ofType("blog_post"),
        Query.bySlug("blog_post", "tea").locale("pt-BR"),
        Query.list("blog_post"));
  }

  @AfterEach
  void stop() {
    cms.close();
  }

  @ParameterizedTest
  @MethodSource("queries")
  void withNoSelectionTheSchemaTellsTheFields(Query query) {
    assertThat(client.fetch(query).contents())
        .singleElement()
        .extracting(Content::toJson)
        .asString()
        .contains("\"type\":\"blog_post\"", "Tea", "The Test Kitchen", "\"wordCount\":3");
  }

  @Test
  void aMissingTranslationFallsBackOnTheDefaultLocale() {
    ReadOptions locales = ReadOptions.builder().locale("pt-BR").defaultLocale("en").build();
    ClientOptions options =
        ClientOptions.builder().endpoint(cms.url("")).token("token").readOptions(locales).build();

    assertThat(DatoCms.client(options).fetch(Query.list("blog_post")).contents()).hasSize(1);
    assertThat(JsonInput.readOne(cms.last().body()).at("/variables/fallback"))
        .hasToString("[\"en\"]");
  }

  @Test
  void anIrregularPluralIsSet() {
    assertThat(client.fetch(Query.list("person")).total()).isEqualTo(1);
  }

  @Test
  void anUnknownIdIsNoEntry() {
    assertThat(client.fetch(Query.byId("none")).contents()).isEmpty();
  }
}
