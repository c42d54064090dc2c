package example.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.colophon.delivery.Tracker;
import dev.colophon.testing.internal.Chromium;
import dev.colophon.testing.internal.Loopback;
import dev.colophon.testkit.Collector;
import io.javalin.Javalin;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The bundled plugin in Chromium, framed by a page of another origin that plays DatoCMS. */
class PluginTest {
  private static final String KEY = "a-key-for-the-test";
  private static final Map<String, ?> MODEL =
      Map.of("item_type", Map.of("data", Map.of("id", "m1")));

  private final List<String> received = new CopyOnWriteArrayList<>();
  private final Loopback datoCms = new Loopback();
  @RegisterExtension final Collector google = Collector.start();
  private final Tracker tracker =
      Tracker.builder().destination(google.ga4()).batchDelay(Duration.ZERO).build();
  private final Javalin site =
      Javalin.create(
              config -> {
                config.routes.before(
                    context ->
                        received.add(context.fullUrl() + context.headerMap() + context.body()));
                new PluginRoutes(KEY, tracker).addTo(config);
              })
          .start("127.0.0.1", 0);

  @AfterEach
  void stop() {
    site.stop();
    tracker.close();
    datoCms.close();
  }

  private String url(String key, String file) {
    return "http://127.0.0.1:" + site.port() + "/datocms-plugin/" + key + "/" + file;
  }

  private void openEditor() throws IOException {
    datoCms
        .serve("/editor.js", "text/javascript", Files.readString(Path.of("target/editor.js")))
        .serve("/", "text/html", "<!doctype html><script src=editor.js></script>");
    Chromium.driver().get(datoCms.url("/#" + url(KEY, "index.html")));
  }

  private static Object save(Map<String, ?> record) {
    return Chromium.driver().executeScript("return save(arguments[0])", record);
  }

  private int post(String key, String body) throws Exception {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url(key, "saves")))
            .POST(HttpRequest.BodyPublishers.ofString(body))
            .build();
    return HttpClient.newHttpClient()
        .send(request, HttpResponse.BodyHandlers.discarding())
        .statusCode();
  }

  @Test
  void aSaveReachesGa4WithoutTheEditorsTokenOrText() throws IOException {
    openEditor();

    assertThat(
            save(
                Map.of(
                    "id",
                    "r1",
                    "relationships",
                    MODEL,
                    "attributes",
                    Map.of("title", "Embargoed"))))
        .isEqualTo(true);
    await().until(() -> google.hits().size() == 1);
    assertThat(save(Map.of("relationships", MODEL))).isEqualTo(true);
    await().until(() -> google.hits().size() == 2);

    assertThat(google.hits().get(0).toString())
        .contains("editor_save", "update", "r1", "blog_post");
    assertThat(google.hits().get(1).toString()).contains("create");
    assertThat(google.hits().get(0).context()).containsEntry("user_id", "datocms-42");
    assertThat(received.toString())
        .contains("/saves")
        .doesNotContain("the-editors-token", "editor@", "Embargoed");
  }

  @Test
  void anEditorCanSaveWhileTheSiteIsDown() throws IOException {
    openEditor();
    save(Map.of("id", "r1", "relationships", MODEL));
    site.stop();

    assertThat(save(Map.of("id", "r1", "relationships", MODEL))).isEqualTo(true);
  }

  @Test
  void theRouteRefusesAWrongKeyAndAnOddBody() throws Exception {
    String save = "{\"type\": \"post\", \"environment\": \"main\", \"editor\": \"42\"}";

    assertThat(post("another-key", save)).isEqualTo(404);
    assertThat(post(KEY, "{")).isEqualTo(400);
    assertThat(post(KEY, save.replace("42", "editor@example.com"))).isEqualTo(400);
    assertThat(post(KEY, save)).isEqualTo(204);
  }
}
