package dev.colophon.bludit;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.TextInput;
import dev.colophon.internal.reading.Entities;
import dev.colophon.internal.reading.EntryMapper;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Reads Bludit's pages, from its API or its database files. */
final class BluditReader implements ContentReader {
  private static final Pattern GUARD = Pattern.compile("\uFEFF?<\\?php\\s.{0,200}?\\?>");

  private final ReadOptions options;

  BluditReader(ReadOptions options) {
    this.options = options;
  }

  @Override
  public List<Content> read(InputStream response) {
    TextInput input = new TextInput(response, options.limits());
    if (input.startsWith("<?php")) {
      byte[] json = GUARD.matcher(input.text()).replaceAll("").getBytes(UTF_8);
      return new Databases(
              JsonInput.readAll(new ByteArrayInputStream(json), options.limits()), options)
          .pages();
    }
    List<Content> contents = new ArrayList<>();
    for (JsonNode answer : input.json()) {
      if (Databases.isPages(answer)) {
        contents.addAll(new Databases(List.of(answer), options).pages());
      } else {
        pagesOf(answer).forEach(page -> contents.add(readPage(page)));
      }
    }
    return contents;
  }

  private static Iterable<JsonNode> pagesOf(JsonNode answer) {
    // A failure comes with HTTP 200.
    if (answer.has("status")
        && answer.has("message")
        && !answer.path("status").asText().equals("0")) {
      throw Refusals.vendorError(Bludit.VENDOR, null, Nodes.text(answer, "message"));
    }
    JsonNode data = answer.has("data") ? answer.path("data") : answer;
    JsonNode pages = data.path("pages").isArray() && data.has("key") ? data.path("pages") : data;
    return pages.isArray() ? pages : List.of(pages);
  }

  private Content readPage(JsonNode page) {
    if (!Nodes.hasAny(page, "key", "uuid") || !page.has("title")) {
      throw Refusals.errorOrForeign(Bludit.VENDOR, "a page with a key and a title", page);
    }
    Entities.decode(page, "category");
    EntryMapper mapper = Pages.start(Nodes.text(page, "key"), page, options);
    mapper.prefer(ModelKey.SLUG, "slug", page.path("slug"));
    mapper.prefer(ModelKey.CATEGORY, "category", page.path("category"));
    mapper.prefer(ModelKey.TAGS, "tags", page.path("tags"));
    mapper.prefer(ModelKey.BODY, "content", page.path("content"));
    // "date" is for display, in the site's own format and language.
    Instant date = mapper.utcDate(page, "dateUTC");
    mapper.content().publishDate(date != null ? date : mapper.date(page, "dateRaw"));
    return mapper.finish();
  }
}
