package example.magazine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.colophon.delivery.Count;
import dev.colophon.delivery.Tracker;
import dev.colophon.testing.internal.Chromium;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.awaitility.core.ThrowingRunnable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Walks through the demo in Chromium, as a visitor would. */
class MagazineTest {
  private static final ChromeDriver BROWSER = Chromium.driver();
  private static ConfigurableApplicationContext magazine;
  private static String url;

  @BeforeAll
  static void start() {
    magazine = Magazine.start("--server.port=0");
    url = "http://127.0.0.1:" + magazine.getEnvironment().getProperty("local.server.port");
    BROWSER.executeCdpCommand(
        "Page.addScriptToEvaluateOnNewDocument",
        Map.of(
            "source",
            "window.blocked = []; addEventListener('securitypolicyviolation', e => blocked.push(e.blockedURI))"));
  }

  @AfterAll
  static void stop() {
    magazine.close();
  }

  @BeforeEach
  void arriveAsAStranger() {
    BROWSER.manage().deleteAllCookies();
    BROWSER.get(url);
  }

  @Test
  void fromConsentToPurchase() throws IOException {
    assertThat(pixelIds("PageView")).isEmpty();
    click("#accept");
    eventually(() -> assertThat(pixelIds("PageView")).hasSize(1));

    find("[name=q]").sendKeys("coffee", Keys.ENTER);
    eventually(
        () -> assertThat(text("main")).contains("Stories on", "Coffee worth getting up for"));
    assertThat(find("#banner").isDisplayed()).isFalse();
    assertBothSidesHaveOneId("Search");

    find("#email").sendKeys("reader@example.com", Keys.ENTER);
    assertBothSidesHaveOneId("CompleteRegistration");
    assertThat(collected("CompleteRegistration").toString())
        .contains("\"em\"")
        .doesNotContain("reader@");

    click("nav [href='/shop']");
    click("#buy");
    String id = assertBothSidesHaveOneId("Purchase");
    eventually(
        () -> {
          assertThat(collected("purchase"))
              .singleElement()
              .satisfies(event -> assertThat(event.at("/params/value").asDouble()).isEqualTo(89));
          assertThat(text("#pixel")).contains(id);
          assertThat(text("#collector")).contains(id);
        });
    assertThat(strings("return blocked"))
        .as("all that the policy had to stop")
        .isNotEmpty()
        .allMatch(uri -> uri.startsWith("https://connect.facebook.net"));

    BROWSER.navigate().refresh();
    assertThat(pixelIds("PageView")).hasSize(1);
    assertThat(pixelIds("Purchase")).isEmpty();
  }

  @Test
  void afterDecliningAPurchaseIsReportedToNoOne() throws IOException {
    Tracker tracker = magazine.getBean(Tracker.class);
    long delivered = tracker.status().count(Count.Kind.DELIVERED);
    click("#decline");
    click("nav [href='/shop']");
    click("#buy");

    eventually(() -> assertThat(text("#data-layer")).contains("purchase"));
    assertThat(tracker.flush(Duration.ofSeconds(20))).isTrue();
    assertThat(tracker.status().count(Count.Kind.DELIVERED)).isEqualTo(delivered);
    assertThat(pixelIds("Purchase")).isEmpty();
    assertThat(strings("return blocked")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"contentful", "sanity", "prismic", "datocms", "hygraph"})
  void eachCmsHasAnArticleThatFillsTheDataLayer(String cms) {
    BROWSER.get(find(".card[href^='/articles/" + cms + "']").getDomProperty("href"));

    assertThat(text(".story img + p")).isNotBlank();
    assertThat(strings("return dataLayer.flatMap(push => push.content?.title ?? [])"))
        .contains(text("h1"));
  }

  @Test
  void aDraftLoadsNoTagsAndAWebhookPublishesIt() {
    assertThat(text("main")).doesNotContain("tomatoes");
    BROWSER.get(url + "/preview/first-tomatoes");
    assertThat(text("h1")).isEqualTo("The first tomatoes");
    assertThat(strings("return dataLayer.map(JSON.stringify)")).isEmpty();

    click("#publish");

    eventually(
        () -> {
          assertThat(text("#reply")).startsWith("200");
          assertThat(collected("content_event"))
              .singleElement()
              .satisfies(
                  event -> assertThat(event.at("/params/action").asString()).isEqualTo("publish"));
        });
    BROWSER.get(url);
    assertThat(text("main")).contains("The first tomatoes");
  }

  @Test
  void anUnknownArticleIsATaggedErrorPage() {
    BROWSER.get(url + "/articles/prismic/nothing");

    assertThat(text("h1")).isEqualTo("Not Found");
    eventually(() -> assertThat(text("#data-layer")).contains("consent default"));
  }

  private static String assertBothSidesHaveOneId(String name) throws IOException {
    eventually(
        () ->
            assertThat(pixelIds(name))
                .hasSize(1)
                .isEqualTo(
                    collected(name).stream()
                        .map(event -> event.path("event_id").asString())
                        .toList()));
    return pixelIds(name).get(0);
  }

  private static List<String> pixelIds(String name) {
    return strings(
        "return fbq.queue.filter(call => call[1] == '" + name + "').map(call => call[3].eventID)");
  }

  private static List<JsonNode> collected(String name) throws IOException {
    try (InputStream json = URI.create(url + "/demo/received").toURL().openStream()) {
      return JsonMapper.shared()
          .readTree(json)
          .valueStream()
          .filter(each -> each.path("name").asString().equals(name))
          .map(each -> each.path("event"))
          .toList();
    }
  }

  private static List<String> strings(String script) {
    return ((List<?>) BROWSER.executeScript(script)).stream().map(String::valueOf).toList();
  }

  private static WebElement find(String selector) {
    return BROWSER.findElement(By.cssSelector(selector));
  }

  private static String text(String selector) {
    return find(selector).getText();
  }

  private static void click(String selector) {
    eventually(() -> find(selector).click());
  }

  private static void eventually(ThrowingRunnable step) {
    await().atMost(Duration.ofSeconds(20)).ignoreExceptions().untilAsserted(step);
  }
}
