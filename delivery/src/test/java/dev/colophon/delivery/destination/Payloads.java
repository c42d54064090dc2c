package dev.colophon.delivery.destination;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.event.Event;
import dev.colophon.internal.Digests;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Shorthand for what a destination prepares. */
final class Payloads {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Payloads() {}

  /** Reads an event in JSON that is written with single quotes. */
  static Event event(String json) {
    return Event.fromJson(json.replace('\'', '"'));
  }

  static JsonNode json(String json) {
    return parse(json.replace('\'', '"'));
  }

  static JsonNode payload(Destination destination, Event event) {
    Prepared prepared = destination.prepare(event, event.consent());
    assertThat(prepared.reason()).isNull();
    return parse(prepared.payload());
  }

  static String refusal(Destination destination, Event event) {
    Prepared prepared = destination.prepare(event, event.consent());
    assertThat(prepared.kind()).isEqualTo(Prepared.Kind.REFUSED);
    return prepared.reason();
  }

  static String sha256(String text) {
    return text == null ? null : Digests.sha256Hex(text);
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
