package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up inputs of a realistic shape. */
final class Inputs {
  static final String SENTENCE =
      "Fold the dough, let it rest for an hour, and fold it again until it holds its shape. ";

  private Inputs() {}

  /**
   * Returns a Contentful collection of posts, each with rich text and links to an author, a
   * category and the next post.
   */
  static byte[] contentfulCollection(int posts, int paragraphs) {
    String items =
        IntStream.range(0, posts)
            .mapToObj(index -> post(index, (index + 1) % posts, paragraphs))
            .collect(Collectors.joining(","));
    String includes =
        entry("author", "person", "\"name\":\"The Test Kitchen\"")
            + ","
            + entry("baking", "category", "\"title\":\"Baking\"")
            + ","
            + entry("box", "newsletterBox", "\"title\":\"Sign up\"");
    return ("{\"sys\":{\"type\":\"Array\"},\"items\":["
            + items
            + "],\"includes\":{\"Entry\":["
            + includes
            + "]}}")
        .getBytes(UTF_8);
  }

  /** Returns a page of about so many times 100 KB, with a head of about 2 KB. */
  static String page(int times) {
    String head =
        IntStream.range(0, 20)
            .mapToObj(
                "<link rel=\"stylesheet\" href=\"/assets/styles/part-%d.css\" media=\"screen and (min-width: 40em)\">\n"
                    ::formatted)
            .collect(Collectors.joining());
    String body =
        ("<section class=\"card\"><h2><a href=\"/posts/sourdough\">Sourdough</a></h2><p>"
                + SENTENCE
                + "<em>"
                + SENTENCE
                + "</em></p></section>\n")
            .repeat(380 * times - 8);
    return "<!doctype html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><title>Recipes</title>\n"
        + head
        + "</head>\n<body class=\"home\">"
        + body
        + "</body></html>";
  }

  private static String post(int index, int next, int paragraphs) {
    String paragraph =
        "{\"nodeType\":\"paragraph\",\"data\":{},\"content\":["
            + text(SENTENCE, "")
            + ","
            + text("Do not hurry.", "{\"type\":\"bold\"}")
            + "]},";
    String body =
        paragraphs == 0
            ? ""
            : ",\"body\":{\"nodeType\":\"document\",\"data\":{},\"content\":["
                + paragraph.repeat(paragraphs)
                + "{\"nodeType\":\"embedded-entry-block\",\"data\":{\"target\":"
                + link("Entry", "box")
                + "},\"content\":[]}]}";
    return entry(
        "post" + index,
        "blogPost",
        """
        "title":"Salt & <b>sourdough</b>, part %d","slug":"sourdough-%d","description":"%s","tags":["bread","weekend"],\
        "publishDate":"2026-01-05T09:30+02:00","author":%s,"category":%s,"next":%s%s"""
            .formatted(
                index,
                index,
                SENTENCE.repeat(paragraphs == 0 ? 3 : 1),
                link("Entry", "author"),
                link("Entry", "baking"),
                link("Entry", "post" + next),
                body));
  }

  private static String text(String value, String marks) {
    return "{\"nodeType\":\"text\",\"value\":\""
        + value
        + "\",\"marks\":["
        + marks
        + "],\"data\":{}}";
  }

  private static String entry(String id, String type, String fields) {
    return """
        {"metadata":{"tags":[]},"sys":{"space":%s,"id":"%s","type":"Entry","environment":%s,"contentType":%s,\
        "createdAt":"2026-01-05T10:00:00.000Z","updatedAt":"2026-02-11T08:30:00.000Z","revision":3,"locale":"en-US"},"fields":{%s}}"""
        .formatted(
            link("Space", "kitchen"),
            id,
            link("Environment", "master"),
            link("ContentType", type),
            fields);
  }

  private static String link(String kind, String id) {
    return "{\"sys\":{\"type\":\"Link\",\"linkType\":\"" + kind + "\",\"id\":\"" + id + "\"}}";
  }
}
