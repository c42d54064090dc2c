package dev.colophon.event;

import java.math.BigDecimal;
import java.util.List;

/** The parameters of the catalogue's events, for {@link Event#with(Param, Object)}. */
public final class Params {
  public static final Param<String> ACTION =
      Param.text("action").describedAs("What an editor did, such as publish.");

  public static final Param<String> CONTENT_SOURCE =
      Param.text("content_source").describedAs("The CMS that the content comes from.");

  public static final Param<String> CONTENT_TYPE =
      Param.text("content_type").describedAs("The content's type.");

  public static final Param<String> CONTENT_ID =
      Param.text("content_id").describedAs("The content's id.");

  public static final Param<String> CONTENT_STAGE =
      Param.text("content_stage").describedAs("The content's status.");

  public static final Param<String> CONTENT_TITLE =
      Param.text("content_title").describedAs("The content's title.");

  public static final Param<String> CONTENT_LOCALE =
      Param.text("content_locale").describedAs("The content's locale.");

  public static final Param<String> BLOCK_TYPE =
      Param.text("block_type").describedAs("A block's type.");

  public static final Param<String> BLOCK_VARIATION =
      Param.text("block_variation").describedAs("A block's variation.");

  public static final Param<String> BLOCK_LABEL =
      Param.text("block_label").describedAs("A block's label.");

  public static final Param<Integer> BLOCK_POSITION =
      Param.integer("block_position").describedAs("A block's place in its entry, from 1.");

  public static final Param<String> BLOCK_ID = Param.text("block_id").describedAs("A block's id.");

  public static final Param<Integer> ENGAGEMENT_TIME_ON_PAGE =
      Param.integer("engagement_time_on_page")
          .describedAs("The seconds for which the page was visible.");

  public static final Param<Integer> ENGAGEMENT_SCROLL_DEPTH =
      Param.integer("engagement_scroll_depth")
          .describedAs("How far the visitor scrolled, in percent.");

  static final Param<BigDecimal> ENGAGEMENT_COMPLETION_RATE =
      Param.decimal("engagement_completion_rate")
          .describedAs("How much of the page was reached, from 0 to 1.");

  public static final Param<String> SEARCH_TERM =
      Param.text("search_term").describedAs("What the visitor searched for.");

  public static final Param<Integer> SEARCH_RESULTS_COUNT =
      Param.integer("search_results_count").describedAs("How many results a search had.");

  public static final Param<List<String>> SEARCH_CONTENT_TYPES =
      Param.textList("search_content_types")
          .describedAs("The types of content that a search covered.");

  public static final Param<String> INTERACTION_TYPE =
      Param.text("interaction_type").describedAs("The kind of interaction, such as click.");

  public static final Param<String> INTERACTION_ELEMENT =
      Param.text("interaction_element").describedAs("The element that was used.");

  public static final Param<String> INTERACTION_TEXT =
      Param.text("interaction_text").describedAs("That element's text.");

  public static final Param<String> INTERACTION_DESTINATION =
      Param.text("interaction_destination").describedAs("Where that element leads.");

  public static final Param<String> CTA_ID =
      Param.text("cta_id").describedAs("The id of a call to action.");

  public static final Param<String> CTA_TEXT =
      Param.text("cta_text").describedAs("The text of a call to action.");

  public static final Param<String> CTA_LOCATION =
      Param.text("cta_location").describedAs("Where on the page a call to action is.");

  public static final Param<String> FILE_NAME =
      Param.text("file_name").describedAs("A file's name.");

  public static final Param<String> FILE_EXTENSION =
      Param.text("file_extension").describedAs("A file's extension, in lower case.");

  public static final Param<String> FILE_URL =
      Param.text("file_url").describedAs("A file's address.");

  public static final Param<BigDecimal> FILE_SIZE =
      Param.decimal("file_size").describedAs("A file's size in bytes.");

  public static final Param<String> FORM_ID = Param.text("form_id").describedAs("A form's id.");

  public static final Param<String> FORM_NAME =
      Param.text("form_name").describedAs("A form's name.");

  public static final Param<String> FORM_TYPE =
      Param.text("form_type").describedAs("What a form is for.");

  public static final Param<Boolean> FORM_SUCCESS =
      Param.flag("form_success").describedAs("Whether a form was accepted.");

  public static final Param<String> VIDEO_ID = Param.text("video_id").describedAs("A video's id.");

  public static final Param<String> VIDEO_URL =
      Param.text("video_url").describedAs("A video's address.");

  public static final Param<String> VIDEO_TITLE =
      Param.text("video_title").describedAs("A video's title.");

  public static final Param<Integer> VIDEO_PERCENT =
      Param.integer("video_percent").describedAs("How much of a video has played.");

  public static final Param<String> IMAGE_ASSET_ID =
      Param.text("image_asset_id").describedAs("An image's id in the CMS.");

  public static final Param<Integer> IMAGE_WIDTH =
      Param.integer("image_width").describedAs("An image's width in pixels.");

  public static final Param<Integer> IMAGE_HEIGHT =
      Param.integer("image_height").describedAs("An image's height in pixels.");

  public static final Param<BigDecimal> IMAGE_ASPECT_RATIO =
      Param.decimal("image_aspect_ratio").describedAs("An image's width divided by its height.");

  public static final Param<String> IMAGE_FORMAT =
      Param.text("image_format").describedAs("An image's format, such as png.");

