package dev.colophon.internal.client;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.colophon.InputException;
import dev.colophon.client.Answer;
import dev.colophon.client.ClientException;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.ReadOptions;
import dev.colophon.http.HttpCall;
import dev.colophon.http.HttpReply;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Durations;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.Names;
import dev.colophon.internal.ReplyTooLargeException;
import dev.colophon.internal.Text;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.io.IOException;
import java.net.ConnectException;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One CMS's API: time-outs, retries, rate limits, errors and the care of tokens. An adapter's
 * client turns a {@link Query} into a {@link Request}, and leaves the rest to this.
 */
public final class Api {
  private static final Set<Integer> PASSING_FAULTS = Set.of(408, 500, 502, 503, 504);
  private static final int TOO_MANY_REQUESTS = 429;
  private static final int MOST_WARNINGS_KEPT = 1000;
  private static final Pattern FIELD = Pattern.compile("[A-Za-z_]\\w*(\\.[A-Za-z_]\\w*)*");

  private final String vendor;
  private final ClientOptions options;
  private final Function<ReadOptions, ContentReader> readers;
  private final String rateLimitHeader;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  /** Creates the API of a vendor that says in Retry-After how long to wait. */
  public Api(String vendor, ClientOptions options, Function<ReadOptions, ContentReader> readers) {
    this(vendor, options, readers, "Retry-After");
  }

  /** Creates the API of a vendor that gives the seconds to wait in a header of its own. */
  public Api(
      String vendor,
      ClientOptions options,
      Function<ReadOptions, ContentReader> readers,
      String rateLimitHeader) {
    this.vendor = vendor;
    this.options = options;
    this.readers = readers;
    this.rateLimitHeader = rateLimitHeader;
  }

  public ClientOptions options() {
    return options;
  }

  /**
   * Returns the configured endpoint, else the usual URL, which may be a user's and so is checked.
   */
  public String endpoint(String usual) {
    ClientOptions chosen =
        options.endpoint() != null ? options : options.toBuilder().endpoint(usual).build();
    return String.valueOf(chosen.endpoint());
  }

  /** Refuses options that have no token for their usual queries. */
  public void requireToken() {
    Checks.require(
        options.hasToken() || (options.readOptions().isPreview() && options.previewToken() != null),
        vendor + " needs a token");
  }

  /** Returns the token for a query: the one for drafts, if it asks for those and there is one. */
  public @Nullable String token(Query query) {
    return options.previewToken() != null && readOptions(query).isPreview()
        ? options.previewToken()
        : options.token();
  }

  /** Returns the locale and the preview that apply to a query. */
  public ReadOptions readOptions(Query query) {
    return query.readOptions(options.readOptions());
  }

  /** Returns the fields that the query or the options select for a type. */
  public @Nullable String selection(Query query, @Nullable String type) {
    if (query.selection() != null) {
      return query.selection();
    }
    return type == null
        ? options.selection()
        : options.selections().getOrDefault(type, options.selection());
  }

  /** Refuses a query that selects fields, for an API that cannot. */
  public void refuseSelection(Query query) {
    Checks.require(query.selection() == null, UnusedOptions.noSelection(vendor));
  }

  /** Returns the field that holds a type's slug: the one that the mapping names, else "slug". */
  public String slugField(@Nullable String type) {
    return Checks.matching(
        FIELD,
        options.readOptions().fields(type).getOrDefault("slug", "slug"),
        "a field that " + vendor + " can search for a slug");
  }

  public IllegalArgumentException unsupported(Query query) {
    return new IllegalArgumentException(
        vendor + "'s client takes no " + Names.of(query.kind()) + " query");
  }

  /** Makes the request of a query that has no pages. */
  public Answer fetch(Query query, Request request) {
    return read(query, request, send(request)).build();
  }

  /** Makes a query's request. For a list, {@code totalAt} points at the count of all entries. */
  public Answer fetch(Query query, Request request, Window window, String totalAt) {
    byte[] body = send(request);
    Answer.Builder answer = read(query, request, body);
    if (query.kind() == Query.Kind.LIST) {
      Long total = Nodes.whole(json(body).at(totalAt));
      // An empty page ends the list whatever the count says, so that paging always ends.
      int count = answer.build().contents().size();
      boolean more = count > 0 && (total == null ? count >= window.size() : window.end() < total);
      answer.total(total).next(more ? query.page(query.page() + 1) : null);
    }
    return answer.build();
  }

