package dev.colophon.bludit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Status;
import dev.colophon.internal.Checks;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.Request;
import dev.colophon.internal.client.UnusedOptions;
import dev.colophon.internal.client.Window;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.webhook.ContentChange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Asks Bludit's API plugin for pages. */
final class BluditClient implements ContentClient {
  private static final Pattern UUID_FORM = Pattern.compile("[0-9a-f]{32}");
  private static final Set<String> NO_KEY = Set.of("", ".", "..");
  private static final int LARGEST_PAGE = 1000;
  private static final int ALL = -1;

  private final Api api;
  private final String site;

  BluditClient(String siteUrl, ClientOptions options) {
    UnusedOptions.of(Bludit.VENDOR, options)
        .environment()
        .plurals()
        .selection()
        .previewToken("Bludit's one token reads drafts too");
    Checks.require(options.hasToken(), "Bludit needs the API plugin's token");
    api = new Api(Bludit.VENDOR, options, Bludit::reader);
    site = api.endpoint(siteUrl);
  }

  @Override
  public Answer fetch(Query query) {
    api.refuseSelection(query);
    Checks.require(
        query.type() == null || query.type().equals("page"), "Bludit's one type is page");
    return switch (query.kind()) {
      case LIST -> {
        Window window = Window.of(query, LARGEST_PAGE);
        yield api.fetch(query, list(query, query.page(), window.size()), window, "/total");
      }
      case ID -> UUID_FORM.matcher(query.argument()).matches() ? byUuid(query) : byKey(query);
      case SLUG -> byKey(query);
      default -> throw api.unsupported(query);
    };
  }

  /** A call from the site holds the whole page already. */
  @Override
  public boolean canComplete(ContentChange change) {
    return false;
  }

  /** The API finds a page only by its key. */
  private Answer byUuid(Query query) {
    Request request = list(query, 1, ALL);
    return one(query, request, api.send(request), "uuid");
  }

  private Answer byKey(Query query) {
    List<String> steps = List.of(("api/pages/" + query.argument()).split("/", -1));
    if (!Collections.disjoint(steps, NO_KEY)) {
      return answer(query, Request.to(site), List.of());
    }
    Request request = withToken(Request.to(site, steps.toArray(String[]::new)));
    byte[] body = api.send(request);
    return Nodes.kind(api.json(body), "message").startsWith("Page not found")
        ? answer(query, request, List.of())
        : one(query, request, body, "key");
  }

  /** The token reads drafts too, so neither the entries nor the body may keep one unasked. */
  private Answer one(Query query, Request request, byte[] body, String key) {
    JsonNode json = api.json(body);
    if (!json.path("data").isContainerNode()) {
      return api.read(query, request, body).build();
    }
    boolean preview = api.readOptions(query).isPreview();
    List<JsonNode> found = new ArrayList<>();
    for (JsonNode page : Nodes.items(json.path("data"))) {
      if (query.argument().equals(Nodes.text(page, key))
          && (preview || Pages.status(Nodes.kind(page, "type")) == Status.PUBLISHED)) {
        found.add(page);
      }
    }
    return answer(query, request, found);
  }

  private Answer answer(Query query, Request request, List<JsonNode> found) {
    String data = found.isEmpty() ? "[]" : found.get(0).toString();
    return api.read(query, request, ("{\"status\":\"0\",\"data\":" + data + "}").getBytes(UTF_8))
        .build();
  }

  /** Unasked, the list leaves out static and sticky pages, though they are live. */
  private Request list(Query query, int page, int size) {
    Boolean drafts = api.readOptions(query).isPreview() ? true : null;
    return withToken(Request.to(site, "api", "pages"))
        .param("static", true)
        .param("sticky", true)
        .param("draft", drafts)
        .param("scheduled", drafts)
        .param("pageNumber", page)
        .param("numberOfItems", size);
  }

  private Request withToken(Request request) {
    String token = api.options().token();
    return request.param("token", token).secret(token);
  }
}
