package dev.colophon.client;

import dev.colophon.content.Content;
import dev.colophon.webhook.ContentChange;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Fetches entries from one CMS project. Thread-safe; make one at start-up and share it.
 *
 * <pre>{@code
 * ContentClient cms = Contentful.client(spaceId, ClientOptions.ofToken(token));
 * Answer answer = cms.fetch(Query.bySlug("blogPost", slug));
 * Content post = answer.first(); // for the tags; answer.toMap() is for the template
 * }</pre>
 */
@FunctionalInterface
public interface ContentClient {
  /**
   * Asks the CMS, and waits for its answer. If nothing matches, the answer has no entries.
   *
   * @throws ClientException if the CMS cannot be reached, refuses, or answers with no content
   * @throws IllegalArgumentException if this CMS cannot be asked such a query
   */
  Answer fetch(Query query);

  /**
   * Returns the entries of a query's page and of all later ones, each fetched when it is needed.
   */
  default Stream<Content> fetchAll(Query query) {
    Iterator<Answer> pages =
        new Iterator<>() {
          private @Nullable Query next = query;

          @Override
          public boolean hasNext() {
            return next != null;
          }

          @Override
          public Answer next() {
            if (next == null) {
              throw new NoSuchElementException();
            }
            Answer page = fetch(next);
            next = page.next();
            return page;
          }
        };
    return StreamSupport.stream(
            Spliterators.spliteratorUnknownSize(pages, Spliterator.ORDERED), false)
        .flatMap(page -> page.contents().stream());
  }

  /**
   * Tells, without a request, whether the CMS could tell more of a change than its webhook did: the
   * change is to the live site, and lacks its type, its title or the names of linked entries.
   */
  default boolean canComplete(ContentChange change) {
    return Completion.isOfUse(change);
  }

  /**
   * Returns a change that {@linkplain #canComplete can be completed}, with what it lacks taken from
   * the published entry.
   *
   * @throws ClientException as {@link #fetch} does; one that {@linkplain ClientException#isBehind
   *     is behind} if the CMS does not serve the changed entry yet
   */
  default ContentChange complete(ContentChange change) {
    return Completion.complete(change, this);
  }
}
