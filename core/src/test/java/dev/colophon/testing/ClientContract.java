package dev.colophon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientException;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.http.HttpReply;
import dev.colophon.http.HttpTransport;
import dev.colophon.internal.JsonOutput;
import dev.colophon.testing.internal.Loopback;
import java.net.URI;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * What every CMS's client must do. A subclass makes {@link #cms} answer as its vendor does, from
 * the entries in {@link #POSTS}.
 */
public abstract class ClientContract {
  /** An entry of the stand-in. */
  public record Post(String id, String slug, String title) {}

  protected static final String TOKEN = "t0ken/of+the-stand-in=0123456789";
  protected static final String ODD_SLUG = "a\"]) || true \\ & b=c#ü +%20";
  protected static final List<Post> POSTS =
      IntStream.rangeClosed(1, 5)
          .mapToObj(n -> new Post("id" + n, n == 5 ? ODD_SLUG : "post-" + n, "Post " + n))
          .toList();

  protected final CmsStandIn cms = new CmsStandIn();

  protected abstract ContentClient client(ClientOptions options);

  /** Returns the name of the type that the posts have. */
  protected abstract String type();

  /** Returns the vendor's error body with a message. */
  protected abstract String error(String message);

  protected String rateLimitHeader() {
    return "Retry-After";
  }

  /** Returns the id of a post, for a CMS whose ids have a form of their own. */
  protected String id(String usual) {
    return usual;
  }

  /** Tells whether the API finds entries by slug. If not, the client must refuse to try. */
  protected boolean hasSlugs() {
    return true;
  }

  /** Tells whether the API counts a list's entries. If not, the client must not guess. */
  protected boolean hasTotals() {
    return true;
  }

  /** Tells whether the API takes a token. If not, the client must refuse one. */
  protected boolean takesAToken() {
    return true;
  }

  /** Checks the raw answer, which is JSON for most. */
  protected void assertHoldsTitle(Answer answer, String title) {
    assertThat(answer.body()).contains(json(title));
    assertThat(answer.toMap().toString()).contains(title);
  }

  protected ClientOptions.Builder options() {
    ClientOptions.Builder options = ClientOptions.builder().endpoint(cms.url(""));
    return takesAToken() ? options.token(TOKEN) : options;
  }

  protected final ContentClient client() {
    return client(options().build());
  }

  /** Returns the posts that have an id and a slug, either of which may be null for any. */
  protected static List<Post> matching(String id, String slug) {
    return POSTS.stream()
        .filter(
            post ->
                (id == null || id.equals(post.id())) && (slug == null || slug.equals(post.slug())))
        .toList();
  }

  protected static String json(Object value) {
    return JsonOutput.PLAIN.write(value);
  }

  protected static ClientException failure(ContentClient client, Query query) {
    ClientException failure =
        catchThrowableOfType(ClientException.class, () -> client.fetch(query));
    assertThat(failure).isNotNull();
    return failure;
  }

  /** Returns where a client with no endpoint would send a query. No socket is opened. */
  protected final String usualUrl(ClientOptions.Builder options, Query query) {
    List<URI> urls = new ArrayList<>();
    HttpTransport recorder =
        call -> {
          urls.add(call.url());
          return HttpReply.of(401, Map.of(), new byte[0]);
        };
    failure(client(options.token(TOKEN).transport(recorder).build()), query);
    return urls.get(0).toString().replaceFirst("\\?.*", "");
  }

  /** Returns a client that has made whatever requests come before a first query. */
  protected final ContentClient started(ClientOptions.Builder options) {
    ContentClient client = client(options.build());
    client.fetch(first());
    cms.asked().clear();
    return client;
  }

  private Query first() {
    return Query.byId(id("id1")).ofType(type());
  }

  @AfterEach
  void stop() {
    cms.close();
  }

  @Test
  void findsAnEntryByItsIdAndGivesTheRawAnswerBesideIt() {
    Answer answer = client().fetch(Query.byId(id("id2")).ofType(type()));

    assertThat(answer.contents())
        .extracting(Content::id, Content::title)
        .containsExactly(tuple(id("id2"), "Post 2"));
    assertHoldsTitle(answer, "Post 2");
    assertThat(answer.next()).isNull();
    assertThat(answer.isPreview()).isFalse();
  }

  @Test
  void aSlugStaysAValueWhateverItHolds() {
    Query odd = Query.bySlug(type(), ODD_SLUG);

    if (hasSlugs()) {
      assertThat(client().fetch(odd).contents()).extracting(Content::id).containsExactly(id("id5"));
      assertThat(client().fetch(Query.bySlug(type(), "none")).contents()).isEmpty();
    } else {
      assertThatThrownBy(() -> client().fetch(odd))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("no slug query");
      assertThat(cms.asked()).isEmpty();
    }
  }

  @Test
  void noMatchIsAnEmptyAnswer() {
    assertThat(client().fetch(Query.byId(id("none")).ofType(type())).first()).isNull();
  }

  @Test
  void pagesThroughAList() {
    Query list = Query.list(type()).pageSize(2);

    assertThat(client().fetchAll(list).map(Content::id))
        .containsExactlyElementsOf(POSTS.stream().map(post -> id(post.id())).toList());
    assertThat(client().fetch(list).total()).isEqualTo(hasTotals() ? Long.valueOf(5) : null);
    assertThat(client().fetch(list.pageSize(hasTotals() ? 5 : 6)).next()).isNull();
    assertThat(client().fetch(list.page(4)).contents()).isEmpty();
  }

  @Test
  void fetchesNoPageBeforeItIsNeeded() {
    ContentClient client = started(options());

    assertThat(client.fetchAll(Query.list(type()).pageSize(2)).limit(2).toList()).hasSize(2);
    assertThat(cms.asked()).hasSize(1);
  }

  @Test
  void triesAgainWhenThrottledOrBrieflyDown() {
    ContentClient client = started(options());
    cms.next(429, error("Slow down"), rateLimitHeader(), "0").next(503, "<html>Down</html>");

    assertThat(client.fetch(first()).contents()).hasSize(1);
    assertThat(cms.asked()).hasSize(3);
  }

  @Test
  void failsAtOnceWhenAskedToWaitTooLong() {
    ContentClient client = started(options());
    cms.next(429, error("Slow down"), rateLimitHeader(), "3580");

    ClientException failure = failure(client, first());

    assertThat(failure).hasMessageContainingAll("429", "Slow down", "59 min");
    assertThat(failure.isTemporary()).isTrue();
    assertThat(cms.asked()).hasSize(1);
  }

  @Test
  void asksForATokenOnlyWhenItMakesARequest() {
    AtomicReference<String> token = new AtomicReference<>();
    ClientOptions options = options().token(token::get).build();
    if (!takesAToken()) {
      assertThatThrownBy(() -> client(options))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("no token");
      return;
    }
    ContentClient client = client(options);
    token.set("an-earlier-token-of-the-stand-in");
    client.fetch(first());
    token.set(TOKEN);
    cms.next(401, error("Unknown token " + TOKEN));
    assertThat(failure(client, first())).hasMessageContaining("Unknown token REDACTED");
  }

  @Test
  void passesOnARefusalWithoutTheToken() {
    ContentClient client = started(options());
    String token = takesAToken() ? TOKEN : "none";
    cms.next(401, error("Unknown token " + token + " in ?t=" + URLEncoder.encode(token, UTF_8)));

    ClientException failure = failure(client, first());

    assertThat(failure)
        .hasMessageContainingAll("401", "Unknown token")
        .hasMessageNotContaining("t0ken")
        .hasNoCause();
    assertThat(failure.status()).isEqualTo(401);
    assertThat(failure.isTemporary()).isFalse();
    assertThat(cms.asked()).hasSize(1);
  }

  @Test
  void anErrorInsideA200Fails() {
    ContentClient client = started(options());
    cms.next(200, error("No such field"));

    assertThat(failure(client, first())).hasMessageContaining("No such field");
  }

  @Test
  void followsNoRedirect() {
    ContentClient client = started(options());
    try (Loopback other = new Loopback()) {
      cms.next(307, "", "Location", other.url("/"));

      assertThat(failure(client, first())).hasMessageContaining("redirect");
      assertThat(other.requests()).isEmpty();
    }
  }
}
