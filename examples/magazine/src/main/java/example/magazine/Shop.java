package example.magazine;

import static java.util.Objects.requireNonNull;

import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.content.Product;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Item;
import dev.colophon.event.Order;
import dev.colophon.servlet.Tracking;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;

/** One product, and its purchase. */
@Controller
class Shop {
  private static final String CURRENCY = "EUR";

  private final Library library;

  Shop(Library library) {
    this.library = library;
  }

  @GetMapping("/shop")
  String product(Model model, Tracking tracking) {
    Library.Story pot = pot();
    tracking.push(Events.viewItem(CURRENCY, List.of(item(pot.content()))));
    model.addAttribute("content", pot.content()).addAttribute("paragraphs", pot.paragraphs());
    return "product";
  }

  /** The server and the next page report the purchase under one id, so Meta counts it once. */
  @PostMapping("/orders")
  String buy(Tracking tracking) {
    String number = UUID.randomUUID().toString().substring(0, 8);
    Event purchase =
        Events.purchase(Order.builder(number, CURRENCY).item(item(pot().content())).build());
    tracking.track(purchase).flash(purchase);
    return "redirect:/thanks";
  }

  @GetMapping("/thanks")
  String thanks() {
    return "thanks";
  }

  private Library.Story pot() {
    return library.story("sanity", Query.bySlug("product", "bread-pot"));
  }

  private static Item item(Content content) {
    Product product = requireNonNull(content.product());
    return Item.builder()
        .id(product.sku())
        .name(content.title())
        .brand(product.brand())
        .price(product.price())
        .quantity(1)
        .build();
  }
}
