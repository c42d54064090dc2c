package dev.colophon.internal.client;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Takes a request's tokens out of what comes back: a CMS may quote one, in an error or a link. */
final class Secrets {
  private static final String MASK = "REDACTED";

  // A shorter one is made up for a test, and could as well be a word of the content.
  private static final int SHORTEST_REAL_TOKEN = 16;

  private final List<String> spellings;

  Secrets(Request request) {
    spellings =
        request.secrets().stream()
            .flatMap(
                secret -> Stream.of(secret, Request.encode(secret), secret.replace("/", "\\/")))
            .distinct()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
  }

  String hide(String message) {
    return hide(message, 1);
  }

  byte[] hide(byte[] body) {
    // This charset gives every byte back as it was.
    return spellings.isEmpty()
        ? body
        : hide(new String(body, ISO_8859_1), SHORTEST_REAL_TOKEN).getBytes(ISO_8859_1);
  }

  private String hide(String text, int shortest) {
    String hidden = text;
    for (String secret : spellings) {
      if (secret.length() >= shortest) {
        hidden = hidden.replace(secret, MASK);
      }
    }
    return hidden;
  }
}
