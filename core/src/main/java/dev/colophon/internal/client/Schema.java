package dev.colophon.internal.client;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.client.ClientException;
import dev.colophon.internal.reading.Nodes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a GraphQL API says of its own types. GraphQL has no "all fields", so this works out a
 * selection for those who name none.
 */
public final class Schema {
  // One type at a time, as servers limit how deep introspection may nest.
  private static final String TYPE_QUERY =
      """
      query($name: String!) { __type(name: $name) { fields {
        name
        args { name defaultValue type { kind } }
        type { kind name ofType { kind name ofType { kind name ofType { kind name } } } }
      } } }""";

  // Without it, Hygraph cuts a list of links at 10.
  private static final String ALL_LINKS = "(first: 100)";

  // Editors add and remove fields while a site runs.
  private static final long KEPT_NANOS = Duration.ofMinutes(5).toNanos();

  /** A field that needs no argument, with the named type inside its lists. */
  public record Member(String name, String type, String kind, Set<String> arguments) {
    boolean isPlain() {
      return kind.equals("SCALAR") || kind.equals("ENUM");
    }
  }

  private record Known(List<Member> members, long sinceNanos) {}

  private final Api api;
  private final Predicate<String> isOwnField;
  private final Set<String> ofLinks;
  private final Map<String, Known> types = new ConcurrentHashMap<>();

  /**
   * Creates a schema, which asks nothing yet.
   *
   * @param isOwnField tells the fields that editors define from the CMS's own
   * @param ofLinks the fields to take of a linked entry, a file or rich text, where it has them
   */
  public Schema(Api api, Predicate<String> isOwnField, Set<String> ofLinks) {
    this.api = api;
    this.isOwnField = isOwnField;
    this.ofLinks = ofLinks;
  }

  /**
   * Returns the system's fields and the selected ones, in braces. With none selected, the type's
   * own.
   */
  public String fields(
      String system, @Nullable String selected, String type, Supplier<Request> endpoint) {
    // The line break ends a comment in the user's selection.
    return "{ " + system + " " + (selected != null ? selected : selection(type, endpoint)) + "\n}";
  }

  /** Selects a type's own fields, with its links one level deep. */
  private String selection(String type, Supplier<Request> endpoint) {
    return members(type, endpoint).stream()
        .filter(member -> isOwnField.test(member.name()))
        .map(member -> member.isPlain() ? member.name() : link(member, endpoint))
        .collect(Collectors.joining(" "));
  }

  private String link(Member link, Supplier<Request> endpoint) {
    List<Member> members = link.kind().equals("UNION") ? List.of() : members(link.type(), endpoint);
    return members.stream()
        .filter(member -> member.isPlain() && ofLinks.contains(member.name()))
        .map(Member::name)
        .collect(
            Collectors.joining(
                " ",
                link.name()
                    + (link.arguments().contains("first") ? ALL_LINKS : "")
                    + " { __typename ",
                " }"));
  }

  /** Returns a type's fields; none if there is no such type. */
  public List<Member> members(String type, Supplier<Request> endpoint) {
    Known known = types.get(type);
    if (known != null && System.nanoTime() - known.sinceNanos() < KEPT_NANOS) {
      return known.members();
    }
    Request request = GraphQlQueries.post(endpoint.get(), TYPE_QUERY, Map.of("name", type));
    JsonNode answer = api.json(api.send(request));
    if (!answer.path("errors").isEmpty()) {
      throw new ClientException(
          "the API does not describe its types, so select the fields of " + type, 200, false);
    }
    List<Member> members =
        answer
            .at("/data/__type/fields")
            .valueStream()
            .filter(Schema::needsNoArgument)
            .map(Schema::member)
            .toList();
    if (!members.isEmpty()) {
      types.put(type, new Known(members, System.nanoTime()));
    }
    return members;
  }

  private static boolean needsNoArgument(JsonNode field) {
    return field
        .path("args")
        .valueStream()
        .noneMatch(
            argument ->
                Nodes.kind(argument.path("type"), "kind").equals("NON_NULL")
                    && !argument.hasNonNull("defaultValue"));
  }

  private static Member member(JsonNode field) {
    JsonNode type = field.path("type");
    while (type.hasNonNull("ofType")) {
      type = type.path("ofType");
    }
    return new Member(
        Nodes.kind(field, "name"),
        Nodes.kind(type, "name"),
        Nodes.kind(type, "kind"),
        field
            .path("args")
            .valueStream()
            .map(argument -> Nodes.kind(argument, "name"))
            .collect(Collectors.toSet()));
  }
}
