package dev.colophon.config;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.internal.Checks;
import dev.colophon.page.ConsentMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the section {@code consent}. */
final class ConsentSettings {
  private static final String EUROPE = "eea-uk-ch";

  private enum Mode {
    ADVANCED,
    BASIC
  }

  private ConsentSettings() {}

  static ConsentDefaults defaults(Section section) {
    ConsentDefaults defaults = ConsentDefaults.of(consent(section, "default"));
    Section regions = section.section("regions");
    for (String key : regions.keys()) {
      List<String> codes =
          key.equalsIgnoreCase(EUROPE)
              ? ConsentDefaults.EEA_UK_CH
              : List.of(key.split("\\s*,\\s*"));
      ConsentDefaults before = defaults;
      defaults = regions.checked(key, () -> before.in(codes, consent(regions, key)));
    }
    return defaults;
  }

  /** Returns null if the section is empty. */
  static @Nullable ConsentMode mode(Section section, ConsentDefaults defaults) {
    Mode mode =
        section.checked(
            "mode",
            () ->
                Checks.oneOf(
                    Mode.class, requireNonNullElse(section.text("mode"), "advanced"), "mode"));
    ConsentMode.Builder builder =
        mode == Mode.BASIC ? ConsentMode.basic(defaults) : ConsentMode.advanced(defaults);
    section.ifDuration("wait-for-update", builder::waitForUpdate);
    section.ifFlag("url-passthrough", builder::urlPassthrough);
    section.ifFlag("ads-data-redaction", builder::adsDataRedaction);
    section.ifDuration("remember-for", builder::rememberFor);
    section.ifText("cookie-domain", builder::cookieDomain);
    return section.keys().isEmpty() ? null : builder.build();
  }

  /** Reads {@code granted} or {@code denied} for all tracking, or a state for each purpose. */
  private static Consent consent(Section parent, String key) {
    if (parent.isSection(key)) {
      Section states = parent.section(key);
      Map<String, String> byPurpose = new LinkedHashMap<>();
      states
          .keys()
          .forEach(
              purpose -> byPurpose.put(purpose.replace('-', '_'), states.requiredText(purpose)));
      return parent.checked(key, () -> Consent.of(byPurpose));
    }
    return switch (requireNonNullElse(parent.text(key), "")) {
      case "" -> Consent.unstated();
      case "granted" -> Consent.granted();
      case "denied" -> Consent.denied();
      default -> throw parent.refuse(key, "expected granted, denied, or a state for each purpose");
    };
  }
}
