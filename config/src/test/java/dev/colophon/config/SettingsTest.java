package dev.colophon.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.consent.Consent;
import dev.colophon.content.Content;
import dev.colophon.event.Events;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static final Content POST =
      Content.builder("sanity").id("p1").tags(List.of("a", "b")).build();

  /** Reads JSON that is written with single quotes. */
  static Settings settings(String json) {
    try {
      Map<String, Object> map =
          new ObjectMapper().readerForMapOf(Object.class).readValue(json.replace('\'', '"'));
      return Settings.of(map, Map.of("CONTAINER", "GTM-FROMENV"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String head(String json) {
    return settings(json).colophon().page(POST).render().head();
  }

  @Test
  void buildsTheTags() {
    assertThat(
            head(
                """
        {'page': {'gtm': {'containers': ['${CONTAINER}', {'id': 'GTM-B', 'auth': 'k', 'preview': 'env-2', 'script-url': '/m/'}]},
                  'gtag': {'ids': 'G-ABCD, G-EFGH'}, 'pixel': {'ids': [123456789012345]}, 'queue': '${QUEUE:siteLayer}',
                  'layout': 'prismic', 'include': ['preview-status'], 'script-attributes': {'data-cfasync': false}}}"""))
        .contains(
            "gtm.js?id=GTM-FROMENV&amp;l=siteLayer",
            "/m/?id=GTM-B&amp;l=siteLayer&amp;gtm_auth=k",
            "G-EFGH",
            "\"123456789012345\"",
            "preview_mode_status",
            "data-cfasync=\"false\"");
  }

  @Test
  void aLayoutRenamesKeysOfEventsButNotOntoOneInUse() {
    Function<String, Settings> renamedTo =
        key ->
            Settings.of(
                Map.of(
                    "page",
                    Map.of("layout", "own"),
                    "layouts",
                    Map.of(
                        "own",
                        Map.of(
                            "flat-events", true,
                            "pushes",
                                Map.of("ready", Map.of("keys", Map.of("title", "page.title"))),
                            "rename-keys", Map.of("search_term", key)))),
                Map.of());

    assertThat(
            renamedTo.apply("query").colophon().page().push(Events.search("rye")).render().head())
        .contains("\"query\":\"rye\"");
    assertThatThrownBy(() -> renamedTo.apply("title"))
        .hasMessageContaining("another use for the renamed key title");
    assertThatThrownBy(() -> renamedTo.apply("event"))
        .hasMessageContainingAll("rename-keys.search_term", "GTM's own");
  }

  @Test
  void buildsALayoutOfTheUsersOwn() {
    assertThat(
            head(
                """
        {'page': {'layout': 'mine'},
         'layouts': {'mine': {'pushes': {'read': {'when': 'content', 'keys': {'post': {'id': 'content.id'}, 'post.tags': 'content.tags | joined'}}}}}}"""))
        .contains(
            "[{\"post\":null},{\"event\":\"read\",\"post\":{\"id\":\"p1\",\"tags\":\"a,b\"}}]");
  }

  @Test
  void oneSetOfConsentDefaultsServesPageAndServer() {
    Settings settings =
        settings(
            "{'consent': {'mode': 'basic', 'wait-for-update': '2s', 'regions': {'eea-uk-ch': 'denied', 'US-CA, BR': {'ad-storage': 'denied'}}}}");

    assertThat(settings.colophon().consentDefaults().decide(Consent.unstated(), "NO", false))
        .isEqualTo(Consent.denied());
    assertThat(settings.colophon().page().render().head())
        .contains(
            "{\"ad_storage\":\"denied\",\"region\":[\"US-CA\",\"BR\"],\"wait_for_update\":2000}",
            "\"basic\":true");
  }

  @Test
  void buildsAReaderForASource() {
    Settings settings =
        settings(
            """
        {'limits': {'document-size': '1KB'},
         'sources': {'blog': {'cms': 'sanity', 'fields': {'title': 'a', 'custom': {'level': 'b'}}, 'types': {'post': {'slug': 'b'}}}}}""");

    Content post =
        settings
            .source("blog")
            .reader()
            .readOne("{\"_type\": \"post\", \"a\": \"A\", \"b\": \"B\"}");

    assertThat(List.of(post.title(), post.slug(), post.custom().get("level")))
        .containsExactly("A", "B", "B");
    assertThat(settings.sourceOfCms("prismic").readOptions().limits().documentBytes())
        .isEqualTo(1024);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'pgae': {}}                                                   | unknown key "pgae"; did you mean "page"?
      {'page': {'gtm': {'container': []}}}                           | page.gtm: unknown key "container"; did you mean "containers"?
      {'page': {'gtm': 'GTM-A'}}                                     | page.gtm: expected keys below it
      {'page': {'gtag': {'ids': ['UA-1-1']}}}                        | page.gtag.ids[0].id: "UA-1-1" is a Universal Analytics id
      {'page': {'gtm': {'containers': [{'id': 'GTM-A', 'auth': 'k'}]}}} | page.gtm.containers[0].preview: is missing
      {'page': {'enabled': 'maybe'}}                                 | page.enabled: expected true or false
      {'page': {'layout': 'flatt'}}                                  | page.layout: unknown layout "flatt"; did you mean "flat"?
      {'page': {'environment': '${UNSET}'}}                          | page.environment: the environment variable UNSET is not set
      {'consent': {'regions': {'EU': 'denied'}}}                     | consent.regions.EU: no country has the code EU
      {'consent': {'wait-for-update': 500}}                          | consent.wait-for-update: expected a time
      {'sources': {'sanitty': {}}}                                   | sources.sanitty.cms: unknown CMS "sanitty"; did you mean "sanity"?
      {'sources': {'sanity': {'fields': {'titel': 'a'}}}}            | sources.sanity.fields.titel: unknown key "titel"; did you mean "title"?
      {'sources': {'sanity': {'fields': {'title': 'a..b'}}}}         | sources.sanity.fields.title: "a..b" is not a path
      {'layouts': {'mine': {'pushes': {'a': {'keys': {'k': 'id'}}}}}} | layouts.mine.pushes.a.keys.k: unknown value "id"
      """)
  void namesTheKeyAndTheCause(String json, String message) {
    assertThatThrownBy(() -> settings(json))
        .isInstanceOf(SettingsException.class)
        .hasMessageStartingWith(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "prismic|webhook-max-age|'5m'|Prismic signs no time",
        "datocms|webhook-max-age|'5m'|DatoCMS signs no time",
        "sanity|webhook-public-path|'/hooks'|Sanity does not sign the path",
        "modx|live-environments|['main']|the calls of modx name no environment",
        "sanity|environment|'staging'|Sanity has no environments; name another dataset",
        "contentful|plurals|{'person': 'people'}|Contentful does not name its lists by plurals",
        "bludit|select|'title'|Bludit always sends every field",
        "textpattern|token|'${NOT_SET}'|Textpattern's feed is public",
        "sfcc|preview-token|'${NOT_SET}'|the shopper APIs serve no drafts",
        "processwire|endpoint|'https://site.example'|processwire has no client",
        "hygraph|currency|'EUR'|hygraph has no shop",
        "bludit|complete-webhooks|true|the site's own calls hold the whole entry",
        "prismic|complete-within|'1m'|has no effect without complete-webhooks"
      })
  void refusesAKeyThatNothingWouldRead(String cms, String key, String value, String why) {
    assertThatThrownBy(
            () ->
                settings(
                    "{'sources': {'blog': {'cms': '%s', '%s': %s}}}".formatted(cms, key, value)))
        .isInstanceOf(SettingsException.class)
        .hasMessageStartingWith("sources.blog." + key + ": " + why);
  }
}
