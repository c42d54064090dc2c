package dev.colophon.event;

import dev.colophon.content.Asset;
import dev.colophon.content.Block;
import dev.colophon.internal.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/**
 * Makes the events of the catalogue. Each method takes what the event needs; add the rest with
 * {@link Event#with(Param, Object)} and {@link Params}. For events of your own, see {@link
 * EventType}.
 *
 * <p>The value of an ecommerce event is the sum of its items' prices times their quantities. A
 * currency that is no ISO 4217 code throws {@link IllegalArgumentException}.
 */
public final class Events {
  private Events() {}

  /** A visitor searched. */
  public static Event search(String term) {
    return Event.of("search").with(Params.SEARCH_TERM, term);
  }

  /** A visitor saw the results of a search. */
  public static Event viewSearchResults(String term) {
    return Event.of("view_search_results").with(Params.SEARCH_TERM, term);
  }

  /** A visitor followed a call to action. */
  public static Event ctaClick(String id) {
    return Event.of("cta_click").with(Params.CTA_ID, id);
  }

  /** A visitor used an element of the page. */
  public static Event userInteraction(String type, String element) {
    return Event.of("user_interaction")
        .with(Params.INTERACTION_TYPE, type)
        .with(Params.INTERACTION_ELEMENT, element);
  }

  /** A visitor spent time on a page. */
  public static Event contentEngagement(int secondsVisible, int scrollPercent) {
    return Event.of("content_engagement")
        .with(Params.ENGAGEMENT_TIME_ON_PAGE, secondsVisible)
        .with(Params.ENGAGEMENT_SCROLL_DEPTH, scrollPercent);
  }

  /** A visitor sent a form. */
  public static Event formSubmit(String id) {
    return Event.of("form_submit").with(Params.FORM_ID, id);
  }

  /** A video started. */
  public static Event videoPlay(String id) {
    return Event.of("video_play").with(Params.VIDEO_ID, id);
  }

  /** A video reached a mark. */
  public static Event videoProgress(String id, int percent) {
    return Event.of("video_progress").with(Params.VIDEO_ID, id).with(Params.VIDEO_PERCENT, percent);
  }

  /** A video ended. */
  public static Event videoComplete(String id) {
    return Event.of("video_complete").with(Params.VIDEO_ID, id);
  }

  /** A visitor signed up for a newsletter. */
  public static Event newsletterSignup(String source) {
    return Event.of("newsletter_signup").with(Params.NEWSLETTER_SOURCE, source);
  }

  /** A visitor saw a variant of an experiment. */
  public static Event contentExperiment(String id, String variant) {
    return Event.of("content_experiment")
        .with(Params.EXPERIMENT_ID, id)
        .with(Params.EXPERIMENT_VARIANT, variant);
  }

  /** A visitor's segments changed. */
  public static Event userSegmentUpdate(List<String> segments) {
    return Event.of("user_segment_update").with(Params.USER_SEGMENTS, segments);
  }

  /** Something went wrong. */
  public static Event exception(String description, boolean fatal) {
    return Event.of("exception").with(Params.DESCRIPTION, description).with(Params.FATAL, fatal);
  }

  /** A visitor logged in. */
  public static Event login(String method) {
    return Event.of("login").with(Params.METHOD, method);
  }

  /** A visitor made an account. */
  public static Event signUp(String method) {
    return Event.of("sign_up").with(Params.METHOD, method);
  }

  /** A visitor shared something. */
  public static Event share(String method, String contentType, String itemId) {
    return Event.of("share")
        .with(Params.METHOD, method)
        .with(Params.CONTENT_TYPE, contentType)
        .with(Params.ITEM_ID, itemId);
  }

  /** A visitor chose some content. */
  public static Event selectContent(String contentType, String itemId) {
    return Event.of("select_content")
        .with(Params.CONTENT_TYPE, contentType)
        .with(Params.ITEM_ID, itemId);
  }

  /** A visitor saw a block. */
  public static Event blockView(Block block) {
    return Event.of("block_view")
        .with(Params.BLOCK_TYPE, block.type())
        .with(Params.BLOCK_VARIATION, block.variation())
        .with(Params.BLOCK_LABEL, block.label())
        .with(Params.BLOCK_POSITION, block.position())
        .with(Params.BLOCK_ID, block.id());
  }

