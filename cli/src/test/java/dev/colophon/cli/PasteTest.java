package dev.colophon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.internal.Names;
import dev.colophon.page.Behavior;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PasteTest extends CommandTestBase {
  @Test
  void printsBothSiteWideSnippetsWithNoTagOfATemplate() {
    Result result =
        run(
            "",
            "render --cms modx --gtm GTM-ABC123 --ga4 G-ABC123XYZ9 --pixel 123456789012345 --layout modx --track "
                + Arrays.stream(Behavior.values()).map(Names::of).collect(Collectors.joining(",")));

    assertThat(result.out())
        .containsSubsequence("in the head", "page_data_ready", "start of the body", "<noscript>")
        .doesNotContain("[[", "]]", "<txp:", "${", "<?");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void anEntrysTextIsNoTagEither() {
    assertThat(run("{\"id\": 1, \"pagetitle\": \"[[++site_name]]\"}", "render --cms modx -").out())
        .contains("++site_name")
        .doesNotContain("[[", "]]");
  }

  @Test
  void refusesFlagsThatNeedAPage() {
    run("", "render --nonce abc").failedWith(2, "cannot be pasted");
    run("", "render --id 1").failedWith(2, "FILE");
    run("", "render --cms modz").failedWith(2, "modx");
  }
}
