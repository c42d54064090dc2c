package dev.colophon.spring;

import dev.colophon.content.Block;
import dev.colophon.content.Content;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.page.Attributes;
import dev.colophon.servlet.Tracking;
import dev.colophon.webhook.ContentChange;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;

/** An application as a user would write it, under Spring Security with its CSRF filter on. */
@EnableAutoConfiguration
@Controller
class Site {
  static final Content POST =
      Content.builder("test")
          .title("Rye bread")
          .blocks(List.of(Block.builder(1).type("hero").build()))
          .build();
  static final Event SUBSCRIBE = Events.ctaClick("Tom & \"Jerry\" <b>");
  static final Content OTHER = Content.builder("test").title("Spelt").build();

  final List<ContentChange> changes = new CopyOnWriteArrayList<>();

  @Bean
  SecurityFilterChain security(HttpSecurity http) throws Exception {
    return http.authorizeHttpRequests(
            requests ->
                requests
                    .requestMatchers("/webhooks/**", "/assets/**")
                    .denyAll()
                    .anyRequest()
                    .permitAll())
        .build();
  }

  @Bean
  gg.jte.TemplateEngine jte(@Value("${test.views:target/views}") String folder) {
    return gg.jte.TemplateEngine.create(
        new gg.jte.resolve.DirectoryCodeResolver(Path.of(folder)),
        Path.of(folder, "classes"),
        gg.jte.ContentType.Html);
  }

  @GetMapping("/view/{name}")
  String view(@PathVariable("name") String name, Model model) {
    model
        .addAttribute("post", POST)
        .addAttribute("subscribe", SUBSCRIBE)
        .addAttribute("subscribeMark", Attributes.onClick(SUBSCRIBE));
    return name;
  }

  @EventListener
  void onChange(ContentChange change) {
    changes.add(change);
  }

  @GetMapping({"/plain", "/placed"})
  void post(Model model) {
    model.addAttribute("post", POST);
  }

  @GetMapping("/later")
  Callable<String> later(Model model) {
    model.addAttribute("content", POST).addAttribute("next", OTHER);
    return () -> "plain";
  }

  @GetMapping("/two")
  String two(Model model) {
    model.addAttribute("first", POST).addAttribute("second", OTHER);
    return "plain";
  }

  @GetMapping("/join")
  String join(Tracking tracking) {
    Event signUp = Events.signUp("email").withId("member-7");
    tracking.track(signUp).flash(signUp);
    return "redirect:/plain";
  }

  @GetMapping("/sized/{length}")
  void sized(@PathVariable("length") int length, HttpServletResponse response) throws IOException {
    response.setContentType("text/html");
    response.getOutputStream().print("<html><body>");
    for (int written = 0; written < length; written += 100) {
      response.getOutputStream().print(" ".repeat(100));
    }
  }

  @GetMapping("/fails")
  String fails(Tracking tracking) {
    tracking.content(POST);
    throw new UnsupportedOperationException();
  }

  @ExceptionHandler(UnsupportedOperationException.class)
  String apologise() {
    return "plain";
  }
}
