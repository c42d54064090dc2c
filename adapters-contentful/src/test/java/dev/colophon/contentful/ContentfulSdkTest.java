package dev.colophon.contentful;

import static org.assertj.core.api.Assertions.assertThat;

import com.contentful.java.cda.CDAClient;
import com.contentful.java.cda.CDAEntry;
import dev.colophon.content.Content;
import dev.colophon.content.ReadOptions;
import dev.colophon.testing.internal.Loopback;
import org.junit.jupiter.api.Test;

class ContentfulSdkTest {
  private static final String SPACE = "/spaces/kitchen/environments/master/";

  @Test
  void givesWhatTheRawResponseGives() {
    String response = ContentfulTest.richCollection();

    assertThat(ContentfulSdk.read(fetch(response)))
        .isEqualTo(Contentful.reader().readOne(response));
  }

  @Test
  void choosesAmongAllLocales() {
    String entry =
        ContentfulTest.entry(
            "p1", "\"revision\": 3", "\"title\": {\"en-US\": \"Rye\", \"de-DE\": \"Roggen\"}");

    Content post =
        ContentfulSdk.read(
            fetch("{\"sys\": {\"type\": \"Array\"}, \"items\": [" + entry + "]}"),
            ReadOptions.builder().locale("de-DE").build());

    assertThat(post.title()).isEqualTo("Roggen");
    assertThat(post.version()).isEqualTo("3");
  }

  private static CDAEntry fetch(String entries) {
    try (Loopback contentful = new Loopback()) {
      contentful
          .serve(SPACE + "entries", "application/json", entries)
          .serve(
              SPACE + "locales",
              "application/json",
              """
              {"sys": {"type": "Array"}, "items": [
                {"sys": {"type": "Locale", "id": "1"}, "code": "en-US", "default": true},
                {"sys": {"type": "Locale", "id": "2"}, "code": "de-DE", "fallbackCode": "en-US"}]}""")
          .serve(
              SPACE + "content_types",
              "application/json",
              """
              {"sys": {"type": "Array"}, "items": [{"sys": {"type": "ContentType", "id": "post"}, "fields": [
                {"id": "title", "type": "Symbol"}, {"id": "name", "type": "Symbol"},
                {"id": "publishDate", "type": "Date"}, {"id": "body", "type": "RichText"},
                {"id": "tags", "type": "Array", "items": {"type": "Symbol"}},
                {"id": "author", "type": "Link", "linkType": "Entry"},
                {"id": "categories", "type": "Array", "items": {"type": "Link", "linkType": "Entry"}},
                {"id": "parent", "type": "Link", "linkType": "Entry"},
                {"id": "related", "type": "Link", "linkType": "Entry"},
                {"id": "heroImage", "type": "Link", "linkType": "Asset"}]}]}""");
      CDAClient client =
          CDAClient.builder()
              .setSpace("kitchen")
              .setToken("token")
              .setEndpoint(contentful.url("/"))
              .build();
      return client.fetch(CDAEntry.class).one("p1");
    }
  }
}
