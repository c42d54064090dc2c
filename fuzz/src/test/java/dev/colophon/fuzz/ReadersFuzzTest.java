package dev.colophon.fuzz;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.colophon.content.ReadOptions;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.provider.MethodSource;

/** One target for each reader. Its seeds come from the method of the same name. */
@Timeout(10)
class ReadersFuzzTest {
  private static final List<ReadOptions> OPTIONS =
      List.of(
          Promises.quietOptions().build(),
          Promises.quietOptions()
              .locale("de-DE")
              .defaultLocale("en-US")
              .zone(ZoneId.of("Pacific/Kiritimati"))
              .preview(true)
              .field("custom.title", "title")
              .field("custom.tags", "tags")
              .field("custom.price", "price")
              .field("custom.author", "author")
              .field("wordCount", "price")
              .build());

  @MethodSource
  @FuzzTest
  void contentful(byte[] input) {
    read("contentful", input);
  }

  static Stream<byte[]> contentful() {
    return Seeds.bytes(Seeds.ofCms("contentful"));
  }

  @MethodSource
  @FuzzTest
  void sanity(byte[] input) {
    read("sanity", input);
  }

  static Stream<byte[]> sanity() {
    return Seeds.bytes(Seeds.ofCms("sanity"));
  }

  @MethodSource
  @FuzzTest
  void prismic(byte[] input) {
    read("prismic", input);
  }

  static Stream<byte[]> prismic() {
    return Seeds.bytes(Seeds.ofCms("prismic"));
  }

  @MethodSource
  @FuzzTest
  void datocms(byte[] input) {
    read("datocms", input);
  }

  static Stream<byte[]> datocms() {
    return Seeds.bytes(Seeds.ofCms("datocms"));
  }

  @MethodSource
  @FuzzTest
  void hygraph(byte[] input) {
    read("hygraph", input);
  }

  static Stream<byte[]> hygraph() {
    return Seeds.bytes(Seeds.ofCms("hygraph"));
  }

  @MethodSource
  @FuzzTest
  void modx(byte[] input) {
    read("modx", input);
  }

  static Stream<byte[]> modx() {
    return Seeds.bytes(Seeds.ofCms("modx"));
  }

  @MethodSource
  @FuzzTest
  void bludit(byte[] input) {
    read("bludit", input);
  }

  static Stream<byte[]> bludit() {
    return Seeds.bytes(Seeds.ofCms("bludit"));
  }

  @MethodSource
  @FuzzTest
  void textpattern(byte[] input) {
    read("textpattern", input);
  }

  static Stream<byte[]> textpattern() {
    return Seeds.bytes(Seeds.ofCms("textpattern"));
  }

  @MethodSource
  @FuzzTest
  void processwire(byte[] input) {
    read("processwire", input);
  }

  static Stream<byte[]> processwire() {
    return Seeds.bytes(Seeds.ofCms("processwire"));
  }

  @MethodSource
  @FuzzTest
  void sfcc(byte[] input) {
    read("sfcc", input);
  }

  static Stream<byte[]> sfcc() {
    return Seeds.bytes(Seeds.ofCms("sfcc"));
  }

  private static void read(String cms, byte[] input) {
    Variants.check(
        input,
        response -> {
          for (ReadOptions options : OPTIONS) {
            Promises.readsOrRefuses(() -> Promises.ADAPTERS.get(cms).reader(options).read(response))
                .ifPresent(entries -> entries.forEach(Promises::isUsable));
          }
        });
  }
}