  public static final Param<BigDecimal> IMAGE_SIZE =
      Param.decimal("image_size").describedAs("An image's size in bytes.");

  public static final Param<String> NEWSLETTER_SOURCE =
      Param.text("newsletter_source").describedAs("Where a visitor signed up.");

  public static final Param<String> NEWSLETTER_USER_TYPE =
      Param.text("newsletter_user_type").describedAs("What kind of visitor signed up.");

  public static final Param<String> EXPERIMENT_ID =
      Param.text("experiment_id").describedAs("An experiment's id.");

  public static final Param<String> EXPERIMENT_NAME =
      Param.text("experiment_name").describedAs("An experiment's name.");

  public static final Param<String> EXPERIMENT_VARIANT =
      Param.text("experiment_variant").describedAs("The variant that the visitor saw.");

  public static final Param<List<String>> USER_SEGMENTS =
      Param.textList("user_segments").describedAs("The segments that the visitor is in.");

  public static final Param<List<String>> USER_PREFERRED_CATEGORIES =
      Param.textList("user_preferred_categories")
          .describedAs("The categories that the visitor prefers.");

  public static final Param<String> USER_CONTENT_ENGAGEMENT =
      Param.text("user_content_engagement").describedAs("How engaged the visitor is.");

  public static final Param<String> DESCRIPTION =
      Param.text("description").describedAs("What went wrong.");

  public static final Param<Boolean> FATAL =
      Param.flag("fatal").describedAs("Whether an error stopped the visitor.");

  static final Param<Integer> TIMING_RESPONSE_END =
      Param.integer("timing_response_end").describedAs("Milliseconds until the page had arrived.");

  static final Param<Integer> TIMING_DOM_LOADED =
      Param.integer("timing_dom_loaded").describedAs("Milliseconds until the page was parsed.");

  static final Param<Integer> TIMING_WINDOW_LOADED =
      Param.integer("timing_window_loaded")
          .describedAs("Milliseconds until everything had loaded.");

  static final Param<Integer> TIMING_FIRST_PAINT =
      Param.integer("timing_first_paint").describedAs("Milliseconds until anything was drawn.");

  static final Param<Integer> TIMING_FIRST_CONTENTFUL_PAINT =
      Param.integer("timing_first_contentful_paint")
          .describedAs("Milliseconds until content was drawn.");

  static final Param<String> METRIC_NAME =
      Param.text("metric_name").describedAs("A web vital's name, such as LCP.");

  static final Param<BigDecimal> METRIC_VALUE =
      Param.decimal("metric_value").describedAs("A web vital's value.");

  static final Param<String> METRIC_RATING =
      Param.text("metric_rating").describedAs("A web vital's rating.");

  static final Param<String> METRIC_ID =
      Param.text("metric_id").describedAs("The id of one measurement of a web vital.");

  static final Param<String> EVENT_CATEGORY =
      Param.text("event_category").describedAs("What kind of timing or old event it is.");

  static final Param<String> NAME = Param.text("name").describedAs("What was timed.");

  public static final Param<String> METHOD =
      Param.text("method").describedAs("How the visitor logged in, signed up or shared.");

  public static final Param<String> ITEM_ID =
      Param.text("item_id").describedAs("The id of what was selected or shared.");

  public static final Param<String> CURRENCY =
      Param.text("currency").describedAs("The ISO 4217 code of the value's currency.");

  public static final Param<BigDecimal> VALUE =
      Param.decimal("value")
          .describedAs("The amount of money, without tax and shipping; in a timing, milliseconds.");

  public static final Param<List<Item>> ITEMS = Param.items("items").describedAs("The products.");

  public static final Param<String> TRANSACTION_ID =
      Param.text("transaction_id").describedAs("The order's number.");

  public static final Param<String> COUPON = Param.text("coupon").describedAs("The coupon.");

  public static final Param<BigDecimal> TAX = Param.decimal("tax").describedAs("The tax.");

  public static final Param<BigDecimal> SHIPPING =
      Param.decimal("shipping").describedAs("The cost of shipping.");

  public static final Param<String> AFFILIATION =
      Param.text("affiliation").describedAs("The shop or partner that made the sale.");

  public static final Param<String> SHIPPING_TIER =
      Param.text("shipping_tier").describedAs("The kind of shipping.");

  public static final Param<String> PAYMENT_TYPE =
      Param.text("payment_type").describedAs("The kind of payment.");

  public static final Param<String> ITEM_LIST_ID =
      Param.text("item_list_id").describedAs("The id of a list of products.");

  public static final Param<String> ITEM_LIST_NAME =
      Param.text("item_list_name").describedAs("The name of a list of products.");

  public static final Param<String> PROMOTION_ID =
      Param.text("promotion_id").describedAs("A promotion's id.");

  public static final Param<String> PROMOTION_NAME =
      Param.text("promotion_name").describedAs("A promotion's name.");

  public static final Param<String> CREATIVE_NAME =
      Param.text("creative_name").describedAs("The name of a promotion's creative.");

  public static final Param<String> CREATIVE_SLOT =
      Param.text("creative_slot").describedAs("Where a promotion's creative is shown.");

  public static final Param<String> LOCATION_ID =
      Param.text("location_id").describedAs("The place that a promotion is for.");

  private Params() {}
}
