package dev.colophon.docs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.contentful.Contentful;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.delivery.destination.Meta;
import dev.colophon.http.HttpCall;
import dev.colophon.http.HttpReply;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.UUID;
import javax.sql.DataSource;
import org.sqlite.SQLiteDataSource;

/**
 * What the examples in the docs take for granted. Each page's Java runs as the body of {@link
 * #run}.
 */
public abstract class Givens {
  protected final String responseBody = sample();
  protected final String nonce = "r4nd0mN0nceV4lue";
  protected final String html =
      "<!doctype html><html><head><title>Recipes</title></head><body></body></html>";

  protected final String secret = "a-secret";

  // Examples that track use these, which reach no network. Those that build a real one do not
  // track.
  protected final Destination ga4 =
      Ga4.builder("G-ABC123XYZ9", secret).transport(Givens::take).build();
  protected final Destination meta =
      Meta.builder("123456789012345", secret).transport(Givens::take).build();
  protected final ContentClient cms =
      Contentful.client(
          "kitchen",
          ClientOptions.builder()
              .token(secret)
              .transport(call -> HttpReply.of(200, Map.of(), responseBody.getBytes(UTF_8)))
              .build());
  protected final String jdbcUrl = "jdbc:sqlite:target/" + UUID.randomUUID() + ".db";

  protected final DataSource dataSource = sqlite();

  /** Runs a page's examples, in order. */
  public abstract void run() throws Exception;

  private static HttpReply take(HttpCall call) {
    return HttpReply.of(200, Map.of(), "{\"events_received\":1}".getBytes(UTF_8));
  }

  private static DataSource sqlite() {
    SQLiteDataSource source = new SQLiteDataSource();
    source.setUrl("jdbc:sqlite:target/" + UUID.randomUUID() + ".db");
    return source;
  }

  private static String sample() {
    try {
      return Files.readString(Path.of("../samples/contentful-post.json"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
