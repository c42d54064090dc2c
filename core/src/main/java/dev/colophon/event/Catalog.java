package dev.colophon.event;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The definitions of the events that Colophon knows. */
final class Catalog {
  private static final List<EventType> ALL =
      List.of(
          EventType.of(
              "content_event",
              Params.ACTION,
              Params.CONTENT_SOURCE,
              Params.CONTENT_TYPE,
              Params.CONTENT_ID,
              Params.CONTENT_STAGE,
              Params.CONTENT_TITLE,
              Params.CONTENT_LOCALE),
          EventType.of(
                  "block_view",
                  Params.BLOCK_TYPE,
                  Params.BLOCK_VARIATION,
                  Params.BLOCK_LABEL,
                  Params.BLOCK_POSITION,
                  Params.BLOCK_ID)
              .inGroup("block"),
          EventType.of(
                  "content_engagement",
                  Params.ENGAGEMENT_TIME_ON_PAGE,
                  Params.ENGAGEMENT_SCROLL_DEPTH,
                  Params.ENGAGEMENT_COMPLETION_RATE)
              .inGroup("engagement"),
          EventType.of(
                  "search",
                  Params.SEARCH_TERM,
                  Params.SEARCH_RESULTS_COUNT,
                  Params.SEARCH_CONTENT_TYPES)
              .inGroup("search"),
          EventType.of(
                  "user_interaction",
                  Params.INTERACTION_TYPE,
                  Params.INTERACTION_ELEMENT,
                  Params.INTERACTION_TEXT,
                  Params.INTERACTION_DESTINATION)
              .inGroup("interaction"),
          EventType.of("cta_click", Params.CTA_ID, Params.CTA_TEXT, Params.CTA_LOCATION)
              .inGroup("cta"),
          EventType.of(
                  "file_download",
                  Params.FILE_NAME,
                  Params.FILE_EXTENSION,
                  Params.FILE_URL,
                  Params.FILE_SIZE)
              .inGroup("file"),
          EventType.of(
                  "form_submit",
                  Params.FORM_ID,
                  Params.FORM_NAME,
                  Params.FORM_TYPE,
                  Params.FORM_SUCCESS)
              .inGroup("form"),
          EventType.of(
                  "video_play",
                  Params.VIDEO_ID,
                  Params.VIDEO_URL,
                  Params.VIDEO_TITLE,
                  Params.VIDEO_PERCENT)
              .inGroup("video"),
          EventType.of(
                  "video_progress",
                  Params.VIDEO_ID,
                  Params.VIDEO_URL,
                  Params.VIDEO_TITLE,
                  Params.VIDEO_PERCENT)
              .inGroup("video"),
          EventType.of(
                  "video_complete",
                  Params.VIDEO_ID,
                  Params.VIDEO_URL,
                  Params.VIDEO_TITLE,
                  Params.VIDEO_PERCENT)
              .inGroup("video"),
          EventType.of(
                  "image_view",
                  Params.IMAGE_ASSET_ID,
                  Params.IMAGE_WIDTH,
                  Params.IMAGE_HEIGHT,
                  Params.IMAGE_ASPECT_RATIO,
                  Params.IMAGE_FORMAT,
                  Params.IMAGE_SIZE)
              .inGroup("image"),
          EventType.of("newsletter_signup", Params.NEWSLETTER_SOURCE, Params.NEWSLETTER_USER_TYPE)
              .inGroup("newsletter"),
          EventType.of(
                  "content_experiment",
                  Params.EXPERIMENT_ID,
                  Params.EXPERIMENT_NAME,
                  Params.EXPERIMENT_VARIANT)
              .inGroup("experiment"),
          EventType.of(
                  "user_segment_update",
                  Params.USER_SEGMENTS,
                  Params.USER_PREFERRED_CATEGORIES,
                  Params.USER_CONTENT_ENGAGEMENT)
              .inGroup("user"),
          EventType.of(
                  "page_timing",
                  Params.TIMING_RESPONSE_END,
                  Params.TIMING_DOM_LOADED,
                  Params.TIMING_WINDOW_LOADED,
                  Params.TIMING_FIRST_PAINT,
                  Params.TIMING_FIRST_CONTENTFUL_PAINT)
              .inGroup("timing"),
          EventType.of(
                  "web_vitals",
                  Params.METRIC_NAME,
                  Params.METRIC_VALUE,
                  Params.METRIC_RATING,
                  Params.METRIC_ID)
              .inGroup("metric"),
          EventType.of("exception", Params.DESCRIPTION, Params.FATAL),
          EventType.of("timing_complete", Params.EVENT_CATEGORY, Params.NAME, Params.VALUE),
          EventType.of("login", Params.METHOD),
          EventType.of("sign_up", Params.METHOD),
          EventType.of("share", Params.METHOD, Params.CONTENT_TYPE, Params.ITEM_ID),
          EventType.of("select_content", Params.CONTENT_TYPE, Params.ITEM_ID),
          EventType.of("generate_lead", Params.CURRENCY, Params.VALUE),
          EventType.of("view_item", Params.CURRENCY, Params.VALUE, Params.ITEMS)
              .inGroup(EventType.ECOMMERCE),
          EventType.of("add_to_cart", Params.CURRENCY, Params.VALUE, Params.ITEMS)
              .inGroup(EventType.ECOMMERCE),
          EventType.of("remove_from_cart", Params.CURRENCY, Params.VALUE, Params.ITEMS)
              .inGroup(EventType.ECOMMERCE),
          EventType.of("view_cart", Params.CURRENCY, Params.VALUE, Params.ITEMS)
              .inGroup(EventType.ECOMMERCE),
          EventType.of("add_to_wishlist", Params.CURRENCY, Params.VALUE, Params.ITEMS)
              .inGroup(EventType.ECOMMERCE),
          EventType.of("begin_checkout", Params.CURRENCY, Params.VALUE, Params.ITEMS, Params.COUPON)
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "add_shipping_info",
                  Params.CURRENCY,
                  Params.VALUE,
                  Params.ITEMS,
                  Params.COUPON,
                  Params.SHIPPING_TIER)
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "add_payment_info",
                  Params.CURRENCY,
                  Params.VALUE,
                  Params.ITEMS,
                  Params.COUPON,
                  Params.PAYMENT_TYPE)
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "purchase",
                  Params.TRANSACTION_ID,
                  Params.CURRENCY,
                  Params.VALUE,
                  Params.ITEMS,
                  Params.COUPON,
                  Params.SHIPPING,
                  Params.TAX,
                  Params.AFFILIATION)
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "refund",
                  Params.TRANSACTION_ID,
                  Params.CURRENCY,
                  Params.VALUE,
                  Params.ITEMS,
                  Params.COUPON,
                  Params.SHIPPING,
                  Params.TAX,
                  Params.AFFILIATION)
              .inGroup(EventType.ECOMMERCE),
          EventType.of("view_item_list", Params.ITEMS, Params.ITEM_LIST_ID, Params.ITEM_LIST_NAME)
              .inGroup(EventType.ECOMMERCE),
          EventType.of("select_item", Params.ITEMS, Params.ITEM_LIST_ID, Params.ITEM_LIST_NAME)
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "view_promotion",
                  Params.ITEMS,
                  Params.PROMOTION_ID,
                  Params.PROMOTION_NAME,
                  Params.CREATIVE_NAME,
                  Params.CREATIVE_SLOT,
                  Params.LOCATION_ID)
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "select_promotion",
                  Params.ITEMS,
                  Params.PROMOTION_ID,
                  Params.PROMOTION_NAME,
                  Params.CREATIVE_NAME,
                  Params.CREATIVE_SLOT,
                  Params.LOCATION_ID)
              .inGroup(EventType.ECOMMERCE),
          EventType.of("view_search_results", Params.SEARCH_TERM, Params.ITEMS));
  private static final Map<String, EventType> BY_NAME =
      ALL.stream().collect(Collectors.toUnmodifiableMap(EventType::name, type -> type));

  private Catalog() {}

  static List<EventType> all() {
    return ALL;
  }

  static @Nullable EventType find(String name) {
    return BY_NAME.get(name);
  }
}
