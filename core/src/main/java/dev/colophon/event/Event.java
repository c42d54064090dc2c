package dev.colophon.event;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.consent.Consent;
import dev.colophon.content.Content;
import dev.colophon.internal.Checks;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.JsonObject;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Text;
import dev.colophon.internal.Values;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One thing that happened, for the page, the server or both. Immutable: each change returns a copy.
 *
 * <p>An event gets its id and time when it is made, and its copies keep them. That is how Meta
 * counts an event from both the Pixel and the server once. So make a new event for each occurrence,
 * and keep none in a constant.
 */
public final class Event {
  /** The values, which are changed only while a copy is being made. */
  private static final class State {
    final EventType type;
    String id;
    boolean hasOwnId;
    Instant time;
    Map<String, Object> params = Map.of();
    Set<String> destinations = Set.of();
    Consent consent = Consent.unstated();
    @Nullable ActionSource actionSource;
    @Nullable Content content;
    @Nullable Visitor visitor;

    State(EventType type, String id, Instant time) {
      this.type = type;
      this.id = id;
      this.time = time;
    }
  }

  private final State state;

  private Event(State state) {
    this.state = state;
  }

  /** Starts an event of a type that you defined. */
  public static Event of(EventType type) {
    // An id is no secret, and UUID.randomUUID() would make all callers wait on one lock.
    ThreadLocalRandom random = ThreadLocalRandom.current();
    return new Event(
        new State(
            type,
            new UUID(random.nextLong(), random.nextLong() ^ Salt.VALUE).toString(),
            Instant.now()));
  }

  /**
   * Starts an event by name: one of the catalogue, or any other, whose parameters then have no
   * group.
   */
  public static Event of(String name) {
    return of(
        requireNonNullElse(
            Catalog.find(name),
            new EventType(Checks.notBlank(name, "the event's name"), null, List.of(), null)));
  }

  /**
   * Reads the JSON form of an event, in which only {@code name} is required.
   *
   * @throws InputException if the JSON is not in that form; the message names the key
   */
  public static Event fromJson(String json) {
    return EventJson.read(JsonObject.of(JsonInput.readOne(json), "an event"));
  }

  /** Returns a copy with a parameter; null removes it. */
  public <T> Event with(Param<T> param, @Nullable T value) {
    return with(param.name(), param.plain(value));
  }

  /** Returns a copy with a custom dimension or metric; null removes it. */
  public <T> Event with(Dimension<T> dimension, @Nullable T value) {
    return with(dimension.param(), value);
  }

  /**
   * Returns a copy with a parameter by its flat name: text, a number, a boolean, or a list or map
   * of those. An array counts as a list; a time, an enum, a UUID or a URI as text. Null removes it.
   *
   * @throws IllegalArgumentException if the value is of another type, or a number is not finite
   */
  public Event with(String name, @Nullable Object value) {
    Map<String, Object> params = new LinkedHashMap<>(state.params);
    params.compute(
        name,
        (unused, old) -> value != null && Values.isKnown(value) ? Values.freeze(value) : null);
    return copy(next -> next.params = Collections.unmodifiableMap(params));
  }

  /** Returns a copy with an id of your own. Events with the same name and id count once. */
  public Event withId(String id) {
    return copy(
        next -> {
          next.id = Checks.notBlank(id, "the event's id");
          next.hasOwnId = true;
        });
  }

  /** Returns a copy with what the visitor is known to have granted or denied. */
  public Event withConsent(Consent consent) {
    return copy(next -> next.consent = requireNonNull(consent, "consent"));
  }

  /** Returns a copy that says where it happened. Null removes that. */
  public Event withActionSource(@Nullable ActionSource source) {
    return copy(next -> next.actionSource = source);
  }

  /** Returns a copy that happened at another time. */
  public Event at(Instant time) {
    return copy(next -> next.time = requireNonNull(time, "time"));
  }

  /**
   * Returns a copy that names who did it, in place of any earlier visitor and their customer. Null
   * removes them. Nothing of a visitor reaches a page.
   */
  public Event by(@Nullable Visitor visitor) {
    return copy(next -> next.visitor = visitor);
  }

  /** Returns a copy that is joined to the content it happened on. Null removes that. */
  public Event on(@Nullable Content content) {
    return copy(next -> next.content = content);
  }

  /** Returns a copy that the server sends to these destinations only. A page takes no notice. */
  public Event to(String... destinations) {
    return copy(
        next ->
            next.destinations =
                Collections.unmodifiableSet(new LinkedHashSet<>(List.of(destinations))));
  }

  /** Returns the definition. */
  public EventType type() {
    return state.type;
  }

  /** Returns the name, such as {@code purchase}. */
  public String name() {
    return state.type.name();
  }

  /** Returns the id: your own, or a random one. */
  public String id() {
    return state.id;
  }

  /**
   * Tells whether the id was chosen with {@link #withId}, and so means something outside this
   * event.
   */
  public boolean hasOwnId() {
    return state.hasOwnId;
  }

  /** Returns when it happened. */
  public Instant time() {
    return state.time;
  }

  /** Returns the parameters by their flat names, as plain values, lists and maps. */
  public Map<String, Object> params() {
    return state.params;
  }

  /** Returns the names of the destinations that it goes to; none means all. */
  public Set<String> destinations() {
    return state.destinations;
  }

  /** Returns the consent that the event itself states. */
  public Consent consent() {
    return state.consent;
  }

  /** Returns where it happened, if that was said. */
  public @Nullable ActionSource actionSource() {
    return state.actionSource;
  }

  /** Returns the content that it happened on. */
  public @Nullable Content content() {
    return state.content;
  }

  /** Returns who did it. */
  public @Nullable Visitor visitor() {
    return state.visitor;
  }

  /**
   * Returns the JSON form. It holds the visitor's personal data, so keep it out of pages and logs.
   */
  public String toJson() {
    return JsonOutput.PLAIN.write(EventJson.write(this));
  }

  /** Gives the name and id only, so it is safe to log. */
  @Override
  public String toString() {
    return "event " + Text.quote(name()) + " with id " + Text.quote(id());
  }

  private Event copy(Consumer<State> change) {
    State next = new State(state.type, state.id, state.time);
    next.hasOwnId = state.hasOwnId;
    next.params = state.params;
    next.destinations = state.destinations;
    next.consent = state.consent;
    next.actionSource = state.actionSource;
    next.content = state.content;
    next.visitor = state.visitor;
    change.accept(next);
    return new Event(next);
  }

  /** ThreadLocalRandom has only 64 bits of state, so this keeps the ids of two servers apart. */
  private static final class Salt {
    static final long VALUE = new SecureRandom().nextLong();
  }
}
