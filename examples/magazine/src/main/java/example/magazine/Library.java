package example.magazine;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.client.Answer;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.config.Settings;
import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.webhook.ContentChange;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.context.event.EventListener;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The magazine's entries, from five CMSs. */
@Component
class Library {
  /**
   * One answer serves twice: as {@link Content} for the tags, and as the CMS's own fields for the
   * template.
   */
  record Story(Content content, List<String> paragraphs, List<Tip> tips) {}

  public record Tip(Block block, String heading, String text) {}

  private static final Map<String, String> FIELDS_AT =
      Map.of(
          "contentful", "/items/0/fields",
          "sanity", "/result",
          "prismic", "/results/0/data",
          "datocms", "/data/article",
          "hygraph", "/data/articles/0");

  private final Map<String, ContentClient> clients = new LinkedHashMap<>();
  private @Nullable List<Content> articles;

  Library(Settings settings) {
    settings.sources().forEach((name, source) -> clients.put(name, source.client()));
  }

  /** Returns the published articles, the newest first. */
  synchronized List<Content> articles() {
    if (articles == null) {
      articles =
          clients.values().stream()
              .flatMap(client -> client.fetchAll(Query.list("article")))
              .sorted(
                  Comparator.comparing(
                          (Content article) ->
                              requireNonNullElse(
                                  article.publishDate(),
                                  requireNonNullElse(article.createDate(), Instant.EPOCH)))
                      .reversed())
              .toList();
    }
    return articles;
  }

  /** The starter publishes each change that a webhook reports. */
  @EventListener(ContentChange.class)
  synchronized void forgetArticles() {
    articles = null;
  }

  Story story(String source, Query query) {
    ContentClient client = clients.get(source);
    Answer answer = client == null ? null : client.fetch(query);
    Content content = answer == null ? null : answer.first();
    if (answer == null || content == null) {
      throw new ResponseStatusException(HttpStatus.NOT_FOUND);
    }
    JsonNode fields = JsonMapper.shared().readTree(answer.body()).at(FIELDS_AT.get(source));
    List<Tip> tips = new ArrayList<>();
    for (Block block : content.blocks()) {
      JsonNode slice = fields.path("slices").path(block.position() - 1).path("primary");
      tips.add(new Tip(block, slice.path("heading").asString(), slice.path("text").asString()));
    }
    return new Story(content, List.of(fields.path("body").asString().split("\n\n")), tips);
  }
}
