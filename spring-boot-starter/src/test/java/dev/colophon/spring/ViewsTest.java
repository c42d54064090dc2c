package dev.colophon.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.page.Attributes;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the manual's JTE and FreeMarker templates as Spring's views. */
class ViewsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void snippetsAndMarksArriveOnceAndUnescaped(boolean exposesRequest) throws Exception {
    Files.writeString(folder.resolve("manual-jte.jte"), fromTheManual("jte"));
    Files.writeString(folder.resolve("manual-freemarker.ftlh"), fromTheManual("ftlh"));

    try (RunningSite site =
        new RunningSite(
            Map.of(),
            "test.views=" + folder,
            "spring.thymeleaf.excluded-view-names=manual-*",
            "spring.freemarker.template-loader-path=" + folder.toUri(),
            "spring.freemarker.expose-request-attributes=" + exposesRequest,
            "gg.jte.expose-request-attributes=" + exposesRequest)) {
      for (String view : List.of("manual-jte", "manual-freemarker")) {
        HttpResponse<String> page = site.get("/view/" + view);

        assertThat(page.statusCode()).as(view).isEqualTo(200);
        assertThat(page.body())
            .as(view)
            .containsOnlyOnce("<script type=\"application/json\" data-colophon=\"page\">")
            .containsOnlyOnce("<noscript>")
            .contains(
                "\"title\":\"Rye bread\"", "<button " + Attributes.onClick(Site.SUBSCRIBE) + ">");
      }
    }
  }

  private static String fromTheManual(String language) throws IOException {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(Files.readString(Path.of("../docs/web.md")))
        .results()
        .findFirst()
        .orElseThrow()
        .group(1);
  }
}
