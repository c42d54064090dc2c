package dev.colophon.internal;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The names and sizes that GA4 takes. It answers 2xx to the others too, and records nothing. */
public final class Ga4Rules {
  /** How many characters the name of an event or a parameter may have. */
  public static final int LONGEST_NAME = 40;

  /** How many parameters an event may have. */
  public static final int MOST_PARAMS = 25;

  /** How many items an event may have. */
  public static final int MOST_ITEMS = 200;

  /** The parameters whose values may be longer than the usual 100 characters. */
  public static final Map<String, Integer> LONGER_VALUES =
      Map.of("page_title", 300, "page_referrer", 420, "page_location", 1000);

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

  private Ga4Rules() {}

  /** Returns why GA4 refuses this name for an event; null if it takes it. */
  public static @Nullable String eventFault(String name) {
    return fault("event name", name, LONGEST_NAME, RESERVED_EVENTS.contains(name));
  }

  /** Returns why GA4 refuses this name for a parameter; null if it takes it. */
  public static @Nullable String paramFault(String name) {
    return fault("parameter name", name, LONGEST_NAME, hasReservedPrefix(name));
  }

  /** Returns why GA4 refuses this name for a user property; null if it takes it. */
  public static @Nullable String userPropertyFault(String name) {
    boolean reserved = hasReservedPrefix(name) || RESERVED_USER_PROPERTIES.contains(name);
    return fault("user property", name, LONGEST_USER_PROPERTY, reserved);
  }

  /** Tells whether GA4 takes this name for a parameter. */
  public static boolean isParam(String name) {
    return isWellFormed(name) && name.length() <= LONGEST_NAME && !hasReservedPrefix(name);
  }

  private static @Nullable String fault(String what, String name, int longest, boolean reserved) {
    String fault = null;
    if (reserved) {
      fault = "is reserved by GA4";
    } else if (!isWellFormed(name)) {
      fault = "must start with a letter, and hold only letters, digits and _";
    } else if (name.length() > longest) {
      fault = "is longer than " + longest + " characters";
    }
    return fault == null ? null : "the " + what + " " + Text.quote(name) + " " + fault;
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
