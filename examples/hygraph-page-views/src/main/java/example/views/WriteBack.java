package example.views;

import dev.colophon.client.ClientException;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.hygraph.Hygraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Stores each total of a file as a published {@code AnalyticsEntry}, linked to its post. */
public final class WriteBack {
  private static final Query UPSERT =
      Query.graphQl(
          """
          mutation($key: String!, $post: ID!, $date: Date!, $views: Int!) {
            upsertAnalyticsEntry(where: {key: $key}, upsert: {
              create: {key: $key, date: $date, pageViews: $views, post: {connect: {id: $post}}}
              update: {pageViews: $views}
            }) { id }
          }""");
  private static final Query PUBLISH =
      Query.graphQl(
          """
          mutation($key: String!) {
            publishAnalyticsEntry(where: {key: $key}, to: PUBLISHED) { id }
          }""");

  private WriteBack() {}

  public static void main(String[] args) throws IOException {
    String endpoint = System.getenv("HYGRAPH_ENDPOINT");
    String token = System.getenv("HYGRAPH_TOKEN");
    if (args.length != 1 || endpoint == null || token == null) {
      System.err.println("Set HYGRAPH_ENDPOINT and HYGRAPH_TOKEN, and name one CSV file.");
      System.exit(2);
      return;
    }
    try {
      // No visitor waits for this job, so it can sit out the rate limit.
      ClientOptions options =
          ClientOptions.builder().token(token).attempts(10).maxWait(Duration.ofMinutes(1)).build();
      List<Total> totals = Total.parse(Files.readString(Path.of(args[0])));
      List<String> problems = write(totals, Hygraph.client(endpoint, options));
      problems.forEach(System.err::println);
      System.out.printf("Wrote %d of %d totals.%n", totals.size() - problems.size(), totals.size());
      System.exit(problems.isEmpty() ? 0 : 1);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  /** Returns a line for each total that was not written. One deleted post stops no other. */
  static List<String> write(List<Total> totals, ContentClient hygraph) {
    List<String> problems = new ArrayList<>();
    for (Total total : totals) {
      try {
        hygraph.fetch(
            UPSERT
                .with("key", total.key())
                .with("post", total.postId())
                .with("date", total.date())
                .with("views", total.views()));
        // A mutation writes only the draft.
        hygraph.fetch(PUBLISH.with("key", total.key()));
      } catch (ClientException e) {
        problems.add(total.key() + ": " + e.getMessage());
      }
    }
    return problems;
  }
}
