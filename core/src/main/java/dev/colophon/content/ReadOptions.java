package dev.colophon.content;

import static java.util.Objects.requireNonNull;

import dev.colophon.Limits;
import dev.colophon.internal.Checks;
import dev.colophon.internal.FieldPath;
import dev.colophon.internal.Locales;
import dev.colophon.internal.ModelKey;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * How a {@link ContentReader} reads: the locale, the site's own field names and the limits.
 * Immutable.
 */
public final class ReadOptions {
  private static final Logger LOG = LoggerFactory.getLogger(ContentReader.class);
  private static final Pattern CUSTOM_KEY = Pattern.compile("custom\\.[A-Za-z][A-Za-z0-9_]*");
  private static final ReadOptions DEFAULTS = builder().build();

  private final Set<String> warned;
  private final Builder settings;
  private final Map<String, String> fields;
  private final Map<String, Map<String, String>> fieldsByType = new HashMap<>();

  private ReadOptions(Builder builder) {
    settings = new Builder(builder);
    warned = builder.warned != null ? builder.warned : ConcurrentHashMap.newKeySet();
    fields = Values.copyOf(builder.fields);
    builder.fieldsByType.forEach(
        (type, own) -> {
          Map<String, String> merged = new LinkedHashMap<>(fields);
          merged.putAll(own);
          fieldsByType.put(type, Values.copyOf(merged));
        });
  }

  /** Returns the options that apply when none are given. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these options, for example to change the locale for one request. */
  public Builder toBuilder() {
    Builder copy = new Builder(settings);
    copy.warned = warned;
    return copy;
  }

  /** Returns the locale that the caller asked for, in BCP 47. */
  public @Nullable String locale() {
    return settings.locale;
  }

  /** Returns the locale whose values stand in for missing translations. */
  public @Nullable String defaultLocale() {
    return settings.defaultLocale;
  }

  /** Returns the zone of dates that have no offset, if one was set. */
  public @Nullable ZoneId zone() {
    return settings.zone;
  }

  /** Tells whether the caller said that responses come from a preview API. */
  public boolean isPreview() {
    return settings.preview;
  }

  /** Returns the reading speed behind {@link Content#readingTime()}. */
  public int wordsPerMinute() {
    return settings.wordsPerMinute;
  }

  /** Returns the limits on the size of a response. */
  public Limits limits() {
    return settings.limits;
  }

  /** Returns the path for each mapped key of a type: its own mappings over those for all types. */
  public Map<String, String> fields(@Nullable String type) {
    return fieldsByType.getOrDefault(type, fields);
  }

  /** Reports something that was left out. For adapters. */
  public void warn(String message) {
    settings.warnings.accept(message);
  }

  /**
   * Reports a fault of the set-up, which every entry would repeat, the first time. For adapters.
   */
  public void warnOnce(String message) {
    if (!warned.contains(message) && warned.add(message)) {
      warn(message);
    }
  }

  /** Builds {@link ReadOptions}. A bad value throws {@link IllegalArgumentException} at once. */
  public static final class Builder {
    private final Map<String, String> fields = new LinkedHashMap<>();
    private final Map<String, Map<String, String>> fieldsByType = new HashMap<>();
    private @Nullable String locale;
    private @Nullable String defaultLocale;
    private @Nullable ZoneId zone;
    private boolean preview;
    private int wordsPerMinute = 200;
    private Limits limits = Limits.defaults();
    private Consumer<String> warnings = message -> LOG.warn("{}", message);
    // What the listener has heard already, when this is a copy of other options.
    private @Nullable Set<String> warned;

    private Builder() {}

    private Builder(Builder other) {
      fields.putAll(other.fields);
      other.fieldsByType.forEach((type, own) -> fieldsByType.put(type, new LinkedHashMap<>(own)));
      locale = other.locale;
      defaultLocale = other.defaultLocale;
      zone = other.zone;
      preview = other.preview;
      wordsPerMinute = other.wordsPerMinute;
      limits = other.limits;
      warnings = other.warnings;
    }

    /**
     * Sets the locale to take from a response that holds several, or to assume for one that names
     * none.
     */
    public Builder locale(String code) {
      locale = checkedLocale(code);
      return this;
    }

    /** Sets the CMS's default locale, whose values stand in for missing translations. */
    public Builder defaultLocale(String code) {
      defaultLocale = checkedLocale(code);
      return this;
    }

    /**
     * Sets the zone of dates that have no offset. Without one they are read as UTC, and the first
     * time of day among them gives a warning.
     */
    public Builder zone(ZoneId zone) {
      this.zone = requireNonNull(zone, "zone");
      return this;
    }

    /** Says that responses come from a preview API, which a body alone cannot always show. */
    public Builder preview(boolean preview) {
      this.preview = preview;
      return this;
    }

    /** Sets the reading speed. The default is 200. */
    public Builder wordsPerMinute(int words) {
      Checks.require(words > 0, "words per minute must be at least 1");
      wordsPerMinute = words;
      return this;
    }

    /** Sets the limits on the size of a response. */
    public Builder limits(Limits limits) {
      this.limits = requireNonNull(limits, "limits");
      return this;
    }

    /**
     * Points a key of the model at a path, for every type: {@code field("title", "seo.heading")}. A
     * key such as {@code custom.level} adds a field of your own. Paths follow links. Where a path
     * finds nothing, the usual field names apply.
     */
    public Builder field(String key, String path) {
      fields.put(checkedKey(key), FieldPath.parse(path).text());
      return this;
    }

    /** Like {@link #field(String, String)}, for the entries of one type. */
    public Builder field(String type, String key, String path) {
      fieldsByType
          .computeIfAbsent(type, unused -> new LinkedHashMap<>())
          .put(checkedKey(key), FieldPath.parse(path).text());
      return this;
    }

    /** Sets who is told of fields that could not be read, one line each. The default logs them. */
    public Builder onWarning(Consumer<String> listener) {
      warnings = requireNonNull(listener, "listener");
      warned = null;
      return this;
    }

    /** Returns the options. */
    public ReadOptions build() {
      return new ReadOptions(this);
    }

    private static String checkedLocale(String code) {
      Checks.require(
          Locales.isWellFormed(code), Text.quote(code) + " is not a locale such as en-US");
      return Locales.normalize(code);
    }

    private static String checkedKey(String key) {
      if (!ModelKey.keys().contains(key) && !CUSTOM_KEY.matcher(key).matches()) {
        throw new IllegalArgumentException(
            Names.unknown("key", key, ModelKey.keys())
                + " A field of your own is written custom.name");
      }
      return key;
    }
  }
}
