package dev.colophon.servlet;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.colophon.delivery.Tracker;
import dev.colophon.internal.Checks;
import dev.colophon.page.Colophon;
import dev.colophon.page.RuntimeFile;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.FilterRegistration;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives each request its {@link Tracking}, puts the snippets into HTML pages, and serves the
 * {@linkplain Colophon#runtimeFile runtime's file}. Thread-safe.
 *
 * <p>A page is a {@code text/html} response that opens with a doctype or an {@code html} tag, and
 * is neither compressed, a download nor a range. It is held back until its body starts, and streams
 * from there. Every other response passes unchanged.
 *
 * <pre>{@code
 * ColophonFilter.builder(colophon).tracker(tracker).build().register(servletContext);
 * }</pre>
 */
public final class ColophonFilter implements Filter {
  private static final String RESPONSE = TaggingResponse.class.getName();
  private static final String EXCLUDED = ColophonFilter.class.getName() + ".excluded";

  private final Colophon colophon;
  private final @Nullable Tracker tracker;
  private final Visitors visitors;
  private final List<String> excluded;

  private ColophonFilter(Builder builder) {
    colophon = builder.colophon;
    tracker = builder.tracker;
    visitors = builder.visitors;
    excluded = List.copyOf(builder.excluded);
  }

  /** Returns a filter that tags every page, and sends no events from the server. */
  public static ColophonFilter of(Colophon colophon) {
    return builder(colophon).build();
  }

  /** Starts a filter. */
  public static Builder builder(Colophon colophon) {
    return new Builder(colophon);
  }

  /**
   * Returns the dispatches to map the filter to, if you do not {@link #register} it. It also needs
   * async support.
   */
  public static EnumSet<DispatcherType> dispatcherTypes() {
    return EnumSet.of(
        DispatcherType.REQUEST, DispatcherType.FORWARD, DispatcherType.ASYNC, DispatcherType.ERROR);
  }

  /**
   * Maps the filter to every path of a context that is starting. It comes after the filters that
   * are there already, so add one that compresses first.
   *
   * @throws IllegalStateException if the context has started, or has this filter already
   */
  public void register(ServletContext context) {
    FilterRegistration.Dynamic registration = context.addFilter("colophon", this);
    if (registration == null) {
      throw new IllegalStateException("the context has a filter named colophon already");
    }
    registration.setAsyncSupported(true);
    registration.addMappingForUrlPatterns(dispatcherTypes(), true, "/*");
  }

  @Override
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    if (!(request instanceof HttpServletRequest httpRequest
        && response instanceof HttpServletResponse httpResponse)) {
      chain.doFilter(request, response);
    } else if (request.getDispatcherType() == DispatcherType.ERROR
        || request.getAttribute(RESPONSE) == null) {
      begin(httpRequest, httpResponse, chain);
    } else if (request.getDispatcherType() == DispatcherType.ASYNC) {
      dispatch(request, response, (TaggingResponse) request.getAttribute(RESPONSE), chain);
    } else {
      if (request.getDispatcherType() == DispatcherType.FORWARD && !response.isCommitted()) {
        // Jetty clears its own buffer for a forward, and tells no wrapper.
        response.resetBuffer();
      }
      chain.doFilter(request, response);
    }
  }

  private void begin(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws IOException, ServletException {
    RuntimeFile file = colophon.runtimeFile();
    if (file != null && file.url().equals(request.getRequestURI())) {
      serve(file, response);
      return;
    }
    // An error page starts afresh: it shows neither the content nor the events of the page that
    // failed.
    if (request.getAttribute(Tracking.ATTRIBUTE) instanceof Tracking failed) {
      failed.abandon();
    }
    Tracking tracking = new Tracking(colophon, tracker, visitors, request, response);
    if (isExcluded(request)) {
      request.setAttribute(EXCLUDED, true);
      tracking.skipInsertion();
    }
    TaggingResponse tagging =
        new TaggingResponse(response, tracking, request.getMethod().equals("HEAD"));
    request.setAttribute(Tracking.ATTRIBUTE, tracking);
    request.setAttribute(RESPONSE, tagging);
    dispatch(new TaggingRequest(request, tagging), tagging, tagging, chain);
  }

  private static void dispatch(
      ServletRequest request, ServletResponse response, TaggingResponse tagging, FilterChain chain)
      throws IOException, ServletException {
    tagging.setAsync(false);
    chain.doFilter(request, response);
    if (!tagging.isAsync()) {
      tagging.finish();
    }
  }

  /** The error page of an excluded path is excluded too. */
  private boolean isExcluded(HttpServletRequest request) {
    if (excluded.isEmpty()) {
      return false;
    }
    String path = request.getServletPath() + requireNonNullElse(request.getPathInfo(), "") + "/";
    return request.getAttribute(EXCLUDED) != null || excluded.stream().anyMatch(path::startsWith);
  }

  private static void serve(RuntimeFile file, HttpServletResponse response) throws IOException {
    byte[] script = file.script().getBytes(US_ASCII);
    response.setContentType("text/javascript");
    response.setHeader("Cache-Control", "public, max-age=31536000, immutable");
    response.setContentLength(script.length);
    response.getOutputStream().write(script);
  }

  /** Builds a {@link ColophonFilter}. A bad value throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private static final Pattern PATH = Pattern.compile("/[^*?]*");

    private final Colophon colophon;
    private final List<String> excluded = new ArrayList<>();
    private @Nullable Tracker tracker;
    private Visitors visitors = Visitors.defaults();

    private Builder(Colophon colophon) {
      this.colophon = requireNonNull(colophon, "colophon");
    }

    /** Sets the tracker behind {@link Tracking#track}. Closing it is up to you. */
    public Builder tracker(Tracker tracker) {
      this.tracker = requireNonNull(tracker, "tracker");
      return this;
    }

    /** Sets how the visitor and their consent are read from a request. */
    public Builder visitors(Visitors visitors) {
      this.visitors = requireNonNull(visitors, "visitors");
      return this;
    }

    /**
     * Inserts nothing at a path of the context, such as {@code /admin}, or below it. With {@code
     * /}, only templates print snippets.
     */
    public Builder exclude(String path) {
      Checks.matching(PATH, path, "a path such as /admin, which needs no wildcard");
      excluded.add(path.endsWith("/") ? path : path + "/");
      return this;
    }

    /** Returns the filter. */
    public ColophonFilter build() {
      return new ColophonFilter(this);
    }
  }
}
