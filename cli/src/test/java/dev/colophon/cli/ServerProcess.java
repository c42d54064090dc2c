package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.MetaStandIn;
import dev.colophon.webhook.WebhookRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The real {@code colophon serve}, in a process of its own. */
final class ServerProcess implements AutoCloseable {
  private static final Pattern LISTENING = Pattern.compile("listening on (\\S+)\\R");
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final Process process;
  final String url;

  private final Path output;

  /** Starts in a folder, on a free port, and waits until it listens. */
  ServerProcess(Path folder, String... flags) throws IOException {
    output = Files.createTempFile(folder, "serve", ".log");
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Dorg.sqlite.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                "--port",
                "0"));
    command.addAll(List.of(flags));
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      until(() -> LISTENING.matcher(output()).find() || !process.isAlive());
      Matcher listening = LISTENING.matcher(output());
      assertThat(listening.find()).as(output()).isTrue();
      url = listening.group(1);
    } catch (RuntimeException | AssertionError e) {
      process.destroyForcibly();
      throw e;
    }
  }

  /** Returns the settings that send to these stand-ins. */
  static String destinations(Ga4StandIn google, MetaStandIn facebook) {
    return """
        destinations:
          ga4: {measurement-id: %s, api-secret: %s, endpoint: '%s'}
          meta: {pixel-id: %s, access-token: %s, endpoint: '%s'}
        """
        .formatted(
            Ga4StandIn.MEASUREMENT_ID,
            Ga4StandIn.API_SECRET,
            google.url(),
            MetaStandIn.PIXEL_ID,
            MetaStandIn.ACCESS_TOKEN,
            facebook.url());
  }

  static void until(Callable<Boolean> condition) {
    await().pollInterval(Duration.ofMillis(25)).atMost(Duration.ofSeconds(60)).until(condition);
  }

  /** Returns standard output and standard error so far. */
  String output() throws IOException {
    return new String(Files.readAllBytes(output), UTF_8);
  }

  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(url + path)).build(),
        HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> send(WebhookRequest call) throws IOException, InterruptedException {
    // With no length given, the server has to count the bytes itself.
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url + call.path()))
            .POST(
                HttpRequest.BodyPublishers.ofInputStream(
                    () -> new ByteArrayInputStream(call.body())));
    call.headers().forEach(request::header);
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> postEvents(String key, String body)
      throws IOException, InterruptedException {
    return send(
        WebhookRequest.builder("POST", "/events")
            .header("Authorization", "Bearer " + key)
            .body(body.getBytes(UTF_8))
            .build());
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
