package dev.colophon.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one Content-Security-Policy allows of scripts. Where that depends on what is not known, such
 * as the origin of a file, the script is taken to be allowed.
 *
 * @param origin where the page came from, if it was fetched
 */
record ScriptPolicy(List<String> sources, @Nullable URI origin) {
  private static final Pattern HASH = Pattern.compile("'(sha(256|384|512))-([^']+)'");
  private static final Pattern ADDRESS =
      Pattern.compile("(?is)(?:([a-z][a-z0-9+.-]*):)?//([^/:?#]+)(?::(\\d+))?([^?#]*).*");
  private static final Pattern HOST_SOURCE =
      Pattern.compile("(?i)(?:([a-z][a-z0-9+.-]*)://)?([^/:']+)(?::(\\d+|\\*))?(/.*)?");
  private static final Pattern VENDOR =
      Pattern.compile("(.*\\.)?(googletagmanager\\.com|google-analytics\\.com|facebook\\.net)");

  /** Reads a header or a meta element, for {@code script-src-elem} or {@code script-src-attr}. */
  static List<ScriptPolicy> parse(String text, String directive, @Nullable URI origin) {
    List<ScriptPolicy> policies = new ArrayList<>();
    for (String policy : text.split(",", -1)) {
      Map<String, List<String>> directives = new HashMap<>();
      for (String each : policy.split(";", -1)) {
        List<String> words = List.of(each.strip().split("\\s+", -1));
        directives.putIfAbsent(
            words.get(0).toLowerCase(Locale.ROOT), words.subList(1, words.size()));
      }
      Stream.of(directive, "script-src", "default-src")
          .filter(directives::containsKey)
          .findFirst()
          .ifPresent(
              name -> policies.add(new ScriptPolicy(requireNonNull(directives.get(name)), origin)));
    }
    return policies;
  }

  boolean allowsInline(String code, String nonce) {
    return hasNonce(nonce) || hasHashOf(code) || allowsAnyInline();
  }

  boolean allowsHandler(String code) {
    return allowsAnyInline() || (has("'unsafe-hashes'") && hasHashOf(code));
  }

  boolean allowsFile(String address, String nonce, String integrity) {
    return hasNonce(nonce)
        || Arrays.stream(integrity.split(" ", -1))
            .anyMatch(hash -> sources.contains("'" + hash + "'"))
        || (!has("'strict-dynamic'") && allowsHost(address));
  }

  /** Tells whether a script that is allowed may add another, to which it gives this nonce. */
  boolean allowsAdded(String address, String nonce) {
    return hasNonce(nonce) || has("'strict-dynamic'") || allowsHost(address);
  }

  private boolean allowsAnyInline() {
    return has("'unsafe-inline'")
        && !has("'strict-dynamic'")
        && sources.stream()
            .noneMatch(source -> source.startsWith("'nonce-") || HASH.matcher(source).matches());
  }

  private boolean has(String keyword) {
    return sources.stream().anyMatch(keyword::equalsIgnoreCase);
  }

  private boolean hasNonce(String nonce) {
    return !nonce.isEmpty() && sources.contains("'nonce-" + nonce + "'");
  }

  private boolean hasHashOf(String code) {
    byte[] bytes = code.replace("\r\n", "\n").replace('\r', '\n').getBytes(UTF_8);
    return sources.stream()
        .map(HASH::matcher)
        .filter(Matcher::matches)
        .anyMatch(
            hash ->
                digest(hash.group(2), bytes)
                    .equals(hash.group(3).replace('-', '+').replace('_', '/')));
  }

  private static String digest(String bits, byte[] bytes) {
    try {
      return Base64.getEncoder()
          .encodeToString(MessageDigest.getInstance("SHA-" + bits).digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-" + bits, e);
    }
  }

  private boolean allowsHost(String address) {
    Matcher url = ADDRESS.matcher(address);
    if (!url.matches()) {
      // It is the page's own host, which any source but a nonce or a hash may name.
      return has("'self'")
          || sources.stream().anyMatch(source -> !source.startsWith("'") && mayNameOrigin(source));
    }
    String scheme = requireNonNullElse(url.group(1), "https").toLowerCase(Locale.ROOT);
    String host = url.group(2).toLowerCase(Locale.ROOT);
    boolean isOwn =
        origin == null ? !VENDOR.matcher(host).matches() : host.equalsIgnoreCase(origin.getHost());
    return (isOwn && has("'self'"))
        || sources.stream().anyMatch(source -> names(source, scheme, host, url.group(4)));
  }

  private boolean mayNameOrigin(String source) {
    return origin == null
        || source.endsWith(":")
        || names(source, origin.getScheme(), origin.getHost(), null);
  }

  private static boolean names(String source, String scheme, String host, @Nullable String path) {
    if (source.endsWith(":")) {
      return scheme.startsWith(source.substring(0, source.length() - 1).toLowerCase(Locale.ROOT));
    }
    Matcher parts = HOST_SOURCE.matcher(source);
    if (!parts.matches()
        || !scheme.startsWith(requireNonNullElse(parts.group(1), "").toLowerCase(Locale.ROOT))) {
      return false;
    }
    String pattern = parts.group(2).toLowerCase(Locale.ROOT);
    String prefix = requireNonNullElse(parts.group(4), "/");
    return (pattern.startsWith("*") ? host.endsWith(pattern.substring(1)) : host.equals(pattern))
        && (path == null
            || prefix.equals("/")
            || (prefix.endsWith("/") ? path.startsWith(prefix) : path.equals(prefix)));
  }
}
