package dev.colophon.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.testing.internal.Chromium;
import dev.colophon.testing.internal.Loopback;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;

/**
 * A site on loopback and a fresh tab. Every test also asserts that the page saw no fault and no
 * violation.
 */
abstract class BrowserTestBase {
  static final String NONCE = "bm9uY2U";
  static final String STRICT =
      "default-src 'self'; style-src 'unsafe-inline'; script-src 'nonce-"
          + NONCE
          + "'; require-trusted-types-for 'script'; trusted-types colophon";

  private static final String WATCH =
      """
      window.faults = [];
      addEventListener("error", (event) => faults.push("error: " + event.message));
      addEventListener("securitypolicyviolation", (event) => faults.push("blocked: " + event.blockedURI));
      console.warn = (...words) => faults.push(words.join(" "));
      """;

  final ChromeDriver browser = Chromium.driver();
  final Loopback site = new Loopback();
  private String firstTab;

  /** Returns settings whose container is a stand-in that notes each time that it runs. */
  Colophon.Builder gtm() {
    site.serve(
        "/gtm.js", "text/javascript", "(window.loaded ||= []).push(document.currentScript.src)");
    return Colophon.builder().gtm(Gtm.of("GTM-ABC123").scriptUrl("/gtm.js"));
  }

  GoogleTag googleTag() {
    site.serve("/gtag.js", "text/javascript", "");
    return GoogleTag.of("G-ABCD").scriptUrl("/gtag.js");
  }

  @BeforeEach
  void openTab() {
    firstTab = browser.getWindowHandle();
    browser.switchTo().newWindow(WindowType.TAB);
    browser.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    beforeEachPage(WATCH);
  }

  @AfterEach
  void closeTab() {
    try {
      assertThat(json("window.faults || []")).isEmpty();
    } finally {
      browser.close();
      browser.switchTo().window(firstTab);
      site.close();
    }
  }

  void beforeEachPage(String script) {
    browser.executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", script));
  }

  /** Serves a page under a policy, or under none if that is empty. */
  void serve(String path, String policy, Supplier<String> html) {
    site.route(
        path,
        exchange -> {
          exchange.getResponseHeaders().set("Content-Security-Policy", policy);
          Loopback.reply(exchange, 200, "text/html", html.get());
        });
  }

  static String html(Page page, String head, String body) {
    return page.nonce(NONCE)
        .render()
        .insertInto(
            "<!doctype html><html><head><meta charset=utf-8><title>Test</title><link rel=icon href=/icon>"
                + head
                + "</head><body style=margin:0>"
                + body
                + "</body></html>");
  }

  /** Opens a page at /, under the strict policy. */
  void open(Page page, String body) {
    serve("/", STRICT, () -> html(page, "", body));
    visit("/");
  }

  void visit(String path) {
    browser.get(site.url(path));
  }

  static String script(String code) {
    return "<script nonce=" + NONCE + ">" + code + "</script>";
  }

  /** Serves a file of an npm package, and returns the element that loads it. */
  String library(String file) {
    try {
      site.serve("/" + file, "text/javascript", Files.readString(Path.of("node_modules", file)));
    } catch (IOException e) {
      throw new UncheckedIOException("bin/test installs the npm packages", e);
    }
    return "<script nonce=" + NONCE + " src=\"/" + file + "\"></script>";
  }

  void run(String script) {
    browser.executeScript(script);
  }

  void click(String selector) {
    browser.findElement(By.cssSelector(selector)).click();
  }

  /** Returns the value of an expression. A gtag command becomes a list. */
  JsonNode json(String expression) {
    String script =
        "return JSON.stringify(("
            + expression
            + ") ?? null, (key, value) => String(value) == '[object Arguments]' ? [...value] : value)";
    try {
      return new ObjectMapper().readTree((String) browser.executeScript(script));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the names of the events in the data layer, and each command's first two words. */
  List<String> sequence() {
    return texts(
        "dataLayer.map(m => m.event || (m[0] ? [m[0], m[1]].filter(word => word?.trim).join(' ') : 'reset'))");
  }

  List<String> texts(String expression) {
    return json(expression)
        .valueStream()
        .map(item -> item.isValueNode() ? item.asText() : item.toString().replace('"', '\''))
        .toList();
  }

  /** Returns one value of each push of an event; {@code value} is an expression in {@code m}. */
  List<String> pushed(String event, String value) {
    return texts(
        "(window.dataLayer || []).filter(m => m.event == '" + event + "').map(m => " + value + ")");
  }

  static void eventually(Runnable assertion) {
    await()
        .pollInSameThread()
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(30))
        .atMost(Duration.ofSeconds(20))
        .ignoreException(WebDriverException.class)
        .untilAsserted(assertion::run);
  }

  /**
   * Returns a script that sends the name of every event to the server, for pages that a test cannot
   * look into.
   */
  String beacons() {
    site.serve("/beacon", "text/plain", "");
    return script(
        "window.dataLayer = []; dataLayer.push = function (m) { m.event && navigator.sendBeacon('/beacon?' + location.pathname + '&' + m.event); return [].push.call(this, m) }");
  }

  /** Waits until the browser has drawn twice, and so has run every observer that was due. */
  void settle() {
    browser.executeAsyncScript(
        "requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(arguments[0])))");
  }
}
