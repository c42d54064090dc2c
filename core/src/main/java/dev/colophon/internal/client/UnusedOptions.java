package dev.colophon.internal.client;

import static dev.colophon.internal.UnusedOptionException.throwIf;

import dev.colophon.client.ClientOptions;

/**
 * Each method refuses one option that a client would not read. Call them before any other check.
 */
public final class UnusedOptions {
  private final String vendor;
  private final ClientOptions options;

  private UnusedOptions(String vendor, ClientOptions options) {
    this.vendor = vendor;
    this.options = options;
  }

  public static UnusedOptions of(String vendor, ClientOptions options) {
    return new UnusedOptions(vendor, options);
  }

  public UnusedOptions environment() {
    return environment(vendor + " has no environments");
  }

  public UnusedOptions environment(String why) {
    throwIf(options.environment() != null, "environment", why);
    return this;
  }

  public UnusedOptions plurals() {
    throwIf(
        !options.plurals().isEmpty(), "plurals", vendor + " does not name its lists by plurals");
    return this;
  }

  public UnusedOptions selection() {
    throwIf(
        options.selection() != null || !options.selections().isEmpty(),
        "select",
        noSelection(vendor));
    return this;
  }

  public UnusedOptions previewToken(String why) {
    throwIf(options.previewToken() != null, "preview-token", why);
    return this;
  }

  public UnusedOptions tokens(String why) {
    throwIf(options.hasToken(), "token", why);
    return previewToken(why);
  }

  static String noSelection(String vendor) {
    return vendor + " always sends every field, so none can be selected";
  }
}
