package dev.colophon.benchmarks;

import java.util.List;
import java.util.Locale;

/** Draws each outcome as a bar that ends before or after the line of its target. */
final class Chart {
  private static final int WIDTH = 900;
  private static final int TOP = 64;
  private static final int ROW_HEIGHT = 24;
  private static final int BARS_START = 470;
  private static final int TARGET_LENGTH = 170;
  private static final double LONGEST_SHARE = 1.4;

  private Chart() {}

  static String of(List<Outcome> outcomes) {
    StringBuilder rows = new StringBuilder();
    int y = TOP;
    for (int i = 0; i < outcomes.size(); i++, y += ROW_HEIGHT) {
      if (i % 2 == 0) {
        rows.append(rectangle("stripe", 8, y, WIDTH - 16, ROW_HEIGHT));
      }
      rows.append(row(outcomes.get(i), y));
    }
    // It has its own background, since a page's theme need not be the one that the browser reports.
    return String.format(
        Locale.ROOT,
        """
      <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" role="img">
      <title>Time taken, as a share of what each target allows</title>
      <style>
      svg{--paper:#fff;--ink:#1f2328;--faint:#59636e;--stripe:#f6f8fa;--met:#0969da;--missed:#bc4c00}
      @media (prefers-color-scheme:dark){svg{--paper:#0d1117;--ink:#f0f6fc;--faint:#9198a1;--stripe:#151b23;--met:#4493f8;--missed:#f0883e}}
      text{font:12px system-ui,sans-serif;fill:var(--ink)}line{stroke:var(--ink)}.heading{font-size:15px;font-weight:600}
      .paper{fill:var(--paper)}.stripe{fill:var(--stripe)}.faint{fill:var(--faint)}.met{fill:var(--met)}.missed{fill:var(--missed)}
      </style>
      <rect class="paper" width="100%%" height="100%%" rx="6"/>
      <text class="heading" x="16" y="28">Time taken, as a share of what each target allows</text>
      <text class="faint" x="16" y="48">Shorter is better. A bar that crosses the line has missed its target.</text>
      %3$s<line x1="%4$d" x2="%4$d" y1="56" y2="%5$d"/>
      <text x="%4$d" y="48" text-anchor="middle">target</text>
      </svg>
      """,
        WIDTH,
        y + 12,
        rows,
        BARS_START + TARGET_LENGTH,
        y);
  }

  private static String row(Outcome outcome, int y) {
    String name = text("name", 16, y, outcome.comparison().name());
    int figuresStart = BARS_START + (int) (LONGEST_SHARE * TARGET_LENGTH) + 8;
    if (!outcome.comparison().hasTarget()) {
      return name
          + text("faint", BARS_START, y, "no target")
          + text("faint", figuresStart, y, outcome.measured());
    }
    int length = (int) Math.ceil(Math.min(outcome.shareOfTarget(), LONGEST_SHARE) * TARGET_LENGTH);
    String figures = outcome.measured() + " (" + outcome.target() + ")";
    return name
        + rectangle(
            outcome.isMissed() ? "missed" : "met", BARS_START, y + 5, length, ROW_HEIGHT - 10)
        + (outcome.isMissed()
            ? text("missed", figuresStart, y, figures + " missed")
            : text("figures", figuresStart, y, figures));
  }

  private static String rectangle(String style, int x, int y, int width, int height) {
    return String.format(
        Locale.ROOT,
        "<rect class=\"%s\" x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"/>\n",
        style,
        x,
        y,
        width,
        height);
  }

  private static String text(String style, int x, int y, String text) {
    return String.format(
        Locale.ROOT,
        "<text class=\"%s\" x=\"%d\" y=\"%d\">%s</text>\n",
        style,
        x,
        y + 16,
        text.replace("&", "&amp;").replace("<", "&lt;"));
  }
}
