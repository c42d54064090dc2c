package dev.colophon.bludit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientException;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.testing.CmsStandIn;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BluditClientTest {
  private static final String UUID_OF_RYE = "0123456789abcdef0123456789abcdef";
  private static final String RYE =
      "{\"key\": \"bread/rye\", \"uuid\": \""
          + UUID_OF_RYE
          + "\", \"title\": \"Rye\", \"type\": \"sticky\"}";
  private static final String DRAFT =
      "{\"key\": \"plan\", \"title\": \"Unannounced\", \"type\": \"draft\"}";

  private final CmsStandIn cms =
      new CmsStandIn()
          .answer(
              "/api/pages",
              asked ->
                  ok(
                      asked.params().get("pageNumber").equals("1")
                          ? "[" + RYE.replace("0123", "ffff") + "," + RYE + "]"
                          : "[]"))
          .answer("/api/pages/bread/rye", asked -> ok(RYE))
          .answer("/api/pages/plan", asked -> ok(DRAFT))
          .answer(
              "/api/pages/none", asked -> "{\"status\": \"1\", \"message\": \"Page not found.\"}");
  private final ContentClient client = Bludit.client(cms.url(""), "the-read-token");

  private static String ok(String data) {
    return "{\"status\": \"0\", \"message\": \"\", \"data\": " + data + "}";
  }

  @AfterEach
  void stop() {
    cms.close();
  }

  @Test
  void findsAPageByItsKeyOrItsUuid() {
    assertThat(client.fetch(Query.bySlug("page", "bread/rye")).contents())
        .hasSize(1)
        .isEqualTo(client.fetch(Query.byId(UUID_OF_RYE)).contents());
    assertThat(client.fetch(Query.bySlug("page", "none")).contents()).isEmpty();
    assertThat(client.fetch(Query.bySlug("page", "../users")).contents()).isEmpty();
    assertThat(cms.asked()).hasSize(3);
  }

  @Test
  void givesADraftOnlyToAPreview() {
    Answer live = client.fetch(Query.bySlug("page", "plan"));

    assertThat(live.contents()).isEmpty();
    assertThat(live.body()).doesNotContain("Unannounced");
    assertThat(client.fetch(Query.bySlug("page", "plan").preview(true)).contents()).hasSize(1);
  }

  @Test
  void pagesThroughEveryLivePage() {
    assertThat(client.fetchAll(Query.list("page").pageSize(2))).hasSize(2);
    assertThat(cms.last().params())
        .isEqualTo(
            Map.of(
                "token",
                "the-read-token",
                "static",
                "true",
                "sticky",
                "true",
                "pageNumber",
                "2",
                "numberOfItems",
                "2"));
  }

  @Test
  void passesOnARefusalWithoutTheToken() {
    cms.next(401, "{\"message\": \"Invalid API token the-read-token\"}");

    assertThatThrownBy(() -> client.fetch(Query.list("page")))
        .isInstanceOf(ClientException.class)
        .hasMessageContaining("Invalid API token")
        .hasMessageNotContaining("the-read-token");
  }
}
