package dev.colophon.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.config.Settings;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.TrackerStatus;
import dev.colophon.page.Colophon;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.env.PropertiesPropertySource;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;
import org.springframework.core.io.ByteArrayResource;

class PropertiesTest {
  private final StandardEnvironment environment = new StandardEnvironment();

  @Test
  void listsOfSectionsAndTheUsersOwnNamesArrive() throws IOException {
    yaml(
        """
        colophon:
          page:
            gtm: {containers: [GTM-ABC123, {id: GTM-XYZ789, serverContainer: "https://sgtm.example.com"}]}
            track: []
          consent:
            regions:
              US-CA: {ad_personalization: denied}
          sources:
            blog: {cms: sanity, types: {blogPost: {custom.readingLevel: level}}}
            prismic:
        """);

    Settings settings = settings();

    assertThat(settings.colophon().page().render().head())
        .contains("GTM-ABC123", "https://sgtm.example.com/gtm.js?id=GTM-XYZ789", "US-CA");
    assertThat(settings.sources()).containsOnlyKeys("blog", "prismic");
    assertThat(
            settings
                .source("blog")
                .reader()
                .readOne("{\"_id\":\"a\",\"_type\":\"blogPost\",\"level\":2}")
                .custom())
        .containsKey("readingLevel");
  }

  @Test
  void theManualsPropertiesLoad() throws IOException {
    Properties properties = new Properties();
    for (MatchResult block :
        Pattern.compile("(?ms)^```properties\n(.*?)^```")
            .matcher(
                Files.readString(Path.of("../README.md"))
                    + Files.readString(Path.of("../docs/getting-started.md")))
            .results()
            .toList()) {
      properties.load(new StringReader(block.group(1)));
    }
    environment.getPropertySources().addLast(new PropertiesPropertySource("manual", properties));

    assertThat(settings().colophon().page().render().head()).contains("GTM-ABC123");
    assertThat(settings().delivery().hasDestinations()).isTrue();
  }

  @Test
  void aProfilesListReplacesTheWholeList() throws IOException {
    yaml("colophon.page.gtm.containers: [GTM-LIVE01, GTM-LIVE02]");
    yaml("colophon.page.gtm.containers: [GTM-TEST01]");

    assertThat(settings().colophon().page().render().head())
        .contains("GTM-TEST01")
        .doesNotContain("GTM-LIVE");
  }

  @Test
  void variablesOverrideAndFillInAndStrangersAreIgnored() throws IOException {
    yaml(
        """
        colophon.page.environment: "${STAGE}"
        colophon.sources.my-blog: {cms: sanity, words-per-minute: 100}
        """);
    environment
        .getPropertySources()
        .replace(
            "systemEnvironment",
            new SystemEnvironmentPropertySource(
                "systemEnvironment",
                Map.of(
                    "STAGE",
                    "staging",
                    "COLOPHON_SERVICE_HOST",
                    "x",
                    "COLOPHON_WEB_WEBHOOKPATH",
                    "/hooks",
                    "COLOPHON_SOURCES_MYBLOG_WORDSPERMINUTE",
                    "300")));

    Settings settings = settings();

    assertThat(settings.colophon().page().render().head()).contains("staging");
    assertThat(settings.web().webhookPath()).isEqualTo("/hooks");
    assertThat(settings.source("my-blog").readOptions().wordsPerMinute()).isEqualTo(300);
  }

  @Test
  void aMisspeltKeyStopsTheStartWithTheNearestOne() throws IOException {
    yaml("colophon.page.gtm.contaners: GTM-ABC123");

    assertThatThrownBy(() -> start(context -> {}))
        .satisfies(
            failure ->
                assertThat(new SettingsFailureAnalyzer().analyze(failure).getDescription())
                    .contains("page.gtm", "contaners", "containers"));
  }

  @Test
  void aSecretWhoseVariableIsNotSetStopsTheStart() throws IOException {
    yaml(
        "colophon.destinations.ga4: {measurement-id: G-ABC123XYZ9, api-secret: '${NO_SUCH_SECRET}'}");

    assertThatThrownBy(() -> start(context -> {}))
        .rootCause()
        .hasMessageContaining("NO_SUCH_SECRET is not set");
  }

  @Test
  void aUsersBeanReplacesOurs() {
    Colophon own = Colophon.builder().gtm("GTM-OWN123").build();

    try (AnnotationConfigApplicationContext context =
        start(beans -> beans.registerBean(Colophon.class, () -> own))) {
      assertThat(context.getBean(Colophon.class)).isSameAs(own);
      assertThat(context.getBean(Tracker.class).status().state()).isEqualTo(TrackerStatus.State.UP);
    }
  }

  /** Adds properties that override those added before. */
  private void yaml(String text) throws IOException {
    new YamlPropertySourceLoader()
        .load(
            "yaml" + environment.getPropertySources().size(),
            new ByteArrayResource(text.getBytes(UTF_8)))
        .forEach(source -> environment.getPropertySources().addAfter("systemEnvironment", source));
  }

  private Settings settings() {
    return new ColophonAutoConfiguration().colophonSettings(environment);
  }

  private AnnotationConfigApplicationContext start(
      Consumer<AnnotationConfigApplicationContext> beans) {
    AnnotationConfigApplicationContext context = new AnnotationConfigApplicationContext();
    context.setEnvironment(environment);
    beans.accept(context);
    context.register(ColophonAutoConfiguration.class);
    context.refresh();
    return context;
  }
}
