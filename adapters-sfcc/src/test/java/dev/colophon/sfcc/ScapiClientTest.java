package dev.colophon.sfcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.client.ClientException;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.testing.CmsStandIn;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ScapiClientTest {
  private static final String SHOP = "/v1/organizations/org/";
  private static final String NOT_FOUND =
      "{\"title\": \"%s Not Found\", \"type\": \"https://shop.example/errors/1\", \"detail\": \"None such.\"}";

  private final AtomicInteger tokens = new AtomicInteger();
  private final CmsStandIn cms =
      new CmsStandIn()
          .answer(
              "/product/shopper-products" + SHOP + "products/tin",
              asked -> "{\"id\": \"tin\", \"price\": 9}")
          .answer(
              "/experience/shopper-experience" + SHOP + "contents",
              asked ->
                  "{\"data\": [{\"id\": \""
                      + asked.params().get("ids")
                      + "\", \"name\": \"FAQ\"}]}")
          .answer(
              "/experience/shopper-experience" + SHOP + "pages/home",
              asked -> "{\"id\": \"home\", \"typeId\": \"store\"}")
          .answer(
              "/search/shopper-search" + SHOP + "product-search",
              asked ->
                  "{\"total\": 2, \"hits\": [{\"productId\": \"at-"
                      + asked.params().get("offset")
                      + "\"}]}");
  private final ContentClient client =
      Sfcc.client(
          "short",
          "org",
          "Shop",
          () -> "token-" + tokens.incrementAndGet(),
          ClientOptions.builder().endpoint(cms.url("")).build());

  @AfterEach
  void stop() {
    cms.close();
  }

  @Test
  void findsEachTypeWithATokenOfTheMoment() {
    assertThat(client.fetch(Query.byId("content", "faq")).first().id()).isEqualTo("faq");
    assertThat(client.fetch(Query.byId("page", "home")).first().type()).isEqualTo("store");
    assertThat(client.fetch(Query.byId("tin").locale("de_DE")).first().locale()).isEqualTo("de-DE");
    assertThat(cms.last().params())
        .containsEntry("siteId", "Shop")
        .containsEntry("locale", "de-DE");
    assertThat(cms.last().header("Authorization")).isEqualTo("Bearer token-3");
  }

  @Test
  void pagesThroughASearch() {
    assertThat(
            client.fetchAll(Query.list("product").select("cgid=tins").pageSize(1)).map(Content::id))
        .containsExactly("at-0", "at-1");
    assertThat(cms.last().params()).containsEntry("refine", "cgid=tins");
  }

  @Test
  void tellsAMissingProductFromAMissingSite() {
    cms.next(404, NOT_FOUND.formatted("Product")).next(404, NOT_FOUND.formatted("Site"));

    assertThat(client.fetch(Query.byId("tin")).contents()).isEmpty();
    assertThatThrownBy(() -> client.fetch(Query.byId("tin")))
        .isInstanceOf(ClientException.class)
        .hasMessageContaining("Site Not Found");
  }
}
