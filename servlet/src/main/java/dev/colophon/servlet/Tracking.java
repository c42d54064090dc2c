package dev.colophon.servlet;

import static java.util.Objects.requireNonNull;

import dev.colophon.content.Content;
import dev.colophon.delivery.Tracker;
import dev.colophon.event.Event;
import dev.colophon.page.Colophon;
import dev.colophon.page.Page;
import dev.colophon.page.Snippets;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one request reports: its page's content and events, and events from the server. Use it from
 * one thread at a time, while the request lasts, and describe the page before any of it is written.
 *
 * <pre>{@code
 * Tracking.of(request).content(post).push(Events.search(term));
 * }</pre>
 */
public final class Tracking {
  /** The name of the request attribute that holds it, by which templates know it too. */
  public static final String ATTRIBUTE = "colophon";

  private static final Pattern NONCE =
      Pattern.compile("(?i)(?:script|default)-src[^;,]*'nonce-([\\w+/=-]+)'");

  private final Colophon colophon;
  private final @Nullable Tracker tracker;
  private final Visitors visitors;
  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final Flash flash;
  private final List<Consumer<Page>> details = new ArrayList<>();
  private @Nullable Content content;
  private @Nullable Snippets snippets;
  private boolean wantsInsertion = true;
  private boolean inserted;

  Tracking(
      Colophon colophon,
      @Nullable Tracker tracker,
      Visitors visitors,
      HttpServletRequest request,
      HttpServletResponse response) {
    this.colophon = colophon;
    this.tracker = tracker;
    this.visitors = visitors;
    this.request = request;
    this.response = response;
    flash = new Flash(request, response);
  }

  /**
   * Returns a request's tracking.
   *
   * @throws IllegalStateException if the request has not passed through a {@link ColophonFilter}
   */
  public static Tracking of(ServletRequest request) {
    if (request.getAttribute(ATTRIBUTE) instanceof Tracking tracking) {
      return tracking;
    }
    throw new IllegalStateException(
        "the request has not passed through a ColophonFilter; register one");
  }

  /** Sets the entry that the page shows. */
  public Tracking content(@Nullable Content content) {
    this.content = content;
    return this;
  }

  /** Returns the entry that the page shows, if one is set. */
  public @Nullable Content content() {
    return content;
  }

  /** Sets the page's other details, as in {@code page(page -> page.type("search"))}. */
  public Tracking page(Consumer<Page> details) {
    this.details.add(requireNonNull(details, "details"));
    return this;
  }

  /** Adds an event that the browser fires on this page. */
  public Tracking push(Event event) {
    return page(page -> page.push(event));
  }

  /**
   * Forgets the page's content, details and pushed events, for an error page that takes its place.
   * Resetting the response does so too.
   */
  public Tracking clear() {
    content = null;
    details.clear();
    return this;
  }

  /**
   * Keeps an event for the browser to fire once, on the next page that the visitor sees. Call it
   * before a redirect. The event waits in the session, which this starts if there is none, without
   * its visitor.
   */
  public Tracking flash(Event event) {
    Faults.contain("An event could not be flashed", () -> flash.put(event));
    return this;
  }

  /**
   * Sends an event from the server, and returns at once. The request fills in whatever the event
   * does not state of its visitor and consent. A prefetch sends nothing.
   */
  public Tracking track(Event event) {
    Faults.contain("An event could not be tracked", () -> send(event));
    return this;
  }

  /**
   * Keeps the filter from inserting anything into this response. A template can still print the
   * snippets.
   */
  public Tracking skipInsertion() {
    wantsInsertion = false;
    return this;
  }

  /**
   * Returns {@link Snippets#head} for a template to print unescaped. The filter then inserts
   * nothing; if it has already, this is empty.
   */
  public String head() {
    Snippets printed = inserted ? null : skipInsertion().snippets();
    return printed == null ? "" : printed.head();
  }

  /**
   * Returns {@link Snippets#body} for a template that has printed {@link #head}. It is empty where
   * the filter inserts the snippets.
   */
  public String body() {
    Snippets printed = wantsInsertion || inserted ? null : snippets();
    return printed == null ? "" : printed.body();
  }

  boolean wantsInsertion() {
    return wantsInsertion;
  }

  /** Returns the snippets for the filter to insert; null after a fault. */
  @Nullable Snippets insert() {
    inserted = true;
    return snippets();
  }

  /** Notes that what was written so far will not be sent. */
  void abandon() {
    inserted = false;
    snippets = null;
    Faults.contain("Flashed events could not be kept", flash::putBack);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The tracker logs and counts what it cannot take.
  private void send(Event event) {
    if (tracker == null) {
      Faults.warn("An event was not sent", "the ColophonFilter has no tracker");
    } else if (!Visitors.isPrefetch(request)) {
      tracker.track(visitors.complete(event, request));
    }
  }

  private @Nullable Snippets snippets() {
    if (snippets == null) {
      Faults.contain("A page went without tags", () -> snippets = render());
    }
    return snippets;
  }

  private Snippets render() {
    Page page = colophon.page(content);
    if (!colophon.isCacheable()) {
      // The browser reads Colophon's own cookie itself, so that a page from its cache cannot bring
      // back an old choice.
      page.nonce(nonce())
          .visitor(visitors.visitor(request))
          .consent(visitors.managedConsent(request));
    }
    details.forEach(detail -> detail.accept(page));
    flash.take(colophon.isCacheable()).forEach(page::push);
    Snippets rendered = page.render();
    if (!rendered.hasTags()) {
      flash.putBack();
    }
    return rendered;
  }

  /** Takes the nonce of the policy's {@code script-src}, else that of its {@code default-src}. */
  private @Nullable String nonce() {
    String nonce = null;
    for (String header :
        List.of("Content-Security-Policy", "Content-Security-Policy-Report-Only")) {
      Matcher found = NONCE.matcher(String.join(",", response.getHeaders(header)));
      while (found.find()) {
        nonce =
            nonce == null || found.group().regionMatches(true, 0, "script", 0, 6)
                ? found.group(1)
                : nonce;
      }
      if (nonce != null) {
        break;
      }
    }
    return nonce;
  }
}
