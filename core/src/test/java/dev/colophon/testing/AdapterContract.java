package dev.colophon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.InputException;
import dev.colophon.Limits;
import dev.colophon.adapter.Adapter;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.content.Status;
import dev.colophon.page.Colophon;
import dev.colophon.page.Layout;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every {@link Adapter} must do. Extend it in your adapter's tests, and give it four responses
 * of your CMS. It needs JUnit 5 or later, and AssertJ.
 */
public abstract class AdapterContract {
  /** Returns the adapter under test. */
  protected abstract Adapter adapter();

  /**
   * Returns a response with one published entry, which has an id, a type and a title.
   *
   * @param titleLiteral the title as a JSON string, with its quotes
   */
  protected abstract String entry(String titleLiteral);

  /** Returns the name of the field that {@link #entry} puts the title in. */
  protected String titleField() {
    return "title";
  }

  /** Returns the CMS's answer when nothing matches. */
  protected abstract String noMatch();

  /** Returns one of the CMS's errors, with this message in it. */
  protected abstract String error(String message);

  /** Returns a response of some other CMS. */
  protected String foreign() {
    return "{\"kind\": \"otherCms#page\", \"pages\": [{\"heading\": \"Hello\"}]}";
  }

  /** Returns a reader that fails the test on any warning. */
  protected final ContentReader reader() {
    return reader(options -> {});
  }

  /** Like {@link #reader()}, with other options. */
  protected final ContentReader reader(Consumer<ReadOptions.Builder> change) {
    ReadOptions.Builder options =
        ReadOptions.builder()
            .onWarning(
                warning -> {
                  throw new AssertionError("unexpected warning: " + warning);
                });
    change.accept(options);
    return adapter().reader(options.build());
  }

  private String plain() {
    return entry("\"Crème brûlée\"");
  }

  @Test
  void isFoundByItsName() {
    assertThat(adapter().name()).matches("[a-z][a-z0-9]*");
    assertThat(ServiceLoader.load(Adapter.class))
        .anyMatch(found -> found.getClass() == adapter().getClass());
  }

  @Test
  void readsAnEntryAndInventsNothing() {
    Content content = reader().readOne(plain());

    assertThat(content.source()).isEqualTo(adapter().name());
    assertThat(content.id()).isNotNull();
    assertThat(content.type()).isNotNull();
    assertThat(content.title()).isEqualTo("Crème brûlée");
    assertThat(content.status()).isIn(Status.PUBLISHED, null);
    assertThat(content.toJson()).doesNotContain(":null", ":\"\"", ":[]", ":{}");
    assertThat(Content.fromJson(content.toJson())).isEqualTo(content);
  }

  @Test
  void leavesOutATitleThatIsNotThere() {
    assertThat(reader().readOne(entry("null")).title()).isNull();
    assertThat(reader().readOne(entry("\" \"")).title()).isNull();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsAFileHoweverItWasSaved(String charset) {
    Content clean = reader().readOne(plain());
    String windows = plain().replace("\n", "\r\n") + "\r\n\r\n";

    assertThat(reader().readOne(windows.getBytes(Charset.forName(charset)))).isEqualTo(clean);
    assertThat(reader().readOne(("\uFEFF" + windows).getBytes(Charset.forName(charset))))
        .isEqualTo(clean);
    assertThat(reader().readOne("\uFEFF" + windows)).isEqualTo(clean);
  }

  @Test
  void leavesAStreamOpen() {
    AtomicBoolean closed = new AtomicBoolean();
    InputStream stream =
        new ByteArrayInputStream(plain().getBytes(UTF_8)) {
          @Override
          public void close() {
            closed.set(true);
          }
        };

    assertThat(reader().read(stream)).hasSize(1);
    assertThat(closed).isFalse();
  }

  @Test
  void keepsTextAsText() {
    String literal =
        "\"O'Neill \\\"says\\\" </script><!-- \\\\ \\ud83d\\udc68\\u200d\\ud83c\\udf73 1 < 2\"";

    assertThat(reader().readOne(entry(literal)).title())
        .isEqualTo("O'Neill \"says\" </script><!-- \\ 👨\u200d🍳 1 < 2");
  }

  @Test
  void removesPreviewCharacters() {
    String hidden = "\\u200b\\u200b\\u200b\\u200b\\u200c\\ufeff\\u2062\\ud834\\udd73".repeat(40);

    assertThat(reader().readOne(entry("\"Soon" + hidden + "\"")).title()).isEqualTo("Soon");
  }

  @Test
  void followsAMapping() {
    Content content =
        reader(
                options ->
                    options.field("description", titleField()).field("custom.copy", titleField()))
            .readOne(plain());

    assertThat(content.description()).isEqualTo("Crème brûlée");
    assertThat(content.custom()).containsEntry("copy", "Crème brûlée");
  }

  @Test
  void keepsTheEntryAndWarnsOfAnOddField() {
    List<String> warnings = new ArrayList<>();

    Content content =
        reader(options -> options.onWarning(warnings::add)).readOne(entry("{\"odd\": [1]}"));

    assertThat(content.id()).isNotNull();
    assertThat(content.title()).isNull();
    assertThat(warnings).singleElement().asString().contains(titleField(), content.id());
  }

  @Test
  void findsNothingWhereNothingMatches() {
    assertThat(reader().read(noMatch())).isEmpty();
    assertRefused(() -> reader().readOne(noMatch()), "none");
  }

  @Test
  void passesOnTheVendorsError() {
    assertRefused(() -> reader().read(error("Token expired")), "Token expired");
  }

  @Test
  void refusesWhatIsNotItsCmssResponse() {
    assertRefused(() -> reader().read(foreign()), "expected");
    assertRefused(() -> reader().read(" \n"), "empty");
    assertRefused(() -> reader().read("<html><body>502 Bad Gateway</body></html>"), "HTML");
    for (String json : List.of("{}", "42", "null", "\"text\"", "[1, 2]")) {
      assertRefused(() -> reader().read(json), "expected");
    }
  }

  @Test
  void refusesAResponseThatIsCutOffAnywhere() {
    String whole = plain().strip();
    for (int length = 1; length < whole.length(); length++) {
      String part = whole.substring(0, length);
      assertRefused(() -> reader().read(part), "line");
    }
  }

  @Test
  void refusesInputPastALimit() {
    ContentReader small =
        reader(options -> options.limits(Limits.builder().documentBytes(20).build()));

    assertRefused(() -> small.read(plain()), "limit of 20 bytes");
    assertRefused(() -> reader().read(entry("[".repeat(501) + "]".repeat(501))), "limit of 500");
  }

  @Test
  void readsUpToTheNestingLimit() {
    String deep = "{\"a\": [".repeat(240) + "]}".repeat(240);

    assertThat(reader(options -> options.onWarning(warning -> {})).read(entry(deep))).hasSize(1);
  }

  @Test
  void rendersInEachOfItsLayouts() {
    Content content = reader().readOne(plain());
    for (Layout layout :
        Stream.concat(Stream.of(Layout.nested()), adapter().layouts().stream()).toList()) {
      assertThat(Colophon.builder().layout(layout).build().page(content).render().head())
          .as(layout.name())
          .contains(content.id());
    }
  }

  /** Asserts a refusal of one line, which holds the words. */
  protected static void assertRefused(Runnable reading, String words) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words)
        .hasMessageNotContaining("\n");
  }
}