  /** Reads the entries of a request's reply. An error inside it is thrown. */
  public Answer.Builder read(Query query, Request request, byte[] body) {
    Secrets secrets = new Secrets(request);
    ReadOptions asked = readOptions(query);
    List<String> warnings = new ArrayList<>();
    ContentReader reader =
        readers.apply(
            asked.toBuilder().onWarning(warning -> warnings.add(secrets.hide(warning))).build());
    try {
      List<Content> contents = reader.read(body);
      warnings.stream().filter(this::isNews).forEach(asked::warn);
      return Answer.builder(body, contents).warnings(warnings).preview(asked.isPreview());
    } catch (InputException e) {
      String message = secrets.hide(String.valueOf(e.getMessage()));
      throw new ClientException(
          Refusals.said(vendor, e) != null
              ? message
              : vendor + "'s answer cannot be read: " + message,
          200,
          false);
    }
  }

  /** A page is fetched for each visitor, and one line in the log says it all. */
  private boolean isNews(String warning) {
    if (reported.size() >= MOST_WARNINGS_KEPT) {
      reported.clear();
    }
    return reported.add(warning);
  }

  /** Returns a body's JSON; a missing node if it is something else, such as a proxy's page. */
  public JsonNode json(byte[] body) {
    try {
      return JsonInput.readOne(body, options.readOptions().limits());
    } catch (InputException notJson) {
      return MissingNode.getInstance();
    }
  }

  /**
   * Makes a request, again if that can help, and returns the body of a 2xx reply.
   *
   * @throws ClientException for any other outcome
   */
  public byte[] send(Request request) {
    try {
      return sendUntilAnswered(request);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new ClientException("the wait for " + vendor + " was interrupted", 0, true);
    }
  }

  private byte[] sendUntilAnswered(Request request) throws InterruptedException {
    HttpCall call = request.toCall(options);
    Secrets secrets = new Secrets(request);
    Retries retries = new Retries(options);
    while (true) {
      HttpReply reply;
      try {
        reply = options.transport().send(call);
      } catch (IOException fault) {
        // After a time-out, a second one would only double what a visitor waits.
        boolean again =
            fault instanceof ConnectException
                || (request.isRepeatable()
                    && !(fault instanceof HttpTimeoutException)
                    && !(fault instanceof ReplyTooLargeException));
        if (again && retries.awaitNext(null)) {
          continue;
        }
        throw noReply(fault, call);
      }
      if (reply.status() / 100 == 2) {
        return secrets.hide(reply.body());
      }
      Duration wait = Retries.askedFor(reply, rateLimitHeader);
      boolean again =
          reply.status() == TOO_MANY_REQUESTS
              || (request.isRepeatable() && PASSING_FAULTS.contains(reply.status()));
      if (!again || !retries.awaitNext(wait)) {
        throw refusal(reply, wait, secrets);
      }
    }
  }

  /** Another transport's message could quote the URL, so only the kind of fault is given. */
  private ClientException noReply(IOException fault, HttpCall call) {
    String where = vendor + " at " + call.url().getHost();
    if (fault instanceof ReplyTooLargeException) {
      return new ClientException(where + ": " + fault.getMessage(), 0, false);
    }
    String kind =
        " (" + requireNonNullElse(fault.getCause(), fault).getClass().getSimpleName() + ")";
    String message =
        fault instanceof ConnectException
            ? "no connection to " + where + kind
            : fault instanceof HttpTimeoutException
                ? "no reply from " + where + " in " + Durations.describe(call.timeout())
                : "the call to " + where + " broke off" + kind;
    return new ClientException(message, 0, true);
  }

  private ClientException refusal(HttpReply reply, @Nullable Duration wait, Secrets secrets) {
    int status = reply.status();
    String said =
        status / 100 == 3
            ? "a redirect is never followed, as it could take the token elsewhere; check the endpoint"
            : said(secrets.hide(reply.body()));
    return new ClientException(
        vendor
            + " answered "
            + status
            + (said == null ? "" : ": " + Text.oneLine(secrets.hide(said)))
            + (wait == null ? "" : " (it asks for a wait of " + Durations.describe(wait) + ")"),
        status,
        status == TOO_MANY_REQUESTS || status >= 500 || PASSING_FAULTS.contains(status));
  }

  /** The reader knows its vendor's error bodies. A gateway in front of it has simpler ones. */
  private @Nullable String said(byte[] body) {
    String said = null;
    try {
      readers.apply(options.readOptions().toBuilder().onWarning(unused -> {}).build()).read(body);
    } catch (InputException e) {
      said = Refusals.said(vendor, e);
    }
    return said != null ? said : Nodes.text(json(body), "message", "error_description", "error");
  }
}
