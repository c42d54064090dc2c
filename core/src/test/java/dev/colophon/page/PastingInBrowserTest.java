package dev.colophon.page;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.consent.ConsentDefaults;
import dev.colophon.content.Content;
import java.util.List;
import org.junit.jupiter.api.Test;

class PastingInBrowserTest extends BrowserTestBase {
  private static final String[] TAGS = {"[[", "]]", "<txp:", "</txp:", "<?", "${", "<is"};
  private static final String TEXT = "[[[++site_name]]] <txp:php> ${x} <?php";

  @Test
  void aPageWithEveryBehaviorHasNoTagAndStillWorks() {
    Colophon colophon =
        gtm()
            .gtag(googleTag())
            .track(Behavior.values())
            .consentMode(ConsentMode.advanced(ConsentDefaults.none()).build())
            .scriptAttribute("data-note", TEXT)
            .build();
    Page page =
        colophon
            .page(
                Content.builder("modx")
                    .id("1")
                    .title(TEXT)
                    .custom("grid", List.of(List.of(1)))
                    .build())
            .nonce(NONCE);
    Snippets pasted = page.render().forPasting();

    assertThat(pasted.head() + pasted.body()).doesNotContain(TAGS).contains(runtimeScript(page));
    serve(
        "/",
        STRICT,
        () ->
            pasted.insertInto(
                "<!doctype html><title>Test</title><link rel=icon href=/icon><body>"));
    visit("/");
    run("colophon.track('search', {search_term: 'rye'}); ga('send', 'event', 'Video', 'play')");

    assertThat(pushed("content_view", "m.content.title")).containsExactly(TEXT);
    assertThat(pushed("content_view", "m.content.custom.grid")).containsExactly("[[1]]");
    assertThat(pushed("search", "m.search.term")).containsExactly("rye");
    assertThat(json("document.querySelector('[data-note]').dataset.note").asText()).isEqualTo(TEXT);
  }

  /** Returns the script whose hash a policy has: the one after the JSON block. */
  private static String runtimeScript(Page page) {
    return page.render().head().split("</script>", -1)[1].replaceFirst("[^>]*>", "");
  }

  @Test
  void respellingChangesNoResult() {
    serve("/", "", () -> "<title>Test</title>");
    visit("/");
    for (String code :
        List.of(
            "[[[1]],[[2]]][1][[0][0]]",
            "'[[\\'\\[[]]'+\"<txp:a></txp:a><?${\"",
            "'a[[b]]c'.replace(/\\[[[b]]]/,'-')+'x]]'.replace(/[\\]]]/,'')+'/['.replace(/[/][[]/,'!')",
            "`a\"[[${[[1,2]][0]}${`]]${{a:`}`}.a}`}\\${x}\\`${(1,2)}`.length+`${[[3]]}`",
            "((a,txp)=>a++/2+[[4]][0]/2+(a<txp?a<txp:0)+{in:6}.in/[[2]][0]/1)(2,9)",
            "(a=>{if(a)/[[']/.test(a)&&(a+='[[');return/]]\"/.source.length>0&&a})('[')")) {
      String safe = TemplateSafety.script(code);

      assertThat(safe).doesNotContain(TAGS).isEqualTo(TemplateSafety.script(safe));
      assertThat(json(safe)).as(safe).isEqualTo(json(code));
    }
  }
}
