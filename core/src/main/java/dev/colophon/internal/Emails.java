package dev.colophon.internal;

import java.util.regex.Pattern;

/** Takes e-mail addresses out of text that is bound for analytics or a log. */
public final class Emails {
  /** What stands in an address's place. */
  public static final String REDACTED = "[redacted]";

  // In a URL the @ is %40, or %2540 when one URL is a parameter of another. The look-behind
  // starts a match only at the start of a word, which keeps the search linear.
  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?<![\\p{L}\\p{N}._%+'-])[\\p{L}\\p{N}._%+'-]{1,256}(?:@|%40|%2540)"
              + "[\\p{L}\\p{N}%.-]{1,255}\\.(?!(?:png|jpe?g|gif|webp|avif|svg)\\b)\\p{L}{2,}");

  private Emails() {}

  /** Replaces each address, plain or percent-encoded. A name such as logo@2x.png stays. */
  public static String redact(String text) {
    boolean possible =
        text.indexOf('@') >= 0
            || (text.indexOf('%') >= 0 && (text.contains("%40") || text.contains("%2540")));
    return possible ? ADDRESS.matcher(text).replaceAll(REDACTED) : text;
  }
}
