package dev.colophon.delivery.destination;

import dev.colophon.internal.Text;
import java.util.List;
import java.util.Set;

/** The names that GA4 takes. It answers 2xx to the others too, and records nothing. */
final class Ga4Names {
  private static final int LONGEST = 40;
  private static final int LONGEST_USER_PROPERTY = 24;
  private static final List<String> RESERVED_PREFIXES = List.of("firebase_", "ga_", "google_");
  private static final Set<String> RESERVED_USER_PROPERTIES =
      words(
          "first_open_time first_visit_time last_deep_link_referrer user_id first_open_after_install");

  /** The last three are for app streams only. */
  private static final Set<String> RESERVED_EVENTS =
      words(
          """
          ad_activeview ad_click ad_exposure ad_query ad_reward adunit_exposure app_clear_data
          app_exception app_install app_remove app_store_refund app_update app_upgrade
          dynamic_link_app_open dynamic_link_app_update dynamic_link_first_open error
          firebase_campaign firebase_in_app_message_action firebase_in_app_message_dismiss
          firebase_in_app_message_impression first_open first_visit notification_dismiss
          notification_foreground notification_open notification_receive notification_send
          os_update session_start user_engagement ad_impression in_app_purchase screen_view
          """);

  private Ga4Names() {}

  static void checkEvent(String name) {
    check("event name", name, LONGEST, RESERVED_EVENTS.contains(name));
  }

  static void checkParam(String name) {
    check("parameter name", name, LONGEST, hasReservedPrefix(name));
  }

  static void checkUserProperty(String name) {
    boolean reserved = hasReservedPrefix(name) || RESERVED_USER_PROPERTIES.contains(name);
    check("user property", name, LONGEST_USER_PROPERTY, reserved);
  }

  static boolean isParam(String name) {
    return isWellFormed(name) && name.length() <= LONGEST && !hasReservedPrefix(name);
  }

  private static void check(String what, String name, int longest, boolean reserved) {
    String fault = null;
    if (reserved) {
      fault = "is reserved by GA4";
    } else if (!isWellFormed(name)) {
      fault = "must start with a letter, and hold only letters, digits and _";
    } else if (name.length() > longest) {
      fault = "is longer than " + longest + " characters";
    }
    if (fault != null) {
      throw new Refusal("the " + what + " " + Text.quote(name) + " " + fault);
    }
  }

  private static boolean isWellFormed(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!letter && (i == 0 || (c != '_' && (c < '0' || c > '9')))) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static boolean hasReservedPrefix(String name) {
    for (String prefix : RESERVED_PREFIXES) {
      if (name.startsWith(prefix)) {
        return true;
      }
    }
    return name.startsWith("_");
  }

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+"));
  }
}
