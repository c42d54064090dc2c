package dev.colophon.event;

import java.math.BigDecimal;
import java.util.List;

/** The parameters of the catalogue's events, for {@link Event#with(Param, Object)}. */
public final class Params {
  /** What an editor did, such as {@code publish}. */
  public static final Param<String> ACTION = Param.text("action");

  /** The CMS that the content comes from. */
  public static final Param<String> CONTENT_SOURCE = Param.text("content_source");

  /** The content's type. */
  public static final Param<String> CONTENT_TYPE = Param.text("content_type");

  /** The content's id. */
  public static final Param<String> CONTENT_ID = Param.text("content_id");

  /** The content's status. */
  public static final Param<String> CONTENT_STAGE = Param.text("content_stage");

  /** The content's title. */
  public static final Param<String> CONTENT_TITLE = Param.text("content_title");

  /** The content's locale. */
  public static final Param<String> CONTENT_LOCALE = Param.text("content_locale");

  /** A block's type. */
  public static final Param<String> BLOCK_TYPE = Param.text("block_type");

  /** A block's variation. */
  public static final Param<String> BLOCK_VARIATION = Param.text("block_variation");

  /** A block's label. */
  public static final Param<String> BLOCK_LABEL = Param.text("block_label");

  /** A block's place in its entry, from 1. */
  public static final Param<Integer> BLOCK_POSITION = Param.integer("block_position");

  /** A block's id. */
  public static final Param<String> BLOCK_ID = Param.text("block_id");

  /** The seconds for which the page was visible. */
  public static final Param<Integer> ENGAGEMENT_TIME_ON_PAGE =
      Param.integer("engagement_time_on_page");

  /** How far the visitor scrolled, in percent. */
  public static final Param<Integer> ENGAGEMENT_SCROLL_DEPTH =
      Param.integer("engagement_scroll_depth");

  /** How much of the page was reached, from 0 to 1. */
  public static final Param<BigDecimal> ENGAGEMENT_COMPLETION_RATE =
      Param.decimal("engagement_completion_rate");

  /** What the visitor searched for. */
  public static final Param<String> SEARCH_TERM = Param.text("search_term");

  /** How many results a search had. */
  public static final Param<Integer> SEARCH_RESULTS_COUNT = Param.integer("search_results_count");

  /** The types of content that a search covered. */
  public static final Param<List<String>> SEARCH_CONTENT_TYPES =
      Param.textList("search_content_types");

  /** The kind of interaction, such as {@code click}. */
  public static final Param<String> INTERACTION_TYPE = Param.text("interaction_type");

  /** The element that was used. */
  public static final Param<String> INTERACTION_ELEMENT = Param.text("interaction_element");

  /** That element's text. */
  public static final Param<String> INTERACTION_TEXT = Param.text("interaction_text");

  /** Where that element leads. */
  public static final Param<String> INTERACTION_DESTINATION = Param.text("interaction_destination");

  /** The id of a call to action. */
  public static final Param<String> CTA_ID = Param.text("cta_id");

  /** The text of a call to action. */
  public static final Param<String> CTA_TEXT = Param.text("cta_text");

  /** Where on the page a call to action is. */
  public static final Param<String> CTA_LOCATION = Param.text("cta_location");

  /** A file's name. */
  public static final Param<String> FILE_NAME = Param.text("file_name");

  /** A file's extension, in lower case. */
  public static final Param<String> FILE_EXTENSION = Param.text("file_extension");

  /** A file's address. */
  public static final Param<String> FILE_URL = Param.text("file_url");

  /** A file's size in bytes. */
  public static final Param<BigDecimal> FILE_SIZE = Param.decimal("file_size");

  /** A form's id. */
  public static final Param<String> FORM_ID = Param.text("form_id");

  /** A form's name. */
  public static final Param<String> FORM_NAME = Param.text("form_name");

  /** What a form is for. */
  public static final Param<String> FORM_TYPE = Param.text("form_type");

  /** Whether a form was accepted. */
  public static final Param<Boolean> FORM_SUCCESS = Param.flag("form_success");

  /** A video's id. */
  public static final Param<String> VIDEO_ID = Param.text("video_id");

  /** A video's address. */
  public static final Param<String> VIDEO_URL = Param.text("video_url");

  /** A video's title. */
  public static final Param<String> VIDEO_TITLE = Param.text("video_title");

  /** How much of a video has played. */
  public static final Param<Integer> VIDEO_PERCENT = Param.integer("video_percent");

  /** An image's id in the CMS. */
  public static final Param<String> IMAGE_ASSET_ID = Param.text("image_asset_id");

  /** An image's width in pixels. */
  public static final Param<Integer> IMAGE_WIDTH = Param.integer("image_width");

  /** An image's height in pixels. */
  public static final Param<Integer> IMAGE_HEIGHT = Param.integer("image_height");

  /** An image's width divided by its height. */
  public static final Param<BigDecimal> IMAGE_ASPECT_RATIO = Param.decimal("image_aspect_ratio");

  /** An image's format, such as {@code png}. */
  public static final Param<String> IMAGE_FORMAT = Param.text("image_format");

