package dev.colophon.consent;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Cookies;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** For each purpose: granted, denied, or not stated. Immutable. */
public final class Consent {
  private static final Consent UNSTATED = new Consent(new EnumMap<>(ConsentKey.class));
  private static final ConsentKey[] TRACKING = {
    ConsentKey.ANALYTICS_STORAGE,
    ConsentKey.AD_STORAGE,
    ConsentKey.AD_USER_DATA,
    ConsentKey.AD_PERSONALIZATION
  };

  private final EnumMap<ConsentKey, Boolean> granted;

  private Consent(EnumMap<ConsentKey, Boolean> granted) {
    this.granted = granted;
  }

  /** Returns a consent that states nothing, so that the defaults decide. */
  public static Consent unstated() {
    return UNSTATED;
  }

  /** Returns a consent that grants analytics and the three purposes about ads. */
  public static Consent granted() {
    return UNSTATED.grant(TRACKING);
  }

  /** Returns a consent that denies analytics and the three purposes about ads. */
  public static Consent denied() {
    return UNSTATED.deny(TRACKING);
  }

  /**
   * Reads Google's spelling, such as {@code analytics_storage} to {@code granted}.
   *
   * @throws IllegalArgumentException if a key or a value is unknown
   */
  public static Consent of(Map<String, ?> states) {
    Consent consent = UNSTATED;
    for (Map.Entry<String, ?> state : states.entrySet()) {
      ConsentKey key = Checks.oneOf(ConsentKey.class, state.getKey(), "consent key");
      String value = String.valueOf(state.getValue()).toLowerCase(Locale.ROOT);
      Checks.require(
          value.equals("granted") || value.equals("denied"), key + " must be granted or denied");
      consent = consent.with(value.equals("granted"), key);
    }
    return consent;
  }

  /**
   * Reads what the browser runtime has kept: the visitor's last choice, or {@link #denied} after an
   * opt-out.
   *
   * @param cookieHeader the request's {@code Cookie} header, or null. Whatever is not understood in
   *     it is not stated
   */
  public static Consent fromCookies(@Nullable String cookieHeader) {
    String header = requireNonNullElse(cookieHeader, "");
    if (Cookies.values(header, "colophon_opt_out").contains("1")) {
      return denied();
    }
    Consent consent = UNSTATED;
    for (String choice : Cookies.values(header, "colophon_consent")) {
      List<String> states = List.of(choice.split("\\|", -1));
      for (ConsentKey key : ConsentKey.values()) {
        if (states.contains(key + ":denied") || states.contains(key + ":granted")) {
          // Of two cookies that disagree, the denial counts.
          consent = consent.with(consent.allows(key) && !states.contains(key + ":denied"), key);
        }
      }
    }
    return consent;
  }

  /** Returns a copy that grants these purposes. */
  public Consent grant(ConsentKey... keys) {
    return with(true, keys);
  }

  /** Returns a copy that denies these purposes. */
  public Consent deny(ConsentKey... keys) {
    return with(false, keys);
  }

  /** Returns a copy in which {@code defaults} fills in what this does not state. */
  public Consent orElse(Consent defaults) {
    EnumMap<ConsentKey, Boolean> merged = new EnumMap<>(defaults.granted);
    merged.putAll(granted);
    return new Consent(merged);
  }

  /** Tells whether the purpose is granted or denied here. */
  public boolean states(ConsentKey key) {
    return granted.containsKey(key);
  }

  /**
   * Tells whether the purpose is not denied. As in Google's tags, what is not stated is allowed.
   */
  public boolean allows(ConsentKey key) {
    return granted.getOrDefault(key, true);
  }

  /** Returns what is stated, in Google's spelling. */
  public Map<String, String> toMap() {
    Map<String, String> states = new LinkedHashMap<>();
    granted.forEach((key, value) -> states.put(key.toString(), value ? "granted" : "denied"));
    return states;
  }

  private Consent with(boolean value, ConsentKey... keys) {
    EnumMap<ConsentKey, Boolean> copy = new EnumMap<>(granted);
    for (ConsentKey key : keys) {
      copy.put(key, value);
    }
    return new Consent(copy);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Consent that && granted.equals(that.granted);
  }

  @Override
  public int hashCode() {
    return granted.hashCode();
  }

  @Override
  public String toString() {
    return toMap().toString();
  }
}
