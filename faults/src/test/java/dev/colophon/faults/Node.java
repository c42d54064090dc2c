package dev.colophon.faults;

import dev.colophon.delivery.testing.internal.Ports;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One {@code colophon serve}, from the jar, in a small heap. It keeps its port between starts. */
final class Node implements AutoCloseable {
  static final String API_KEY = "faults";

  private static final String JAR = System.getProperty("colophon.jar");
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  final int port;
  final Map<String, String> environment = new HashMap<>();

  private final Path folder;
  private Child process;

  /** {@code folder} holds its {@code colophon.yml}. */
  Node(Path folder) throws IOException {
    this.folder = folder;
    port = Ports.free();
  }

  /** Returns before it listens, so that several can start together. */
  Child start() throws IOException {
    process = run("serve", "--port", Integer.toString(port));
    return process;
  }

  Child run(String... command) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-Xmx128m", "-jar", JAR));
    arguments.addAll(List.of(command));
    arguments.addAll(List.of("--config", "colophon.yml"));
    return new Child(folder, environment, arguments);
  }

  long pid() {
    return process.pid();
  }

  HttpResponse<String> post(String events) throws IOException, InterruptedException {
    return send(
        request("/events")
            .header("Authorization", "Bearer " + API_KEY)
            .POST(HttpRequest.BodyPublishers.ofString(events)));
  }

  HttpResponse<String> health() throws IOException, InterruptedException {
    return send(request("/health"));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
        .timeout(Duration.ofSeconds(25));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    if (process != null) {
      process.close();
    }
  }
}
