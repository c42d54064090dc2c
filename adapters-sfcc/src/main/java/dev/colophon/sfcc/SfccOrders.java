package dev.colophon.sfcc;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colophon.content.Content;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.OrderOptions;
import dev.colophon.event.OrderReader;
import dev.colophon.internal.JsonInput;
import dev.colophon.internal.orders.ProductViews;
import dev.colophon.internal.orders.Sale;
import dev.colophon.internal.reading.Nodes;
import dev.colophon.internal.reading.Refusals;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells an order or basket from products, and the APIs' documents from SFRA's. */
final class SfccOrders implements OrderReader {
  private static final Set<String> NO_PURCHASE =
      Set.of("cancelled", "canceled", "replaced", "failed");

  /** A cartridge's script has the status as one of {@code dw.order.Order}'s constants. */
  private static final Map<String, String> BY_NUMBER =
      Map.of("6", "cancelled", "7", "replaced", "8", "failed");

  private final OrderOptions options;

  SfccOrders(OrderOptions options) {
    this.options = options;
  }

  @Override
  public Event read(InputStream json) {
    JsonNode document = JsonInput.readOne(json, options.readOptions().limits());
    SfccReader.refuseError(document);
    JsonNode order = document.path("order").isObject() ? document.path("order") : document;
    if (Keys.hasAny(order, "productItems", "basketId", "orderNo")) {
      refuseUnlessPlaced(Keys.text(order, "orderNo"), order.path("status"));
      return new ApiOrder(order, options).toEvent();
    }
    if (order.has("totals")) {
      refuseUnlessPlaced(
          Nodes.text(order, "orderNumber"),
          order.has("orderStatus") ? order.path("orderStatus") : order.path("status"));
      return new SfraOrder(order, Nodes.text(document, "locale"), options).toEvent();
    }
    return products(document);
  }

  private static void refuseUnlessPlaced(@Nullable String number, JsonNode status) {
    String state =
        (status.isObject() ? status.path("displayValue") : status)
            .asText()
            .strip()
            .toLowerCase(Locale.ROOT);
    state =
        BY_NUMBER.getOrDefault((status.isObject() ? status.path("value") : status).asText(), state);
    if (NO_PURCHASE.contains(state)) {
      throw Sale.noPurchase(number, state);
    }
  }

  private Event products(JsonNode answer) {
    JsonNode documents = SfccReader.documents(answer);
    JsonNode first = documents.isArray() ? documents.path(0) : documents;
    if (Keys.hasAny(first, "orderNo", "basketId")) {
      throw Sale.listOfOrders();
    }
    if (!first.isMissingNode() && !Products.isProduct(first)) {
      throw Refusals.errorOrForeign(Sfcc.VENDOR, "one order or basket, or products", first);
    }
    List<Content> products = new SfccReader(options.readOptions()).read(answer);
    if (!documents.isArray()) {
      return ProductViews.one(products.get(0), options);
    }
    String listId =
        Nodes.text(answer, "query") != null
            ? "search"
            : Nodes.text(Keys.at(answer, "selectedRefinements"), "cgid");
    return ProductViews.list(
        products, listId, answer.path(answer.has("start") ? "start" : "offset").asInt(), options);
  }

  /** Returns the buyer at a billing address. A shipping address may be someone else's. */
  static Customer.Builder buyer(JsonNode address) {
    JsonNode country = Keys.at(address, "countryCode");
    return Customer.builder()
        .firstName(Keys.text(address, "firstName"))
        .lastName(Keys.text(address, "lastName"))
        .phone(Nodes.text(address, "phone"))
        .street(Nodes.text(address, "address1"))
        .city(Nodes.text(address, "city"))
        .region(Keys.text(address, "stateCode"))
        .postalCode(Keys.text(address, "postalCode"))
        .country(Nodes.text(country.isObject() ? country.path("value") : country));
  }
}
