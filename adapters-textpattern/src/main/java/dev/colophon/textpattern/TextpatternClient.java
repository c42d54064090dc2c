package dev.colophon.textpattern;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.internal.client.Api;
import dev.colophon.internal.client.Request;
import dev.colophon.internal.client.UnusedOptions;
import dev.colophon.internal.client.Window;
import dev.colophon.webhook.ContentChange;
import java.util.List;
import java.util.function.Predicate;

/** Reads a site's Atom feed. It has no pages and no search, so both are done here. */
final class TextpatternClient implements ContentClient {
  private static final int LONGEST_FEED = 100;

  private final Api api;
  private final String site;

  TextpatternClient(String siteUrl, ClientOptions options) {
    UnusedOptions.of(Textpattern.VENDOR, options)
        .environment()
        .plurals()
        .selection()
        .tokens("Textpattern's feed is public, and takes no token");
    api = new Api(Textpattern.VENDOR, options, Textpattern::reader);
    site = api.endpoint(siteUrl);
  }

  @Override
  public Answer fetch(Query query) {
    api.refuseSelection(query);
    Predicate<Content> matches =
        switch (query.kind()) {
          case ID -> article -> query.argument().equals(article.id());
          case SLUG -> article -> query.argument().equals(article.slug());
          case LIST -> article -> true;
          default -> throw api.unsupported(query);
        };
    Request request =
        Request.to(site, "index.php")
            .header("Accept", "application/atom+xml")
            .param("atom", 1)
            .param("limit", LONGEST_FEED)
            .param("section", "article".equals(query.type()) ? null : query.type());
    byte[] body = api.send(request);
    Answer feed = api.read(query.preview(false), request, body).build();
    List<Content> found = feed.contents().stream().filter(matches).toList();
    Window window = Window.of(query, LONGEST_FEED);
    boolean more = query.kind() == Query.Kind.LIST && window.end() < found.size();
    return Answer.builder(body, found.stream().skip(window.skip()).limit(window.size()).toList())
        .warnings(feed.warnings())
        .next(more ? query.page(query.page() + 1) : null)
        .build();
  }

  /** A row from the site tells more than the feed does. */
  @Override
  public boolean canComplete(ContentChange change) {
    return false;
  }
}
