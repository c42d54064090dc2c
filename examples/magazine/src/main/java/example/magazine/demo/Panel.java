package example.magazine.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.config.Settings;
import dev.colophon.sanity.Sanity;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookRequest;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;

/** The routes behind the panel. */
@RestController
class Panel {
  private static final String WEBHOOK = "/webhooks/sanity";

  private final HttpClient http = HttpClient.newHttpClient();
  private final StandIns standIns;
  private final Webhook webhook;

  Panel(StandIns standIns, Settings settings) {
    this.standIns = standIns;
    webhook = Sanity.webhook(settings.source("sanity").webhookOptions().build());
  }

  @GetMapping("/demo/received")
  List<Inbox.Received> received() {
    return standIns.inbox.newestFirst();
  }

  /** Plays Sanity: publishes the draft, and calls the site's webhook with a signature. */
  @PostMapping(path = "/demo/publish", produces = "text/plain")
  String publish(HttpServletRequest request) throws IOException, InterruptedException {
    byte[] document = standIns.vendors.publishDraft().toString().getBytes(UTF_8);
    HttpRequest.Builder call =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + request.getLocalPort() + WEBHOOK))
            .POST(HttpRequest.BodyPublishers.ofByteArray(document));
    webhook
        .sign(
            WebhookRequest.builder("POST", WEBHOOK)
                .header("sanity-operation", "update")
                .body(document)
                .build())
        .headers()
        .forEach(call::header);
    HttpResponse<String> reply = http.send(call.build(), HttpResponse.BodyHandlers.ofString());
    return reply.statusCode() + " " + reply.body();
  }
}
