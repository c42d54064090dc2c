package dev.colophon.client;

import static java.util.Objects.requireNonNull;

import dev.colophon.content.Author;
import dev.colophon.content.Content;
import dev.colophon.internal.JsonOutput;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fills in what a webhook call leaves out, from the published entry. */
final class Completion {
  private static final Set<Action> LEAVE_AN_ENTRY =
      Set.of(Action.CREATE, Action.UPDATE, Action.PUBLISH);

  private Completion() {}

  static boolean isOfUse(ContentChange change) {
    Content told = change.content();
    boolean namesMissing = isNameless(told.author()) || !told.references().isEmpty();
    return told.id() != null
        && change.traits().isEmpty()
        && LEAVE_AN_ENTRY.contains(change.action())
        && (told.type() == null || told.title() == null || namesMissing);
  }

  static ContentChange complete(ContentChange change, ContentClient client) {
    Content told = change.content();
    String id = requireNonNull(told.id(), "the entry's id");
    Query query = told.type() == null ? Query.byId(id) : Query.byId(id).ofType(told.type());
    query = told.locale() == null ? query : query.locale(told.locale());
    Content found = client.fetch(query.preview(false).fresh(true)).first();
    if (found == null || isOlder(found.updateDate(), told.updateDate())) {
      throw ClientException.behind("the CMS does not serve the changed entry yet");
    }
    return ContentChange.builder(change.key(), change.action(), merge(told, found)).build();
  }

  /** The call knows the entry as it was at the time, so its values win. */
  private static Content merge(Content told, Content found) {
    Map<String, Object> values = new LinkedHashMap<>(found.toMap());
    values.putAll(told.toMap());
    Content.Builder merged = Content.fromJson(JsonOutput.PLAIN.write(values)).toBuilder();
    found
        .custom()
        .forEach((name, value) -> merged.custom(name, told.custom().getOrDefault(name, value)));
    if (found.tags().containsAll(told.tags())) {
      merged.tags(found.tags());
    }
    Author author = told.author();
    Author named = found.author();
    if (author != null
        && named != null
        && isNameless(author)
        && Objects.equals(author.id(), named.id())) {
      merged.author(named);
    }
    return merged.build();
  }

  private static boolean isNameless(@Nullable Author author) {
    return author != null && author.name() == null;
  }

  /** A CMS may give fractions of a second in one API and not in the other. */
  private static boolean isOlder(@Nullable Instant found, @Nullable Instant told) {
    return found != null && told != null && found.getEpochSecond() < told.getEpochSecond();
  }
}
