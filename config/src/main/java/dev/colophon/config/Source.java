package dev.colophon.config;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.Limits;
import dev.colophon.adapter.Adapter;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.event.OrderOptions;
import dev.colophon.internal.Checks;
import dev.colophon.webhook.WebhookOptions;
import java.time.ZoneId;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;

/** One CMS project, as an entry of {@code sources} describes it. Immutable. */
public final class Source {
  private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]*");

  private final String name;
  private final Adapter adapter;
  private final ReadOptions readOptions;
  private final OrderOptions orderOptions;
  private final WebhookSettings webhook;
  private final ClientSettings client;

  private Source(
      String name,
      Adapter adapter,
      OrderOptions orderOptions,
      WebhookSettings webhook,
      ClientSettings client) {
    this.client = client;
    this.webhook = webhook;
    this.name = name;
    this.adapter = adapter;
    this.orderOptions = orderOptions;
    readOptions = orderOptions.readOptions();
  }

  static Source read(String name, Section sources, Adapters adapters, Limits limits) {
    sources.check(name, () -> Checks.matching(NAME, name, "a name of letters, digits, _ and -"));
    Section section = sources.section(name);
    Adapter adapter =
        section.checked("cms", () -> adapters.named(requireNonNullElse(section.text("cms"), name)));
    ReadOptions.Builder options = ReadOptions.builder().limits(limits);
    section.ifText("locale", options::locale);
    section.ifText("default-locale", options::defaultLocale);
    section.ifText("zone", zone -> options.zone(ZoneId.of(zone)));
    section.ifFlag("preview", options::preview);
    section.ifInteger("words-per-minute", options::wordsPerMinute);
    readMappings(section.section("fields"), "", options::field);
    Section types = section.section("types");
    for (String type : types.keys()) {
      readMappings(types.section(type), "", (key, path) -> options.field(type, key, path));
    }
    OrderOptions.Builder orders = OrderOptions.builder().readOptions(options.build());
    section.ifText("currency", orders::currency);
    section.ifFlag("without-tax", orders::withoutTax);
    return new Source(
        name,
        adapter,
        orders.build(),
        new WebhookSettings(section),
        new ClientSettings(sources, name, adapter));
  }

  /** Takes {@code custom.level: x} and {@code custom: {level: x}} alike. */
  private static void readMappings(
      Section fields, String prefix, BiConsumer<String, String> mapping) {
    for (String key : fields.keys()) {
      if (fields.isSection(key)) {
        readMappings(fields.section(key), prefix + key + ".", mapping);
      } else {
        fields.ifText(key, path -> mapping.accept(prefix + key, path));
      }
    }
  }

  /** Returns its name in the settings. */
  public String name() {
    return name;
  }

  /** Returns the adapter of its CMS. */
  public Adapter adapter() {
    return adapter;
  }

  /** Returns its locale, mappings and limits. */
  public ReadOptions readOptions() {
    return readOptions;
  }

  /** Returns how its orders are read. */
  public OrderOptions orderOptions() {
    return orderOptions;
  }

  /** Returns a reader with those options. */
  public ContentReader reader() {
    return adapter.reader(readOptions);
  }

  /** Tells whether the settings say how to reach its API. */
  public boolean hasClient() {
    return client.isPresent();
  }

  /**
   * Returns a new client of its API. Keep it, as it remembers what it has learnt about the project.
   *
   * @throws SettingsException if a setting that the client needs is wrong or missing
   */
  public ContentClient client() {
    return client(readOptions);
  }

  /** Like {@link #client()}, with other options for reading. */
  public ContentClient client(ReadOptions options) {
    return client.client(options);
  }

  /**
   * Starts the options of its webhook.
   *
   * @param secrets secrets in place of the configured ones; none to read those
   * @throws SettingsException if that leaves no secret
   */
  public WebhookOptions.Builder webhookOptions(List<String> secrets) {
    return webhook.options(secrets).readOptions(readOptions).orderOptions(orderOptions);
  }

  WebhookSettings webhookSettings() {
    return webhook;
  }
}
