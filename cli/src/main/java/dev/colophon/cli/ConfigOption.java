package dev.colophon.cli;

import dev.colophon.InputException;
import dev.colophon.config.Settings;
import dev.colophon.internal.Values;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that every command has, and the settings that it leads to. */
final class ConfigOption {
  private static final String USUAL_FILE = "colophon.yml";

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "The settings. Default: " + USUAL_FILE + " in this folder, if there is one.")
  private @Nullable String file;

  private final Map<String, Object> overrides = new LinkedHashMap<>();

  /** Lets a flag win over the setting at a dotted path, if the flag was given. */
  ConfigOption override(String path, @Nullable Object value) {
    if (value != null && Values.isKnown(value)) {
      overrides.put(path, value);
    }
    return this;
  }

  Settings load(Terminal terminal) {
    String name =
        file == null && Files.exists(terminal.folder().resolve(USUAL_FILE)) ? USUAL_FILE : file;
    Map<String, Object> settings;
    try {
      settings = name == null ? Map.of() : terminal.read(name, YamlFile::read);
    } catch (InputException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    for (Map.Entry<String, Object> override : overrides.entrySet()) {
      settings = with(settings, List.of(override.getKey().split("\\.")), override.getValue());
    }
    return Settings.of(settings, terminal.environment());
  }

  private static Map<String, Object> with(
      @Nullable Object section, List<String> path, Object value) {
    Map<String, Object> copy = new LinkedHashMap<>();
    if (section instanceof Map<?, ?> present) {
      present.forEach((key, member) -> copy.put(String.valueOf(key), member));
    }
    copy.put(
        path.get(0),
        path.size() == 1
            ? value
            : with(copy.get(path.get(0)), path.subList(1, path.size()), value));
    return copy;
  }
}