  /** An image's size in bytes. */
  public static final Param<BigDecimal> IMAGE_SIZE = Param.decimal("image_size");

  /** Where a visitor signed up. */
  public static final Param<String> NEWSLETTER_SOURCE = Param.text("newsletter_source");

  /** What kind of visitor signed up. */
  public static final Param<String> NEWSLETTER_USER_TYPE = Param.text("newsletter_user_type");

  /** An experiment's id. */
  public static final Param<String> EXPERIMENT_ID = Param.text("experiment_id");

  /** An experiment's name. */
  public static final Param<String> EXPERIMENT_NAME = Param.text("experiment_name");

  /** The variant that the visitor saw. */
  public static final Param<String> EXPERIMENT_VARIANT = Param.text("experiment_variant");

  /** The segments that the visitor is in. */
  public static final Param<List<String>> USER_SEGMENTS = Param.textList("user_segments");

  /** The categories that the visitor prefers. */
  public static final Param<List<String>> USER_PREFERRED_CATEGORIES =
      Param.textList("user_preferred_categories");

  /** How engaged the visitor is. */
  public static final Param<String> USER_CONTENT_ENGAGEMENT = Param.text("user_content_engagement");

  /** What went wrong. */
  public static final Param<String> DESCRIPTION = Param.text("description");

  /** Whether an error stopped the visitor. */
  public static final Param<Boolean> FATAL = Param.flag("fatal");

  /** Milliseconds until the page had arrived. */
  public static final Param<Integer> TIMING_RESPONSE_END = Param.integer("timing_response_end");

  /** Milliseconds until the page was parsed. */
  public static final Param<Integer> TIMING_DOM_LOADED = Param.integer("timing_dom_loaded");

  /** Milliseconds until everything had loaded. */
  public static final Param<Integer> TIMING_WINDOW_LOADED = Param.integer("timing_window_loaded");

  /** Milliseconds until anything was drawn. */
  public static final Param<Integer> TIMING_FIRST_PAINT = Param.integer("timing_first_paint");

  /** Milliseconds until content was drawn. */
  public static final Param<Integer> TIMING_FIRST_CONTENTFUL_PAINT =
      Param.integer("timing_first_contentful_paint");

  /** A web vital's name, such as {@code LCP}. */
  public static final Param<String> METRIC_NAME = Param.text("metric_name");

  /** A web vital's value. */
  public static final Param<BigDecimal> METRIC_VALUE = Param.decimal("metric_value");

  /** A web vital's rating. */
  public static final Param<String> METRIC_RATING = Param.text("metric_rating");

  /** The id of one measurement of a web vital. */
  public static final Param<String> METRIC_ID = Param.text("metric_id");

  /** What kind of timing or old event it is. */
  public static final Param<String> EVENT_CATEGORY = Param.text("event_category");

  /** What was timed. */
  public static final Param<String> NAME = Param.text("name");

  /** How the visitor logged in, signed up or shared. */
  public static final Param<String> METHOD = Param.text("method");

  /** The id of what was selected or shared. */
  public static final Param<String> ITEM_ID = Param.text("item_id");

  /** The ISO 4217 code of the value's currency. */
  public static final Param<String> CURRENCY = Param.text("currency");

  /** The amount of money, without tax and shipping; in a timing, milliseconds. */
  public static final Param<BigDecimal> VALUE = Param.decimal("value");

  /** The products. */
  public static final Param<List<Item>> ITEMS = Param.items("items");

  /** The order's number. */
  public static final Param<String> TRANSACTION_ID = Param.text("transaction_id");

  /** The coupon. */
  public static final Param<String> COUPON = Param.text("coupon");

  /** The tax. */
  public static final Param<BigDecimal> TAX = Param.decimal("tax");

  /** The cost of shipping. */
  public static final Param<BigDecimal> SHIPPING = Param.decimal("shipping");

  /** The shop or partner that made the sale. */
  public static final Param<String> AFFILIATION = Param.text("affiliation");

  /** The kind of shipping. */
  public static final Param<String> SHIPPING_TIER = Param.text("shipping_tier");

  /** The kind of payment. */
  public static final Param<String> PAYMENT_TYPE = Param.text("payment_type");

  /** The id of a list of products. */
  public static final Param<String> ITEM_LIST_ID = Param.text("item_list_id");

  /** The name of a list of products. */
  public static final Param<String> ITEM_LIST_NAME = Param.text("item_list_name");

  /** A promotion's id. */
  public static final Param<String> PROMOTION_ID = Param.text("promotion_id");

  /** A promotion's name. */
  public static final Param<String> PROMOTION_NAME = Param.text("promotion_name");

  /** The name of a promotion's creative. */
  public static final Param<String> CREATIVE_NAME = Param.text("creative_name");

  /** Where a promotion's creative is shown. */
  public static final Param<String> CREATIVE_SLOT = Param.text("creative_slot");

  /** The place that a promotion is for. */
  public static final Param<String> LOCATION_ID = Param.text("location_id");

  private Params() {}
}