  /** A visitor saw an image. */
  public static Event imageView(Asset image) {
    Integer width = image.width();
    Integer height = image.height();
    BigDecimal ratio =
        width == null || height == null || height == 0
            ? null
            : BigDecimal.valueOf(width).divide(BigDecimal.valueOf(height), 2, RoundingMode.HALF_UP);
    String type = image.mimeType();
    Long size = image.size();
    return Event.of("image_view")
        .with(Params.IMAGE_ASSET_ID, image.id())
        .with(Params.IMAGE_WIDTH, width)
        .with(Params.IMAGE_HEIGHT, height)
        .with(Params.IMAGE_ASPECT_RATIO, ratio)
        .with(Params.IMAGE_FORMAT, type == null ? null : type.replaceAll(".*/|\\+.*", ""))
        .with(Params.IMAGE_SIZE, size == null ? null : BigDecimal.valueOf(size));
  }

  /** A visitor downloaded the file at an address, which also gives its name and extension. */
  public static Event fileDownload(String url) {
    String path = url.replaceFirst("(?s)[?#].*", "");
    String name = path.substring(path.lastIndexOf('/') + 1);
    String extension =
        name.contains(".")
            ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
            : null;
    return Event.of("file_download")
        .with(Params.FILE_NAME, name)
        .with(Params.FILE_EXTENSION, extension)
        .with(Params.FILE_URL, url);
  }

  /** A visitor became a lead, which is worth so much. */
  public static Event generateLead(String currency, BigDecimal value) {
    return Event.of("generate_lead")
        .with(Params.CURRENCY, checkedCurrency(currency))
        .with(Params.VALUE, value);
  }

  /** A visitor saw a product. */
  public static Event viewItem(String currency, List<Item> items) {
    return ofItems(Event.of("view_item"), currency, items);
  }

  /** A visitor put products in the cart. */
  public static Event addToCart(String currency, List<Item> items) {
    return ofItems(Event.of("add_to_cart"), currency, items);
  }

  /** A visitor took products out of the cart. */
  public static Event removeFromCart(String currency, List<Item> items) {
    return ofItems(Event.of("remove_from_cart"), currency, items);
  }

  /** A visitor saw the cart. */
  public static Event viewCart(String currency, List<Item> items) {
    return ofItems(Event.of("view_cart"), currency, items);
  }

  /** A visitor put products on a wish list. */
  public static Event addToWishlist(String currency, List<Item> items) {
    return ofItems(Event.of("add_to_wishlist"), currency, items);
  }

  /** A visitor began to check out. */
  public static Event beginCheckout(String currency, List<Item> items) {
    return ofItems(Event.of("begin_checkout"), currency, items);
  }

  /** A visitor chose the shipping. */
  public static Event addShippingInfo(String currency, List<Item> items) {
    return ofItems(Event.of("add_shipping_info"), currency, items);
  }

  /** A visitor chose the payment. */
  public static Event addPaymentInfo(String currency, List<Item> items) {
    return ofItems(Event.of("add_payment_info"), currency, items);
  }

  /** A visitor saw a list of products. */
  public static Event viewItemList(String listName, List<Item> items) {
    return Event.of("view_item_list")
        .with(Params.ITEM_LIST_NAME, listName)
        .with(Params.ITEMS, items);
  }

  /** A visitor chose from a list of products. */
  public static Event selectItem(String listName, List<Item> items) {
    return Event.of("select_item").with(Params.ITEM_LIST_NAME, listName).with(Params.ITEMS, items);
  }

  /** A visitor saw a promotion. */
  public static Event viewPromotion(String id, List<Item> items) {
    return Event.of("view_promotion").with(Params.PROMOTION_ID, id).with(Params.ITEMS, items);
  }

  /** A visitor chose a promotion. */
  public static Event selectPromotion(String id, List<Item> items) {
    return Event.of("select_promotion").with(Params.PROMOTION_ID, id).with(Params.ITEMS, items);
  }

  /**
   * A visitor bought. The event's id comes from the order's, so a purchase that is reported twice
   * counts once.
   */
  public static Event purchase(Order order) {
    return order.as("purchase").withId("order-" + order.transactionId());
  }

  /** An order, or the part of it that {@code order} holds, was refunded. */
  public static Event refund(Order order) {
    return order.as("refund");
  }

  static Event ofItems(Event event, String currency, List<Item> items) {
    BigDecimal value =
        items.stream()
            .map(Item::total)
            .filter(Objects::nonNull)
            .reduce(BigDecimal::add)
            .orElse(null);
    return event
        .with(Params.CURRENCY, checkedCurrency(currency))
        .with(Params.VALUE, value)
        .with(Params.ITEMS, items);
  }

  static String checkedCurrency(String code) {
    try {
      return Currency.getInstance(code.toUpperCase(Locale.ROOT)).getCurrencyCode();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          Text.quote(code) + " is not a currency code such as EUR", e);
    }
  }
}
