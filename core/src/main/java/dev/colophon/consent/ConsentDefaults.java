package dev.colophon.consent;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What applies until a visitor chooses, by region. The page and the server take the same defaults,
 * so that one decision rules both. Immutable.
 */
public final class ConsentDefaults {
  /**
   * The countries of the European Economic Area, the United Kingdom and Switzerland. Google has no
   * code for them.
   */
  public static final List<String> EEA_UK_CH =
      List.of(
          "AT", "BE", "BG", "CH", "CY", "CZ", "DE", "DK", "EE", "ES", "FI", "FR", "GB", "GR", "HR",
          "HU", "IE", "IS", "IT", "LI", "LT", "LU", "LV", "MT", "NL", "NO", "PL", "PT", "RO", "SE",
          "SI", "SK");

  private static final Pattern REGION = Pattern.compile("[A-Z]{2}(-[A-Z0-9]{1,3})?");
  private static final ConsentDefaults NONE = new ConsentDefaults(Consent.unstated(), Map.of());

  private final Consent elsewhere;
  private final Map<String, Consent> byRegion;

  private ConsentDefaults(Consent elsewhere, Map<String, Consent> byRegion) {
    this.elsewhere = elsewhere;
    this.byRegion = Values.copyOf(byRegion);
  }

  /** Returns no defaults: everything is allowed unless a visitor denies it. */
  public static ConsentDefaults none() {
    return NONE;
  }

  /** Returns defaults for the whole world, which {@link #in} can then narrow. */
  public static ConsentDefaults of(Consent everywhere) {
    return new ConsentDefaults(everywhere, Map.of());
  }

  /**
   * Returns a copy with other defaults for some regions. The most specific region wins.
   *
   * @param regions ISO 3166 codes such as {@code ES} or {@code US-CA}, or {@link #EEA_UK_CH}
   * @throws IllegalArgumentException if a code is not of that form
   */
  public ConsentDefaults in(Collection<String> regions, Consent consent) {
    Map<String, Consent> more = new LinkedHashMap<>(byRegion);
    for (String region : regions) {
      String code =
          Checks.matching(REGION, region.toUpperCase(Locale.ROOT), "a region such as ES or US-CA");
      Checks.require(
          Set.of(Locale.getISOCountries()).contains(code.substring(0, 2)) || code.equals("XK"),
          "no country has the code "
              + code.substring(0, 2)
              + "; the United Kingdom is GB, and Europe is a list of countries");
      more.put(code, consent);
    }
    return new ConsentDefaults(elsewhere, more);
  }

  /** Returns the defaults outside the named regions. */
  public Consent elsewhere() {
    return elsewhere;
  }

  /** Returns the defaults of each named region. */
  public Map<String, Consent> byRegion() {
    return byRegion;
  }

  /**
   * Decides what applies to one visitor. What they stated wins over the defaults, and Global
   * Privacy Control denies the purposes about ads over both.
   *
   * @param region where the visitor is. As far as that is not known, the strictest possible
   *     defaults apply
   */
  public Consent decide(Consent stated, @Nullable String region, boolean globalPrivacyControl) {
    Consent decided =
        stated.orElse(defaultsIn(region == null ? "" : region.strip().toUpperCase(Locale.ROOT)));
    return globalPrivacyControl
        ? decided.deny(
            ConsentKey.AD_STORAGE, ConsentKey.AD_USER_DATA, ConsentKey.AD_PERSONALIZATION)
        : decided;
  }

  private Consent defaultsIn(String region) {
    if (byRegion.isEmpty()) {
      return elsewhere;
    }
    boolean known = REGION.matcher(region).matches();
    Consent country =
        known
            ? byRegion.getOrDefault(region.substring(0, 2), Consent.unstated()).orElse(elsewhere)
            : elsewhere;
    if (known && region.contains("-")) {
      return byRegion.getOrDefault(region, Consent.unstated()).orElse(country);
    }
    String possible = known ? region + "-" : "";
    Consent strictest = country;
    for (Map.Entry<String, Consent> other : byRegion.entrySet()) {
      if (other.getKey().startsWith(possible)) {
        for (ConsentKey key : ConsentKey.values()) {
          strictest =
              other.getValue().allows(key) || !strictest.allows(key)
                  ? strictest
                  : strictest.deny(key);
        }
      }
    }
    return strictest;
  }
}
