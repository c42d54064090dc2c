package dev.colophon.sfcc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientException;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Names;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.Request;
import dev.colophon.internal.client.UnusedOptions;
import dev.colophon.internal.client.Window;
import dev.colophon.webhook.ContentChange;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Asks SCAPI's shopper APIs for products, content assets and Page Designer pages. */
final class ScapiClient implements ContentClient {
  private static final Pattern SHORT_CODE = Pattern.compile("[A-Za-z0-9-]+");
  private static final Pattern NO_SUCH_ENTRY =
      Pattern.compile("(?i)(product|page|content)( asset)? not found");
  private static final String PRODUCT = "product";
  private static final String USUAL_EXPANSIONS = "prices,images,variations,primary_category";
  private static final int LARGEST_PAGE = 200;

  private final Api api;
  private final String endpoint;
  private final String organizationId;
  private final String siteId;

  ScapiClient(String shortCode, String organizationId, String siteId, ClientOptions options) {
    UnusedOptions.of(Sfcc.VENDOR, options)
        .environment()
        .plurals()
        .previewToken("the shopper APIs serve no drafts");
    Checks.require(options.hasToken(), "SCAPI needs a shopper's token");
    // It becomes part of the host's name.
    Checks.matching(SHORT_CODE, shortCode, "a short code");
    api = new Api(Sfcc.VENDOR, options, Sfcc::reader);
    endpoint = api.endpoint("https://" + shortCode + ".api.commercecloud.salesforce.com");
    this.organizationId = Checks.notBlank(organizationId, "the organization's id");
    this.siteId = Checks.notBlank(siteId, "the site's id");
  }

  @Override
  public Answer fetch(Query asked) {
    // The shopper APIs serve no drafts.
    Query query = asked.preview(false);
    String type = requireNonNullElse(query.type(), PRODUCT);
    return switch (query.kind()) {
      case ID -> byId(query, type);
      case LIST -> search(query, type);
      default -> throw api.unsupported(query);
    };
  }

  /** A call from the shop holds the whole document already. */
  @Override
  public boolean canComplete(ContentChange change) {
    return false;
  }

  private Answer byId(Query query, String type) {
    Request request =
        switch (type) {
          case PRODUCT ->
              request(query, "product/shopper-products", "products", query.argument())
                  .param(
                      "expand", requireNonNullElse(api.selection(query, type), USUAL_EXPANSIONS));
          case "content" ->
              request(query, "experience/shopper-experience", "contents")
                  .param("ids", query.argument());
          case "page" -> request(query, "experience/shopper-experience", "pages", query.argument());
          default ->
              throw new IllegalArgumentException(
                  Names.unknown("type", type, List.of(PRODUCT, "content", "page")));
        };
    try {
      return api.fetch(query, request);
    } catch (ClientException e) {
      // An unknown site is a 404 too, and must not pass for an empty shop.
      if (e.status() != 404 || !NO_SUCH_ENTRY.matcher(String.valueOf(e.getMessage())).find()) {
        throw e;
      }
      return Answer.builder("{}".getBytes(UTF_8), List.of()).build();
    }
  }

  private Answer search(Query query, String type) {
    Checks.require(type.equals(PRODUCT), "SCAPI lists only the type product");
    Window window = Window.of(query, LARGEST_PAGE);
    Request request =
        request(query, "search/shopper-search", "product-search")
            .param("refine", requireNonNullElse(query.selection(), "cgid=root"))
            .param("offset", window.skip())
            .param("limit", window.size());
    return api.fetch(query, request, window, "/total");
  }

  private Request request(Query query, String family, String... resource) {
    String[] path =
        Stream.concat(Stream.of("v1", "organizations", organizationId), Stream.of(resource))
            .toArray(String[]::new);
    return Request.to(endpoint.replaceFirst("/*$", "/") + family, path)
        .param("siteId", siteId)
        .param("locale", api.readOptions(query).locale())
        .bearer(api.token(query));
  }
}
