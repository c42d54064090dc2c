package dev.colophon.config;

import dev.colophon.internal.Checks;
import dev.colophon.internal.Text;
import org.jspecify.annotations.Nullable;

/** The section {@code server}. */
public final class ServerSettings {
  private static final String API_KEY = "api-key";

  private final Section section;
  private String host = "127.0.0.1";
  private int port = 8080;

  ServerSettings(Section section) {
    this.section = section;
    section.allow(API_KEY);
    section.ifText("host", given -> host = given);
    section.ifInteger(
        "port",
        given -> {
          Checks.require(given >= 0 && given <= 0xFFFF, "expected a port from 0 to 65535");
          port = given;
        });
  }

  /** Returns the address to listen on. The default is loopback. */
  public String host() {
    return host;
  }

  /** Returns the port; 0 for any that is free. */
  public int port() {
    return port;
  }

  /**
   * Returns the key that {@code /events} asks for; null if the route is off.
   *
   * @throws SettingsException if its variable is not set
   */
  public @Nullable String apiKey() {
    String key = Text.orNull(section.text(API_KEY));
    return key == null ? null : key.strip();
  }
}
