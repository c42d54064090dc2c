package example.magazine;

import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Params;
import dev.colophon.event.Visitor;
import dev.colophon.servlet.Tracking;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The pages to read, and the newsletter. */
@Controller
class Articles {
  private final Library library;

  Articles(Library library) {
    this.library = library;
  }

  @GetMapping("/")
  String front(Model model, Tracking tracking) {
    tracking.page(page -> page.type("home"));
    model
        .addAttribute("articles", library.articles())
        .addAttribute("shopClick", Events.ctaClick("front-shop"));
    return "front";
  }

  @GetMapping("/articles/{source}/{slug}")
  String article(
      @PathVariable("source") String source, @PathVariable("slug") String slug, Model model) {
    return show(library.story(source, Query.bySlug("article", slug)), model);
  }

  /** A draft loads no tags. A real site would ask for a login here. */
  @GetMapping("/preview/{slug}")
  String preview(@PathVariable("slug") String slug, Model model, Tracking tracking) {
    tracking.page(page -> page.preview(true));
    return show(
        library.story("sanity", Query.bySlug("article", slug).preview(true)),
        model.addAttribute("preview", true));
  }

  @GetMapping("/search")
  String search(
      @RequestParam(name = "q", defaultValue = "") String term, Model model, Tracking tracking) {
    List<Content> found =
        library.articles().stream().filter(article -> mentions(article, term)).toList();
    tracking.page(page -> page.type("search"));
    if (!term.isBlank()) {
      Event search = Events.search(term).with(Params.SEARCH_RESULTS_COUNT, found.size());
      tracking.push(search).track(search);
    }
    model.addAttribute("term", term).addAttribute("articles", found);
    return "search";
  }

  @PostMapping("/newsletter")
  String signUp(@RequestParam("email") String email, Tracking tracking) {
    // The address goes to Meta as a hash, and reaches no page.
    Visitor reader = Visitor.builder().customer(Customer.builder().email(email).build()).build();
    Event signUp = Events.signUp("newsletter").by(reader);
    tracking.track(signUp).flash(signUp);
    return "redirect:/welcome";
  }

  @GetMapping("/welcome")
  String welcome() {
    return "welcome";
  }

  /** The Content in the model is all that the tags need. */
  private static String show(Library.Story story, Model model) {
    model
        .addAttribute("content", story.content())
        .addAttribute("paragraphs", story.paragraphs())
        .addAttribute("tips", story.tips());
    return "article";
  }

  private static boolean mentions(Content article, String term) {
    String text =
        String.join(
            " ",
            article.title(),
            article.description(),
            article.category(),
            String.join(" ", article.tags()));
    return text.toLowerCase(Locale.ROOT).contains(term.strip().toLowerCase(Locale.ROOT));
  }
}
