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
                  Params.CONTENT_LOCALE)
              .describedAs("An editor changed an entry."),
          EventType.of(
                  "block_view",
                  Params.BLOCK_TYPE,
                  Params.BLOCK_VARIATION,
                  Params.BLOCK_LABEL,
                  Params.BLOCK_POSITION,
                  Params.BLOCK_ID)
              .describedAs("A block of the page was seen.")
              .inGroup("block"),
          EventType.of(
                  "content_engagement",
                  Params.ENGAGEMENT_TIME_ON_PAGE,
                  Params.ENGAGEMENT_SCROLL_DEPTH,
                  Params.ENGAGEMENT_COMPLETION_RATE)
              .describedAs("The visitor scrolled to a mark, or left the page.")
              .inGroup("engagement"),
          EventType.of(
                  "search",
                  Params.SEARCH_TERM.required(),
                  Params.SEARCH_RESULTS_COUNT,
                  Params.SEARCH_CONTENT_TYPES)
              .describedAs("The visitor searched.")
              .inGroup("search"),
          EventType.of(
                  "user_interaction",
                  Params.INTERACTION_TYPE,
                  Params.INTERACTION_ELEMENT,
                  Params.INTERACTION_TEXT,
                  Params.INTERACTION_DESTINATION)
              .describedAs("The visitor used an element, such as a link to another site.")
              .inGroup("interaction"),
          EventType.of("cta_click", Params.CTA_ID.required(), Params.CTA_TEXT, Params.CTA_LOCATION)
              .describedAs("The visitor followed a call to action.")
              .inGroup("cta"),
          EventType.of(
                  "file_download",
                  Params.FILE_NAME,
                  Params.FILE_EXTENSION,
                  Params.FILE_URL,
                  Params.FILE_SIZE)
              .describedAs("The visitor downloaded a file.")
              .inGroup("file"),
          EventType.of(
                  "form_submit",
                  Params.FORM_ID,
                  Params.FORM_NAME,
                  Params.FORM_TYPE,
                  Params.FORM_SUCCESS)
              .describedAs("The visitor sent a form.")
              .inGroup("form"),
          EventType.of(
                  "video_play",
                  Params.VIDEO_ID,
                  Params.VIDEO_URL,
                  Params.VIDEO_TITLE,
                  Params.VIDEO_PERCENT)
              .describedAs("A video started.")
              .inGroup("video"),
          EventType.of(
                  "video_progress",
                  Params.VIDEO_ID,
                  Params.VIDEO_URL,
                  Params.VIDEO_TITLE,
                  Params.VIDEO_PERCENT)
              .describedAs("A video reached a mark.")
              .inGroup("video"),
          EventType.of(
                  "video_complete",
                  Params.VIDEO_ID,
                  Params.VIDEO_URL,
                  Params.VIDEO_TITLE,
                  Params.VIDEO_PERCENT)
              .describedAs("A video ended.")
              .inGroup("video"),
          EventType.of(
                  "image_view",
                  Params.IMAGE_ASSET_ID,
                  Params.IMAGE_WIDTH,
                  Params.IMAGE_HEIGHT,
                  Params.IMAGE_ASPECT_RATIO,
                  Params.IMAGE_FORMAT,
                  Params.IMAGE_SIZE)
              .describedAs("An image was seen.")
              .inGroup("image"),
          EventType.of("newsletter_signup", Params.NEWSLETTER_SOURCE, Params.NEWSLETTER_USER_TYPE)
              .describedAs("The visitor signed up for a newsletter.")
              .inGroup("newsletter"),
          EventType.of(
                  "content_experiment",
                  Params.EXPERIMENT_ID.required(),
                  Params.EXPERIMENT_NAME,
                  Params.EXPERIMENT_VARIANT.required())
              .describedAs("The visitor saw a variant of an experiment.")
              .inGroup("experiment"),
          EventType.of(
                  "user_segment_update",
                  Params.USER_SEGMENTS,
                  Params.USER_PREFERRED_CATEGORIES,
                  Params.USER_CONTENT_ENGAGEMENT)
              .describedAs("The visitor's segments changed.")
              .inGroup("user"),
          EventType.of(
                  "page_timing",
                  Params.TIMING_RESPONSE_END,
                  Params.TIMING_DOM_LOADED,
                  Params.TIMING_WINDOW_LOADED,
                  Params.TIMING_FIRST_PAINT,
                  Params.TIMING_FIRST_CONTENTFUL_PAINT)
              .describedAs("The page has loaded.")
              .inGroup("timing"),
          EventType.of(
                  "web_vitals",
                  Params.METRIC_NAME.required(),
                  Params.METRIC_VALUE.required(),
                  Params.METRIC_RATING,
                  Params.METRIC_ID)
              .describedAs("A web vital was measured.")
              .inGroup("metric"),
          EventType.of("exception", Params.DESCRIPTION, Params.FATAL)
              .describedAs("Something went wrong."),
          EventType.of("timing_complete", Params.EVENT_CATEGORY, Params.NAME, Params.VALUE)
              .describedAs("Something was timed."),
          EventType.of("login", Params.METHOD).describedAs("The visitor logged in."),
          EventType.of("sign_up", Params.METHOD).describedAs("The visitor made an account."),
          EventType.of("share", Params.METHOD, Params.CONTENT_TYPE, Params.ITEM_ID)
              .describedAs("The visitor shared something."),
          EventType.of("select_content", Params.CONTENT_TYPE, Params.ITEM_ID)
              .describedAs("The visitor chose some content."),
          EventType.of("generate_lead", Params.CURRENCY.required(), Params.VALUE.required())
              .describedAs("The visitor became a lead."),
          EventType.of(
                  "view_item",
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS.required())
              .describedAs("The visitor saw a product.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "add_to_cart",
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS.required())
              .describedAs("The visitor put products in the cart.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "remove_from_cart",
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS.required())
              .describedAs("The visitor took products out of the cart.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "view_cart",
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS.required())
              .describedAs("The visitor saw the cart.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "add_to_wishlist",
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS.required())
              .describedAs("The visitor put products on a wish list.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "begin_checkout",
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS.required(),
                  Params.COUPON)
              .describedAs("The visitor began to check out.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "add_shipping_info",
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS.required(),
                  Params.COUPON,
                  Params.SHIPPING_TIER)
              .describedAs("The visitor chose the shipping.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "add_payment_info",
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS.required(),
                  Params.COUPON,
                  Params.PAYMENT_TYPE)
              .describedAs("The visitor chose the payment.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "purchase",
                  Params.TRANSACTION_ID.required(),
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS.required(),
                  Params.COUPON,
                  Params.SHIPPING,
                  Params.TAX,
                  Params.AFFILIATION)
              .describedAs("The visitor bought.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "refund",
                  Params.TRANSACTION_ID.required(),
                  Params.CURRENCY.required(),
                  Params.VALUE.required(),
                  Params.ITEMS,
                  Params.COUPON,
                  Params.SHIPPING,
                  Params.TAX,
                  Params.AFFILIATION)
              .describedAs("An order was refunded.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "view_item_list",
                  Params.ITEMS.required(),
                  Params.ITEM_LIST_ID,
                  Params.ITEM_LIST_NAME)
              .describedAs("The visitor saw a list of products.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "select_item",
                  Params.ITEMS.required(),
                  Params.ITEM_LIST_ID,
                  Params.ITEM_LIST_NAME)
              .describedAs("The visitor chose from a list of products.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "view_promotion",
                  Params.ITEMS.required(),
                  Params.PROMOTION_ID,
                  Params.PROMOTION_NAME,
                  Params.CREATIVE_NAME,
                  Params.CREATIVE_SLOT,
                  Params.LOCATION_ID)
              .describedAs("The visitor saw a promotion.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of(
                  "select_promotion",
                  Params.ITEMS,
                  Params.PROMOTION_ID,
                  Params.PROMOTION_NAME,
                  Params.CREATIVE_NAME,
                  Params.CREATIVE_SLOT,
                  Params.LOCATION_ID)
              .describedAs("The visitor chose a promotion.")
              .inGroup(EventType.ECOMMERCE),
          EventType.of("view_search_results", Params.SEARCH_TERM, Params.ITEMS)
              .describedAs("The visitor saw the results of a search."));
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
