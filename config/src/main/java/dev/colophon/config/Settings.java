package dev.colophon.config;

import dev.colophon.Limits;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.internal.Names;
import dev.colophon.page.Colophon;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The keys of {@code colophon.yml} as objects. Immutable.
 *
 * <p>Every key is checked when the settings are made: a wrong value or an unknown key throws {@link
 * SettingsException}. A secret's variable is read only when the secret is needed.
 */
public final class Settings {
  private final Limits limits;
  private final Adapters adapters = new Adapters();
  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final Colophon colophon;
  private final DeliverySettings delivery;
  private final ServerSettings server;
  private final WebSettings web;

  Settings(Section root) {
    limits = readLimits(root.section("limits"));
    Section sourcesByName = root.section("sources");
    for (String name : sourcesByName.keys()) {
      sources.put(name, SourceSettings.read(name, sourcesByName, adapters, limits));
    }
    ConsentDefaults consent = ConsentSettings.defaults(root.section("consent"));
    colophon = PageSettings.read(root, consent, adapters);
    delivery = new DeliverySettings(root, consent, colophon.plan(), sources.values());
    server = new ServerSettings(root.section("server"));
    web = new WebSettings(root.section("web"));
    root.refuseUnknownKeys();
  }

  /**
   * Reads settings that are parsed into maps, lists and plain values.
   *
   * @param environment the values of {@code ${VARIABLE}}, usually {@link System#getenv()}
   * @throws SettingsException if a setting is wrong
   */
  public static Settings of(Map<String, ?> settings, Map<String, String> environment) {
    return new Settings(new Section("", settings, environment));
  }

  /**
   * Reads settings as a framework such as Spring gives them: keys in any case, with or without
   * dashes, and variables filled in already.
   *
   * @throws SettingsException if a setting is wrong
   */
  public static Settings ofProperties(Map<String, ?> settings) {
    return new Settings(new Section("", settings, Map.of(), true));
  }

  /** Returns the tags that the section {@code page} describes. */
  public Colophon colophon() {
    return colophon;
  }

  /** Returns the destinations, the outbox and the receivers of webhooks. */
  public DeliverySettings delivery() {
    return delivery;
  }

  /** Returns the section {@code server}. */
  public ServerSettings server() {
    return server;
  }

  /** Returns the section {@code web}. */
  public WebSettings web() {
    return web;
  }

  /** Returns the limits on input. */
  public Limits limits() {
    return limits;
  }

  /** Returns the configured sources, by name. */
  public Map<String, Source> sources() {
    return Collections.unmodifiableMap(sources);
  }

  /**
   * Returns a configured source.
   *
   * @throws SettingsException if there is none of that name
   */
  public Source source(String name) {
    Source source = sources.get(name);
    if (source == null) {
      throw new SettingsException(
          sources.isEmpty()
              ? "the settings have no sources"
              : Names.unknown("source", name, sources.keySet()));
    }
    return source;
  }

  /**
   * Returns the source for a CMS: the configured one of that name, or else one with no settings.
   *
   * @throws SettingsException if no adapter has that name
   */
  public Source sourceOfCms(String cms) {
    Source configured = sources.get(cms);
    if (configured != null && configured.adapter().name().equals(cms)) {
      return configured;
    }
    try {
      adapters.named(cms);
    } catch (IllegalArgumentException e) {
      throw new SettingsException(String.valueOf(e.getMessage()));
    }
    return SourceSettings.read(cms, new Section("sources", Map.of(), Map.of()), adapters, limits);
  }

  private static Limits readLimits(Section section) {
    Limits.Builder limits = Limits.builder();
    section.ifBytes("document-size", limits::documentBytes);
    section.ifBytes("request-size", limits::requestBytes);
    section.ifInteger("nesting-depth", limits::nestingDepth);
    return limits.build();
  }
}
