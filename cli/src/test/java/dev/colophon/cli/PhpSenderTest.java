package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.MetaStandIn;
import dev.colophon.testing.internal.Loopback;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Runs the PHP function that sites paste, with PHP, against the server. */
class PhpSenderTest extends CommandTestBase {
  private static final String SECRET = "whsec_YSBrZXkgb2YgdHdlbnR5LWZvdXIgYnl0ZXM=";

  private String php(String url, String code) throws IOException, InterruptedException {
    write("site.php", "<?php require $argv[1]; [, , $url, $secret] = $argv;\n" + code, UTF_8);
    Process php =
        new ProcessBuilder(
                "php",
                "-d",
                "error_reporting=-1",
                "-d",
                "display_errors=1",
                folder.resolve("site.php").toString(),
                Path.of("../php/colophon_notify.php").toAbsolutePath().toString(),
                url,
                SECRET)
            .redirectErrorStream(true)
            .start();
    String output = new String(php.getInputStream().readAllBytes(), UTF_8);
    assertThat(php.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void eachSystemsChangeAndAnOrderReachTheDestinations() throws Exception {
    try (Ga4StandIn google = new Ga4StandIn();
        MetaStandIn facebook = new MetaStandIn()) {
      String sources =
          Stream.of("modx", "bludit", "textpattern", "processwire")
              .map(
                  cms ->
                      "  %s: {webhook-secret: '%s'%s}\n"
                          .formatted(cms, SECRET, cms.equals("modx") ? ", currency: EUR" : ""))
              .collect(Collectors.joining());
      write(
          "colophon.yml",
          ServerProcess.destinations(google, facebook)
              + "delivery: {batch-delay: 10ms}\nsources:\n"
              + sources,
          UTF_8);
      try (ServerProcess server = new ServerProcess(folder)) {
        String output =
            php(
                server.url + "/webhooks",
                """
            $order = ['num' => '2601/7', 'cart_cost' => 20, 'products' => [['product_id' => 8, 'count' => 1, 'price' => 20]], 'address' => ['email' => 'buyer@example.com']];
            $visitor = ['visitor' => ['url' => 'https://shop.example/', 'userAgent' => 'Firefox'], 'consent' => []];
            echo json_encode([
              colophon_notify("$url/modx", $secret, 'content.publish', ['id' => 1, 'pagetitle' => 'Crème / "M"', 'published' => true]),
              colophon_notify("$url/bludit", $secret, 'content.create', ['key' => 'b', 'title' => 'B &amp; b', 'type' => 'published']),
              colophon_notify("$url/textpattern", $secret, 'content.update', ['ID' => '3', 'Title' => 'T', 'Status' => '4']),
              colophon_notify("$url/processwire", $secret, 'content.publish', '{"type": "ProcessWire:Page", "settings": {"id": 4}, "data": {"title": "P"}}'),
              colophon_notify("$url/modx", $secret, 'order.placed', $order, $visitor),
              colophon_notify("$url/modx", $secret, 'order.placed', $order, $visitor),
              colophon_notify("$url/modx", $secret, 'order.placed', ['num' => '2601/8'] + $order, ['consent' => ['analytics_storage' => 'denied', 'ad_storage' => 'denied']]),
              colophon_notify("$url/modx", 'another secret', 'content.delete', ['id' => 1]),
            ]);""");

        assertThat(output)
            .contains("content.delete was not delivered: 401")
            .endsWith("[true,true,true,true,true,true,true,false]")
            .hasLineCount(2);
        ServerProcess.until(
            () -> run("", "outbox status").out().startsWith("{\"waiting\":0,\"parked\":0"));
        assertThat(google.events())
            .extracting(
                event ->
                    event
                        .path("params")
                        .path(
                            event.path("name").asText().equals("purchase")
                                ? "transaction_id"
                                : "content_title")
                        .asText())
            .containsExactlyInAnyOrder("Crème / \"M\"", "B & b", "T", "P", "2601/7");
        assertThat(facebook.eventIds()).containsExactly("order-2601/7");
        assertThat(google.violations()).isEmpty();
        assertThat(server.output()).doesNotContain("buyer@");
      }
    }
  }

  @Test
  void triesTwiceUnderOneIdAndDoesNotBreakThePage() throws Exception {
    List<String> ids = new CopyOnWriteArrayList<>();
    try (Loopback down = new Loopback()) {
      down.route(
          "/",
          exchange -> {
            ids.add(exchange.getRequestHeaders().getFirst("webhook-id"));
            Loopback.reply(exchange, 503, "text/plain", "full");
          });

      assertThat(
              php(
                  down.url("/"),
                  "echo json_encode([colophon_notify($url, $secret, 'content.test', []), colophon_notify(false, false, 'content.test', [])]);"))
          .contains("503 full", "no reply")
          .endsWith("[false,false]")
          .hasLineCount(3);
      assertThat(ids).hasSize(2).containsOnly(ids.get(0));
    }
  }
}
