package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookRequest;
import io.javalin.Javalin;
import java.io.IOException;
import java.util.concurrent.ThreadLocalRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;

/**
 * 64 connections that each post a newly signed Sanity webhook and wait for the answer. One server
 * is {@code colophon serve} on SQLite, with its destination down; the other has an empty route.
 * Each is a process of its own, and shares the cores with the callers. It is first called on one
 * connection, since 64 busy callers leave its compiler too little time.
 */
@Threads(64)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 8, time = 1)
public class ServeBenchmark {
  private static final int CALLS_TO_WARM_UP = 40_000;
  private static final String SECRET = "benchmark";
  private static final String PATH = "/webhooks/sanity";
  private static final Webhook SANITY = Sanity.webhook(SECRET);

  /** A call that is turned away or is a duplicate costs less, so one would spoil the figure. */
  @Benchmark
  public String colophon(Serve server, Caller caller) throws IOException {
    String answer = caller.post(server.process.port, nextCall());
    if (!answer.contains("\"stored\":1")) {
      throw new IllegalStateException("a call was answered with " + answer);
    }
    return answer;
  }

  @Benchmark
  public String emptyRoute(Empty server, Caller caller) throws IOException {
    return caller.post(server.process.port, nextCall());
  }

  private static void warmUp(ServerProcess server) throws IOException {
    Caller caller = new Caller();
    for (int i = 0; i < CALLS_TO_WARM_UP; i++) {
      caller.post(server.port, nextCall());
    }
    caller.close();
  }

  private static WebhookRequest nextCall() {
    String body =
        "{\"_id\":\"post-"
            + ThreadLocalRandom.current().nextLong(Long.MAX_VALUE)
            + """
            ","_type":"post","_rev":"a1b2c3","_createdAt":"2026-01-05T10:00:00Z","_updatedAt":"2026-01-06T10:00:00Z",
            "title":"Sourdough for beginners","slug":{"current":"sourdough"},"tags":["bread","basics"]}""";
    return SANITY.sign(
        WebhookRequest.builder("POST", PATH)
            .header("sanity-operation", "update")
            .body(body.getBytes(UTF_8))
            .build());
  }

  @State(Scope.Benchmark)
  public static class Serve {
    // Nothing listens on the destination's port.
    private final ServerProcess process =
        new ServerProcess(
            """
            destinations:
              ga4: {measurement-id: G-ABC123XYZ9, api-secret: secret, endpoint: "http://127.0.0.1:%s/mp/collect"}
            sources:
              sanity: {webhook-secret: %s}
            """
                .formatted(ServerProcess.unusedPort(), SECRET),
            "dev.colophon.cli.Main",
            "serve",
            "--port=0",
            "--config=colophon.yml");

    @Setup
    public void start() throws IOException {
      warmUp(process);
    }

    @TearDown
    public void close() throws IOException {
      process.close();
    }
  }

  @State(Scope.Benchmark)
  public static class Empty {
    private final ServerProcess process = new ServerProcess("", Empty.class.getName());

    public static void main(String[] args) {
      Javalin server = Javalin.create(config -> config.routes.post(PATH, context -> {}));
      System.out.println("listening on http://127.0.0.1:" + server.start("127.0.0.1", 0).port());
    }

    @Setup
    public void start() throws IOException {
      warmUp(process);
    }

    @TearDown
    public void close() throws IOException {
      process.close();
    }
  }
}
