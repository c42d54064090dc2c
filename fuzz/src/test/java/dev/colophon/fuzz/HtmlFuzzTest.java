package dev.colophon.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.colophon.audit.Audit;
import dev.colophon.audit.DataLayer;
import dev.colophon.bludit.Bludit;
import dev.colophon.content.Content;
import dev.colophon.event.Events;
import dev.colophon.event.TrackingPlan;
import dev.colophon.hygraph.Hygraph;
import dev.colophon.page.Behavior;
import dev.colophon.page.Colophon;
import dev.colophon.page.Snippets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.MethodSource;

/** No HTML is ever refused, so nothing at all may be thrown here. */
@Timeout(10)
class HtmlFuzzTest {
  private static final Colophon SITE =
      Colophon.builder()
          .gtm("GTM-ABC123")
          .plan(TrackingPlan.builder().use("search").use("purchase").build())
          .build();
  private static final Audit AUDIT = Audit.of(SITE);

  /** The second goes before the head's first script. */
  private static final List<Snippets> SNIPPETS =
      List.of(
          SITE.page().render(),
          Colophon.builder().gtm("GTM-ABC123").track(Behavior.ERRORS).build().page().render());

  /**
   * The snippets go in whole and in order, nothing else changes, and bytes fare as characters do.
   */
  @MethodSource
  @FuzzTest
  void insertion(byte[] input) {
    Variants.check(
        input,
        bytes -> {
          String page = new String(bytes, ISO_8859_1);
          for (Snippets snippets : SNIPPETS) {
            String tagged = snippets.insertInto(page);
            int head = tagged.indexOf(snippets.head());
            int afterHead = head + snippets.head().length();
            int body = tagged.indexOf(snippets.body(), afterHead);
            if (!page.contains("GTM-ABC123")) {
              assertThat(
                      tagged.substring(0, head)
                          + tagged.substring(afterHead, body)
                          + tagged.substring(body + snippets.body().length()))
                  .isEqualTo(page);
            }

            byte[] inBytes = snippets.insertInto(bytes);
            if (inBytes.length == tagged.length()) {
              assertThat(new String(inBytes, ISO_8859_1)).isEqualTo(tagged);
            } else {
              assertThat(inBytes.length - bytes.length)
                  .as("UTF-16")
                  .isEqualTo(2 * (tagged.length() - page.length()));
            }
            String marked = "\uFEFF" + page;
            assertThat(new String(snippets.insertInto(marked.getBytes(UTF_16LE)), UTF_16LE))
                .isEqualTo(snippets.insertInto(marked));
          }
        });
  }

  static Stream<byte[]> insertion() {
    return Seeds.bytes(
        Stream.concat(
            Seeds.inTests("core", "InsertionTest.java"), Seeds.files("samples", "*.html")));
  }

  /** Bludit's body is HTML, and Hygraph's may also be Markdown. */
  @MethodSource
  @FuzzTest
  void htmlText(byte[] input) {
    Variants.checkText(
        input,
        text -> {
          for (Content entry :
              List.of(
                  Bludit.reader().readOne(Map.of("key", "a", "title", text, "content", text)),
                  Hygraph.reader()
                      .readOne(
                          Map.of(
                              "data",
                              Map.of("post", Map.of("id", "a", "excerpt", text, "body", text)))))) {
            assertThat(requireNonNullElse(entry.wordCount(), 0)).isBetween(0, text.length());
          }
        });
  }

  static Stream<byte[]> htmlText() {
    return Seeds.bytes(
        Stream.of(
                Seeds.inTests("core", "MarkupTest.java"),
                Seeds.files("samples", "*.html"),
                Stream.of(
                    "# Rye\n\n> **Dark** [bread](/a) &amp; 麦\n\n- `one`\n\n| a | b |\n|---|---|\n| ![c](d.png) | &#x1F35E; |",
                    "<iframe src='https://youtu.be/a'></iframe><pre><code>a</code></pre>"))
            .flatMap(each -> each));
  }

  @MethodSource
  @FuzzTest
  void audit(byte[] input) {
    Variants.check(
        input,
        page -> {
          AUDIT.check(page).forEach(finding -> Promises.isOneLine(finding.toString()));
          DataLayer pushed = DataLayer.of(new String(page, UTF_8));
          pushed.events().stream()
              .limit(3)
              .forEach(event -> assertThat(pushed.at(event)).isNotEmpty());
        });
  }

  static Stream<byte[]> audit() {
    return Seeds.bytes(
        Stream.of(
                Seeds.inTests("plan", "{Audit,DataLayerInBrowser}Test.java"),
                Seeds.literals("plan", "{Audit,DataLayerInBrowser}Test.java")
                    .filter(text -> text.matches("(?s)[^<].*(push|gtag|fbq|ga)\\(.*"))
                    .map("<script>%s</script>"::formatted),
                Seeds.files("samples", "*.html"),
                Stream.of(
                    SITE.page()
                        .push(Events.search("rye"))
                        .render()
                        .insertInto(
                            "<meta http-equiv=Content-Security-Policy content=\"script-src 'self' *.example.com\">")))
            .flatMap(each -> each));
  }
}
