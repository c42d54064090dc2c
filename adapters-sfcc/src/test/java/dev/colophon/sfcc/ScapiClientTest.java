package dev.colophon.sfcc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.client.ClientException;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.testing.ClientContract;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ScapiClientTest extends ClientContract {
  private static final String SHOP = "/v1/organizations/org/";
  private static final String NOT_FOUND =
      "{\"title\": \"%s Not Found\", \"type\": \"https://shop.example/errors/1\", \"detail\": \"None such.\"}";

  private static final String PRODUCTS = "/product/shopper-products" + SHOP + "products/";

  ScapiClientTest() {
    POSTS.forEach(
        post ->
            cms.answer(
                PRODUCTS + post.id(),
                asked -> json(Map.of("id", post.id(), "name", post.title(), "price", 9))));
    cms.answer(PRODUCTS + "none", 404, NOT_FOUND.formatted("Product"))
        .answer(
            "/experience/shopper-experience" + SHOP + "contents",
            asked ->
                json(
                    Map.of(
                        "data", List.of(Map.of("id", asked.params().get("ids"), "name", "FAQ")))))
        .answer(
            "/experience/shopper-experience" + SHOP + "pages/home",
            asked -> json(Map.of("id", "home", "typeId", "store")))
        .answer(
            "/search/shopper-search" + SHOP + "product-search", asked -> search(asked.params()));
  }

  private static String search(Map<String, String> params) {
    return json(
        Map.of(
            "total",
            POSTS.size(),
            "hits",
            POSTS.stream()
                .skip(Long.parseLong(params.get("offset")))
                .limit(Long.parseLong(params.get("limit")))
                .map(post -> Map.of("productId", post.id()))
                .toList()));
  }

  @Override
  protected ContentClient client(ClientOptions options) {
    return Sfcc.client("short", "org", "Shop", options);
  }

  @Override
  protected String type() {
    return "product";
  }

  @Override
  protected String error(String message) {
    return json(
        Map.of("title", "Refused", "type", "https://shop.example/errors/2", "detail", message));
  }

  @Override
  protected boolean hasSlugs() {
    return false;
  }

  @Test
  void findsEachTypeWithATokenOfTheMoment() {
    AtomicInteger tokens = new AtomicInteger();
    ContentClient client =
        Sfcc.client(
            "short",
            "org",
            "Shop",
            options().token(() -> "token-" + tokens.incrementAndGet()).build());

    assertThat(client.fetch(Query.byId("faq").ofType("content")).first().id()).isEqualTo("faq");
    assertThat(client.fetch(Query.byId("home").ofType("page")).first().type()).isEqualTo("store");
    assertThat(client.fetch(Query.byId("id1").locale("de_DE")).first().locale()).isEqualTo("de-DE");
    assertThat(cms.last().params())
        .containsEntry("siteId", "Shop")
        .containsEntry("locale", "de-DE");
    assertThat(cms.last().header("Authorization")).isEqualTo("Bearer token-3");
  }

  @Test
  void aSelectionRefinesTheSearch() {
    client().fetch(Query.list("product").select("cgid=tins"));

    assertThat(cms.last().params()).containsEntry("refine", "cgid=tins");
  }

  @Test
  void tellsAMissingProductFromAMissingSite() {
    cms.next(404, NOT_FOUND.formatted("Product")).next(404, NOT_FOUND.formatted("Site"));

    assertThat(client().fetch(Query.byId("id1")).contents()).isEmpty();
    assertThatThrownBy(() -> client().fetch(Query.byId("id1")))
        .isInstanceOf(ClientException.class)
        .hasMessageContaining("Site Not Found");
  }
}
