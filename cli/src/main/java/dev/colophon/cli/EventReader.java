package dev.colophon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.InputException;
import dev.colophon.Limits;
import dev.colophon.cli.Lines.Line;
import dev.colophon.event.Event;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.LimitedInput;
import dev.colophon.internal.Spool;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads events: one a line, or else one or a list of them laid out over several lines. */
final class EventReader {
  /** An event, or why there is none. {@code item} counts from 1 in a list, and is else 0. */
  record Found(long line, int item, int size, @Nullable Event event, @Nullable String problem) {
    String place() {
      return "line " + line + (item == 0 ? "" : ", event " + item);
    }
  }

  private final Lines lines;
  private final Limits limits;

  /** Lines that were read as a document in vain, and then the unreadable one that ended them. */
  private @Nullable Lines readAhead;

  private @Nullable Line unreadable;
  private boolean abandoned;
  private Iterator<Found> found = Collections.emptyIterator();
  private boolean started;

  EventReader(InputStream input, Limits limits) throws IOException {
    lines = new Lines(input, limits.documentBytes());
    this.limits = limits;
  }

  /** Returns null at the end. */
  @Nullable Found next() throws IOException {
    while (!found.hasNext()) {
      Line line = nextLine();
      if (line == null) {
        return null;
      }
      found = read(line);
      started = true;
    }
    return found.next();
  }

  private @Nullable Line nextLine() throws IOException {
    Line line = readAhead == null ? null : readAhead.next();
    if (line == null) {
      line = unreadable;
      unreadable = null;
    }
    return line != null || abandoned ? line : lines.next();
  }

  private Iterator<Found> read(Line line) throws IOException {
    if (line.problem() != null) {
      return refused(line, line.problem());
    }
    try {
      return events(line, line.text().getBytes(UTF_8));
    } catch (InputException e) {
      String problem = String.valueOf(e.getMessage());
      return !started && problem.contains("cut off")
          ? readAsDocument(line, problem)
          : refused(line, problem);
    }
  }

  /** A first line that is cut off may be the start of JSON that is laid out to be read. */
  private Iterator<Found> readAsDocument(Line first, String problem) throws IOException {
    Spool document = new Spool();
    document.add("\n".repeat((int) first.number() - 1) + first.text());
    long number = first.number();
    boolean mayHoldEvents = false;
    for (Line line = lines.next(); line != null; line = lines.next()) {
      if (line.problem() != null) {
        unreadable = line;
        return readByLine(document, first, problem);
      }
      document.add("\n".repeat((int) (line.number() - number)) + line.text());
      number = line.number();
      mayHoldEvents |= line.text().stripLeading().startsWith("{\"");
      if (document.size() > limits.documentBytes()) {
        String tooLarge =
            "the document is larger than " + LimitedInput.describe(limits.documentBytes());
        abandoned = !mayHoldEvents;
        return mayHoldEvents
            ? readByLine(document, first, problem + ", or " + tooLarge)
            : refused(first, tooLarge);
      }
    }
    byte[] json = document.readAllBytes();
    try {
      return events(first, json);
    } catch (InputException e) {
      // If no other line holds an event, the one fault of the whole says the most.
      return mayHoldEvents
          ? readByLine(new ByteArrayInputStream(json), first, problem)
          : List.of(new Found(first.number(), 0, 0, null, e.getMessage())).iterator();
    }
  }

  /** Refuses a document's first line alone, and goes back to the next. */
  private Iterator<Found> readByLine(InputStream document, Line first, String problem)
      throws IOException {
    readAhead = new Lines(document, limits.documentBytes());
    readAhead.next();
    return refused(first, problem);
  }

  private Iterator<Found> events(Line line, byte[] json) {
    List<JsonNode> documents = JsonInput.readAll(new ByteArrayInputStream(json), limits);
    List<JsonNode> items =
        documents.stream()
            .flatMap(each -> each.isArray() ? each.valueStream() : Stream.of(each))
            .toList();
    return IntStream.range(0, items.size())
        .mapToObj(
            index -> event(line, items.size() == 1 ? 0 : index + 1, items.get(index).toString()))
        .iterator();
  }

  private static Found event(Line line, int item, String json) {
    try {
      return new Found(line.number(), item, json.length(), Event.fromJson(json), null);
    } catch (InputException e) {
      return new Found(line.number(), item, 0, null, e.getMessage());
    }
  }

  private static Iterator<Found> refused(Line line, String problem) {
    String inThisLine = problem.replace(" at line 1, ", " at ");
    return List.of(new Found(line.number(), 0, 0, null, inThisLine)).iterator();
  }
}
