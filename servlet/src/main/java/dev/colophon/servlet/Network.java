package dev.colophon.servlet;

import dev.colophon.internal.Text;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A range of IP addresses. Only literals are read, so nothing here looks up a name. */
final class Network {
  private static final String OCTET = "(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)";
  private static final Pattern V4 =
      Pattern.compile("(" + OCTET + "(?:\\." + OCTET + "){3})(?::\\d{1,5})?");
  private static final Pattern V6 =
      Pattern.compile("\\[?(\\p{XDigit}{0,4}:[\\p{XDigit}:.]{1,44})(?:%\\w+)?(?:](?::\\d{1,5})?)?");

  private final int addressBytes;
  private final int hostBits;
  private final BigInteger prefix;

  private Network(byte[] address, int prefixBits) {
    addressBytes = address.length;
    hostBits = address.length * Byte.SIZE - prefixBits;
    prefix = new BigInteger(1, address).shiftRight(hostBits);
  }

  static Network of(String addressOrRange) {
    String[] parts = addressOrRange.strip().split("/", 2);
    byte[] address = parse(parts[0]);
    if (address != null && (parts.length == 1 || parts[1].matches("\\d{1,3}"))) {
      int allBits = address.length * Byte.SIZE;
      int prefixBits = parts.length == 1 ? allBits : Integer.parseInt(parts[1]);
      if (prefixBits <= allBits) {
        return new Network(address, prefixBits);
      }
    }
    throw new IllegalArgumentException(
        Text.quote(addressOrRange) + " is not an IP address, or a range such as 10.0.0.0/8");
  }

  /** Returns an address without brackets, zone and port; null if the text is none. */
  static @Nullable String bareAddress(String text) {
    return parse(text) == null ? null : literal(text);
  }

  boolean contains(String text) {
    byte[] address = parse(text);
    return address != null
        && address.length == addressBytes
        && new BigInteger(1, address).shiftRight(hostBits).equals(prefix);
  }

  @SuppressWarnings("AddressSelection") // A literal has one address.
  private static byte @Nullable [] parse(String text) {
    String literal = literal(text);
    try {
      // In brackets, what is no IPv6 address is refused and not taken for a name.
      return literal == null
          ? null
          : InetAddress.getByName(literal.contains(":") ? "[" + literal + "]" : literal)
              .getAddress();
    } catch (UnknownHostException notAnAddress) {
      return null;
    }
  }

  private static @Nullable String literal(String text) {
    return Stream.of(V4, V6)
        .map(form -> form.matcher(text.strip()))
        .filter(Matcher::matches)
        .map(match -> match.group(1))
        .findFirst()
        .orElse(null);
  }
}
