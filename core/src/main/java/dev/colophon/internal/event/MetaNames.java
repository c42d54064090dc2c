package dev.colophon.internal.event;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * Meta's standard events, by the name that GA4 has for each. Any other event is a custom one to
 * Meta.
 */
public final class MetaNames {
  public static final Map<String, String> STANDARD =
      Collections.unmodifiableMap(
          new TreeMap<>(
              Map.ofEntries(
                  Map.entry("page_view", "PageView"),
                  Map.entry("view_item", "ViewContent"),
                  Map.entry("search", "Search"),
                  Map.entry("add_to_cart", "AddToCart"),
                  Map.entry("add_to_wishlist", "AddToWishlist"),
                  Map.entry("begin_checkout", "InitiateCheckout"),
                  Map.entry("add_payment_info", "AddPaymentInfo"),
                  Map.entry("purchase", "Purchase"),
                  Map.entry("generate_lead", "Lead"),
                  Map.entry("sign_up", "CompleteRegistration"),
                  Map.entry("contact", "Contact"),
                  Map.entry("customize_product", "CustomizeProduct"),
                  Map.entry("donate", "Donate"),
                  Map.entry("find_location", "FindLocation"),
                  Map.entry("schedule", "Schedule"),
                  Map.entry("start_trial", "StartTrial"),
                  Map.entry("submit_application", "SubmitApplication"),
                  Map.entry("subscribe", "Subscribe"))));

  private MetaNames() {}
}
