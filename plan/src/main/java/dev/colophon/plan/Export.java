package dev.colophon.plan;

import dev.colophon.internal.plan.Outline;
import dev.colophon.page.Colophon;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A site's tracking plan in one form. It is made from the layout, behaviours and plan that drive
 * the site's pages, and the same site always gives the same text. Immutable.
 */
public final class Export {
  private final String text;
  private final List<String> warnings;

  Export(String text, List<String> warnings) {
    this.text = text;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Returns a web container to import into Google Tag Manager.
   *
   * @param measurementId where its tags report. Null leaves a placeholder in one constant
   * @throws IllegalArgumentException if that is not a GA4 measurement id
   */
  public static Export gtmContainer(Colophon site, @Nullable String measurementId) {
    return new Container(Outline.of(site), measurementId).export();
  }

  /** Returns the page for an analyst, with an example of each push. */
  public static Export markdown(Colophon site) {
    return new AnalystPage(Outline.of(site)).export();
  }

  /** Returns what to register in GA4, as a Markdown table, with a warning past each quota. */
  public static Export dimensions(Colophon site) {
    return new Registrations(Outline.of(site)).export();
  }

  /** Returns a JSON Schema that every push of the site satisfies. */
  public static Export jsonSchema(Colophon site) {
    return new Export(PushSchema.write(Outline.of(site)), List.of());
  }

  /** Returns TypeScript types of the pushes, and of the parameters of {@code colophon.track}. */
  public static Export typeScript(Colophon site) {
    return new Export(PushTypes.write(Outline.of(site)), List.of());
  }

  /** Returns the file's text, with {@code \n} at the end of each line. */
  public String text() {
    return text;
  }

  /** Returns what was left out, and what has to be done by hand. */
  public List<String> warnings() {
    return warnings;
  }

  @Override
  public String toString() {
    return text;
  }
}
