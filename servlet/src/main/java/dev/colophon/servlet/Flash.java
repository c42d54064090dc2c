package dev.colophon.servlet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.event.Event;
import dev.colophon.internal.JsonInput;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The events that wait for a visitor's next page. They are kept as JSON, which any store of
 * sessions can hold.
 */
final class Flash {
  private static final String WAITING = Flash.class.getName();
  private static final String GROUP = "group";
  private static final int MOST_EVENTS = 20;

  private static final Pattern NOT_SHARED = Pattern.compile("(?i)\\b(private|no-store)\\b");

  // A container may hand out several objects for one session, so the lock is chosen by its id.
  private static final Object[] LOCKS = Stream.generate(Object::new).limit(64).toArray();

  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private List<String> taken = List.of();

  Flash(HttpServletRequest request, HttpServletResponse response) {
    this.request = request;
    this.response = response;
  }

  void put(Event event) {
    if (!Visitors.isPrefetch(request)) {
      ObjectNode json = (ObjectNode) JsonInput.readOne(event.toJson());
      json.remove("visitor");
      json.put(GROUP, event.type().group());
      append(List.of(json.toString()));
    }
  }

  /**
   * Takes the events if this response is one that can fire them, and then keeps it out of caches.
   */
  List<Event> take(boolean cacheable) {
    HttpSession session = request.getSession(false);
    if (session == null || session.getAttribute(WAITING) == null || !isShownAsPage()) {
      return List.of();
    }
    if (cacheable
        && !NOT_SHARED.matcher(String.join(",", response.getHeaders("Cache-Control"))).find()) {
      Faults.warn(
          "Flashed events wait",
          "in cacheable mode they need a page with Cache-Control: private or no-store");
      return List.of();
    }
    synchronized (lock(session)) {
      taken = waiting(session);
      session.removeAttribute(WAITING);
    }
    response.setHeader("Cache-Control", "no-store");
    return taken.stream().map(Flash::event).toList();
  }

  /** An event's JSON form has no group, which only the catalogue's events get back by name. */
  private static Event event(String stored) {
    ObjectNode json = (ObjectNode) JsonInput.readOne(stored);
    String group = json.path(GROUP).textValue();
    json.remove(GROUP);
    Event plain = Event.fromJson(json.toString());
    if (group == null || group.equals(plain.type().group())) {
      return plain;
    }
    Event grouped =
        Event.of(plain.type().inGroup(group))
            .at(plain.time())
            .on(plain.content())
            .withConsent(plain.consent())
            .to(plain.destinations().toArray(String[]::new));
    for (Map.Entry<String, Object> param : plain.params().entrySet()) {
      grouped = grouped.with(param.getKey(), param.getValue());
    }
    return grouped.withId(plain.id());
  }

  /** Lets what was taken wait for another page. */
  void putBack() {
    List<String> events = taken;
    taken = List.of();
    if (!events.isEmpty()) {
      append(events);
    }
  }

  /**
   * Browsers show no redirect's body, and htmx and Turbo may ask for a whole page only to cut a
   * part from it.
   */
  private boolean isShownAsPage() {
    boolean forPart =
        request.getHeader("Turbo-Frame") != null
            || (request.getHeader("HX-Boosted") == null
                && (request.getHeader("HX-Request") != null || isForResource()));
    return !forPart
        && response.getStatus() / 100 != 3
        && !request.getMethod().equals("HEAD")
        && !Visitors.isPrefetch(request);
  }

  /** A missing image, or a script's own request, can get an HTML page that nobody sees. */
  private boolean isForResource() {
    String destination = request.getHeader("Sec-Fetch-Dest");
    return destination != null
        && !destination.equals("document")
        && !String.valueOf(request.getHeader("Accept")).contains("text/html");
  }

  private void append(List<String> events) {
    HttpSession session = request.getSession();
    synchronized (lock(session)) {
      List<String> all = Stream.concat(waiting(session).stream(), events.stream()).toList();
      if (all.size() > MOST_EVENTS) {
        Faults.warn(
            "A flashed event was dropped", "more than " + MOST_EVENTS + " waited for a page");
      }
      session.setAttribute(
          WAITING,
          String.join("\n", all.subList(Math.max(0, all.size() - MOST_EVENTS), all.size())));
    }
  }

  private static List<String> waiting(HttpSession session) {
    return session.getAttribute(WAITING) instanceof String lines
        ? lines.lines().toList()
        : List.of();
  }

  private static Object lock(HttpSession session) {
    return LOCKS[Math.floorMod(session.getId().hashCode(), LOCKS.length)];
  }
}
