package dev.colophon.internal.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.InputException;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.content.Status;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.OrderReader;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Checks;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookPayload;
import dev.colophon.webhook.WebhookRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The webhook of a system that has none of its own. The site signs {@code {"type", "data"}} by the
 * Standard Webhooks scheme, where the data is the system's own JSON.
 */
public final class StandardWebhook implements Webhook {
  private static final String CONTENT = "content.";
  private static final String ORDER_PLACED = "order.placed";

  private final String source;
  private final ContentReader contents;
  private final @Nullable OrderReader orders;
  private final WebhookOptions options;
  private final StandardSignature signature;

  /** Creates the webhook of a system; {@code orders} is null if it has no shop. */
  public StandardWebhook(
      String source, ContentReader contents, @Nullable OrderReader orders, WebhookOptions options) {
    Calls.refusePublicPath(source, options);
    Calls.refuseLiveEnvironments(source, options);
    this.source = source;
    this.contents = contents;
    this.orders = orders;
    this.options = options;
    signature = new StandardSignature(options);
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public WebhookRequest sign(WebhookRequest request) {
    return signature.sign(request);
  }

  @Override
  public WebhookPayload read(WebhookRequest request) {
    String id = signature.verify(request);
    JsonNode body = Calls.json(request, options);
    String type = Nodes.kind(body, "type");
    if (!type.contains(".")) {
      throw new InputException(
          "expected an object with data and a type, such as content.publish or " + ORDER_PLACED);
    }
    if (type.equals(ORDER_PLACED)) {
      return WebhookPayload.of(purchase(body));
    }
    return type.startsWith(CONTENT)
        ? WebhookPayload.of(changes(id, action(type), body))
        : WebhookPayload.empty();
  }

  private static ContentChange.Action action(String type) {
    try {
      return Checks.oneOf(ContentChange.Action.class, type.substring(CONTENT.length()), "action");
    } catch (IllegalArgumentException e) {
      throw new InputException("type: " + e.getMessage(), e);
    }
  }

  private List<ContentChange> changes(String callId, ContentChange.Action action, JsonNode body) {
    List<Content> entries =
        action == ContentChange.Action.TEST && Nodes.isEmpty(body.path("data"))
            ? List.of(Content.builder(source).build())
            : entries(data(body));
    boolean edit = action == ContentChange.Action.CREATE || action == ContentChange.Action.UPDATE;
    List<ContentChange> changes = new ArrayList<>();
    for (Content entry : entries) {
      changes.add(
          ContentChange.builder(callId + "/" + changes.size(), action, entry)
              .trait(ContentChange.Trait.DRAFT, edit && entry.status() == Status.DRAFT)
              .build());
    }
    return changes;
  }

  /** Of a deleted entry only the id may be left. */
  private List<Content> entries(JsonNode data) {
    List<Content> bare = new ArrayList<>();
    for (JsonNode entry : Nodes.items(data)) {
      String id = entry.size() == 1 ? Nodes.text(entry, "id", "ID", "uuid", "key") : null;
      if (id == null) {
        return contents.read(data.toString());
      }
      bare.add(Content.builder(source).id(id).build());
    }
    return bare;
  }

  private Event purchase(JsonNode body) {
    if (orders == null) {
      throw new InputException(source + " has no orders");
    }
    Event purchase = orders.read(data(body).toString());
    if (!purchase.name().equals("purchase")) {
      throw new InputException(
          ORDER_PLACED + " needs an order with its number, but the data is a basket or products");
    }
    ObjectNode context = JsonNodeFactory.instance.objectNode().put("name", purchase.name());
    for (String key : List.of("visitor", "consent")) {
      JsonNode value = body.has(key) ? body.path(key) : body.path("data").path(key);
      // PHP writes an empty map as a list.
      if (!Nodes.isEmpty(value)) {
        context.set(key, value);
      }
    }
    Event told = Event.fromJson(context.toString());
    Visitor visitor = told.visitor();
    Visitor buyer = purchase.visitor();
    if (visitor != null && buyer != null) {
      visitor = visitor.toBuilder().customer(merge(visitor.customer(), buyer.customer())).build();
    }
    return (visitor == null ? purchase : purchase.by(visitor)).withConsent(told.consent());
  }

  /** What the call says of the customer wins, and the order fills in the rest. */
  private static @Nullable Customer merge(@Nullable Customer told, @Nullable Customer buyer) {
    if (told == null || buyer == null) {
      return told == null ? buyer : told;
    }
    Function<Function<Customer, @Nullable String>, @Nullable String> either =
        detail -> detail.apply(detail.apply(told) != null ? told : buyer);
    return Customer.builder()
        .email(either.apply(Customer::email))
        .phone(either.apply(Customer::phone))
        .firstName(either.apply(Customer::firstName))
        .lastName(either.apply(Customer::lastName))
        .street(either.apply(Customer::street))
        .city(either.apply(Customer::city))
        .region(either.apply(Customer::region))
        .postalCode(either.apply(Customer::postalCode))
        .country(either.apply(Customer::country))
        .birthDate(either.apply(Customer::birthDate))
        .gender(either.apply(Customer::gender))
        .externalId(either.apply(Customer::externalId))
        .build();
  }

  private static JsonNode data(JsonNode body) {
    if (!body.path("data").isContainerNode()) {
      throw new InputException("data: expected the system's own JSON, as an object or a list");
    }
    return body.path("data");
  }
}
