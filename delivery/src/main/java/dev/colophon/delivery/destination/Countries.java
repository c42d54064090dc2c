package dev.colophon.delivery.destination;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The codes of countries and of US states, by their English names. */
final class Countries {
  private static final Pattern NOT_IN_A_NAME = Pattern.compile("^the |\\band\\b|[^a-z]");

  /** Names in use that the JDK lacks, or that differ between its versions. */
  private static final String OTHER_NAMES =
      """
      GB uk, GB greatbritain, GB england, GB scotland, GB wales, GB northernireland,
      US unitedstatesofamerica, AE uae, CZ czechrepublic, TR turkey, TR turkiye, NL holland,
      KR republicofkorea, KR korearepublicof, RU russianfederation, HK hongkong, MO macao, MO macau,
      CI ivorycoast, CV capeverde, CV caboverde, MM myanmar, MM burma, SZ swaziland, PS palestine,
      CD democraticrepublicofthecongo, CG republicofthecongo, TL easttimor, XK xk, XK kosovo
      """;

  private static final String STATE_NAMES =
      """
      al alabama, ak alaska, az arizona, ar arkansas, ca california, co colorado, ct connecticut,
      de delaware, dc districtofcolumbia, dc washingtondc, fl florida, ga georgia, hi hawaii,
      id idaho, il illinois, in indiana, ia iowa, ks kansas, ky kentucky, la louisiana, me maine,
      md maryland, ma massachusetts, mi michigan, mn minnesota, ms mississippi, mo missouri,
      mt montana, ne nebraska, nv nevada, nh newhampshire, nj newjersey, nm newmexico, ny newyork,
      nc northcarolina, nd northdakota, oh ohio, ok oklahoma, or oregon, pa pennsylvania,
      ri rhodeisland, sc southcarolina, sd southdakota, tn tennessee, tx texas, ut utah, vt vermont,
      va virginia, wa washington, wv westvirginia, wi wisconsin, wy wyoming, pr puertorico, gu guam
      """;

  private static final Map<String, String> COUNTRIES = countries();
  private static final Map<String, String> STATES = byName(STATE_NAMES);

  private Countries() {}

  /** Returns the alpha-2 code, in upper case, for a name or a code; null if it is unknown. */
  static @Nullable String code(@Nullable String country) {
    return country == null ? null : COUNTRIES.get(fold(country));
  }

  /** Returns the code for a state's name, given in lower case and without spaces. */
  static @Nullable String usState(String name) {
    return STATES.get(name);
  }

  private static Map<String, String> countries() {
    Map<String, String> codes = byName(OTHER_NAMES);
    for (String code : Locale.getISOCountries()) {
      Locale country = new Locale.Builder().setRegion(code).build();
      for (String name :
          List.of(code, country.getISO3Country(), country.getDisplayCountry(Locale.ENGLISH))) {
        codes.put(fold(name), code);
      }
    }
    return codes;
  }

  private static Map<String, String> byName(String table) {
    Map<String, String> codes = new HashMap<>();
    for (String row : table.split(",", -1)) {
      codes.put(row.strip().substring(3), row.strip().substring(0, 2));
    }
    return codes;
  }

  private static String fold(String name) {
    String lower =
        Normalizer.normalize(name, Normalizer.Form.NFKD).strip().toLowerCase(Locale.ROOT);
    // Andorra's three letters are a word.
    return lower.equals("and")
        ? lower
        : NOT_IN_A_NAME.matcher(lower.replace("saint ", "st ")).replaceAll("");
  }
}
