package dev.colophon.internal.client;

import dev.colophon.client.Answer;
import dev.colophon.client.ClientOptions;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What asking any GraphQL API takes. */
public final class GraphQlQueries {
  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");
  private static final Pattern MUTATION = Pattern.compile("\\bmutation\\b");

  private GraphQlQueries() {}

  /** Makes a request the POST of a query. */
  public static Request post(Request request, String query, Map<String, ?> variables) {
    return request
        .json(Values.sparse().put("query", query).put("variables", variables).map())
        .writes(MUTATION.matcher(query).find());
  }

  /**
   * Returns the variables of a caller's own query, with those of ours that it uses and leaves
   * unset.
   */
  public static Map<String, @Nullable Object> variables(Query query, Values.Sparse offered) {
    Map<String, @Nullable Object> variables = new LinkedHashMap<>();
    offered
        .map()
        .forEach(
            (name, value) -> {
              if (Pattern.compile("\\$" + name + "\\b").matcher(query.argument()).find()) {
                variables.put(name, value);
              }
            });
    variables.putAll(query.variables());
    return variables;
  }

  /** Returns a name that is safe in the text of a query, where no variable can stand for it. */
  public static String name(String name) {
    return Checks.matching(NAME, name, "a name of letters, digits and _");
  }

  /** Returns the configured plural of a type, else the regular English one. */
  public static String plural(String type, ClientOptions options) {
    String configured = options.plurals().get(type);
    if (configured != null) {
      return name(configured);
    }
    if (name(type).matches(".*[^aeiou]y")) {
      return type.substring(0, type.length() - 1) + "ies";
    }
    return type + (type.matches(".*(s|x|z|ch|sh)") ? "es" : "s");
  }

  /**
   * Asks for an id again, in the type that a probe found it in. Without a find, the probe is the
   * answer.
   */
  public static Answer inFoundType(ContentClient client, Query query, Answer probe) {
    Content found = probe.first();
    return found == null || found.type() == null ? probe : client.fetch(query.ofType(found.type()));
  }

  /** Spells a locale as an enum's constant must be: {@code pt_BR}. */
  public static @Nullable String locale(@Nullable String code) {
    return code == null ? null : code.replace('-', '_');
  }

  public static String lowerFirst(String name) {
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  public static String upperFirst(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }
}
