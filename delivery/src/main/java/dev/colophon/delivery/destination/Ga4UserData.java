package dev.colophon.delivery.destination;

import dev.colophon.event.Customer;
import dev.colophon.internal.Values;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** GA4's {@code user_data}. Its rules are not Meta's, so the two share no hash. */
final class Ga4UserData {
  private static final Pattern GMAIL = Pattern.compile("(.+)(@(?:gmail|googlemail)\\.com)");
  private static final Pattern SPACE = Pattern.compile("(?U)\\s");
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("[^\\p{L}\\p{M} ]");
  private static final Pattern NOT_IN_A_STREET = Pattern.compile("[^\\p{L}\\p{M}\\p{N} ]");
  private static final Pattern NOT_IN_A_POSTAL_CODE = Pattern.compile("[.~]");

  private Ga4UserData() {}

  static Map<String, Object> of(Customer customer) {
    String country = Countries.code(customer.country());
    Map<String, Object> address =
        Values.sparse()
            .put("sha256_first_name", Details.hash(customer.firstName(), Ga4UserData::name))
            .put("sha256_last_name", Details.hash(customer.lastName(), Ga4UserData::name))
            .put(
                "sha256_street",
                Details.hash(customer.street(), street -> without(NOT_IN_A_STREET, street)))
            .put("city", Details.plain(customer.city(), Ga4UserData::name))
            .put("region", Details.plain(customer.region(), Ga4UserData::name))
            .put(
                "postal_code",
                Details.plain(customer.postalCode(), code -> without(NOT_IN_A_POSTAL_CODE, code)))
            .put("country", country)
            .map();
    return Values.sparse()
        .put("sha256_email_address", Details.hash(customer.email(), Ga4UserData::email))
        .put(
            "sha256_phone_number",
            Details.hash(customer.phone(), phone -> Phones.e164(phone, country)))
        .put("address", address.isEmpty() ? null : List.of(address))
        .map();
  }

  private static String email(String given) {
    String address = Details.email(SPACE.matcher(given).replaceAll(""));
    Matcher gmail = GMAIL.matcher(address);
    return gmail.matches() ? gmail.group(1).replace(".", "") + gmail.group(2) : address;
  }

  private static String name(String given) {
    return without(NOT_IN_A_NAME, given);
  }

  private static String without(Pattern unwanted, String text) {
    return unwanted.matcher(SPACE.matcher(text).replaceAll(" ")).replaceAll("").strip();
  }
}
