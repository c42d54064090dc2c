package dev.colophon.config;

import dev.colophon.adapter.Adapter;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.content.ReadOptions;
import dev.colophon.internal.UnusedOptionException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Reads a source's keys about its CMS's API. */
final class ClientSettings {
  private static final String TOKEN = "token";
  private static final String PREVIEW_TOKEN = "preview-token";
  private static final String ENDPOINT = "endpoint";
  private static final List<String> OPTION_KEYS =
      List.of(ENDPOINT, "environment", "timeout", "max-wait", "attempts", "select", "plurals");
  private static final String STAND_IN = "stand-in";

  private final Section sources;
  private final String name;
  private final Section section;
  private final Adapter adapter;

  ClientSettings(Section sources, String name, Adapter adapter) {
    this.sources = sources;
    this.name = name;
    this.adapter = adapter;
    section = sources.section(name);
    // The adapter's own keys may be secrets too.
    accessKeys().forEach(section::allow);
    optionsWithoutSecrets();
    List<String> keys = Stream.concat(accessKeys(), OPTION_KEYS.stream()).toList();
    if (section.hasAny(keys) && !hasClient()) {
      section.refuseAny(keys, adapter.name() + " has no client");
    }
  }

  ContentClient client(ReadOptions readOptions) {
    ClientOptions.Builder options = optionsWithoutSecrets().readOptions(readOptions);
    section.ifText(TOKEN, options::token);
    section.ifText(PREVIEW_TOKEN, options::previewToken);
    Map<String, String> own = new HashMap<>();
    adapter.clientKeys().forEach(key -> section.ifText(key, value -> own.put(key, value)));
    return sources
        .checked(name, () -> Optional.ofNullable(adapter.client(own, options.build())))
        .orElseThrow(() -> sources.refuse(name, adapter.name() + " has no client"));
  }

  /**
   * Only the adapter knows which options it reads, so this has it make a client, which opens no
   * connection. Stand-ins take the place of secrets, whose variables need not be set yet.
   */
  private boolean hasClient() {
    ClientOptions.Builder options =
        optionsWithoutSecrets().endpoint("https://cms.invalid/" + STAND_IN);
    if (section.has(TOKEN)) {
      options.token(STAND_IN);
    }
    if (section.has(PREVIEW_TOKEN)) {
      options.previewToken(STAND_IN);
    }
    Map<String, String> own = new HashMap<>();
    adapter.clientKeys().forEach(key -> own.put(key, STAND_IN));
    try {
      return adapter.client(own, options.build()) != null;
    } catch (UnusedOptionException e) {
      throw section.refuse(e.key(), String.valueOf(e.getMessage()));
    } catch (IllegalArgumentException missingUntilNeeded) {
      return true;
    }
  }

  private Stream<String> accessKeys() {
    return Stream.concat(Stream.of(TOKEN, PREVIEW_TOKEN), adapter.clientKeys().stream());
  }

  private ClientOptions.Builder optionsWithoutSecrets() {
    ClientOptions.Builder options = ClientOptions.builder();
    section.ifText(ENDPOINT, options::endpoint);
    section.ifText("environment", options::environment);
    section.ifDuration("timeout", options::timeout);
    section.ifDuration("max-wait", options::maxWait);
    section.ifInteger("attempts", options::attempts);
    if (section.isSection("select")) {
      byType("select", options::select);
    } else {
      section.ifText("select", options::select);
    }
    byType("plurals", options::plural);
    return options;
  }

  private void byType(String key, BiConsumer<String, String> setter) {
    Section types = section.section(key);
    types.keys().forEach(type -> types.ifText(type, value -> setter.accept(type, value)));
  }
}
