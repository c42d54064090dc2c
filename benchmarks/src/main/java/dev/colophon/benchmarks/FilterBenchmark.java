package dev.colophon.benchmarks;

import dev.colophon.content.Content;
import dev.colophon.contentful.Contentful;
import dev.colophon.page.Colophon;
import dev.colophon.servlet.ColophonFilter;
import dev.colophon.servlet.Tracking;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.startup.Tomcat;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.StringTemplateResolver;

/** Getting a 100 KB Thymeleaf page from Tomcat on loopback, with the filter and without. */
@State(Scope.Benchmark)
@Warmup(iterations = 10, time = 1) // Tomcat and Thymeleaf take long to compile.
public class FilterBenchmark {
  private static final String TEMPLATE =
      """
      <!doctype html>
      <html lang="en"><head><meta charset="utf-8"><title th:text="${title}"></title>
      <link rel="stylesheet" href="/site.css"></head>
      <body><section class="card" th:each="text : ${texts}"><h2 th:text="${title}"></h2><p th:text="${text}"></p></section>
      </body></html>""";

  private final Content post = Contentful.reader().read(Inputs.contentfulCollection(10, 7)).get(0);
  private final Tomcat tomcat = new Tomcat();

  @Setup
  public void start() throws IOException, LifecycleException {
    java.util.logging.Logger.getLogger("").setLevel(Level.SEVERE);
    tomcat.setBaseDir(Files.createTempDirectory("colophon-bench").toString());
    tomcat.setPort(0);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    tomcat.getConnector().setProperty("maxKeepAliveRequests", "-1");
    ColophonFilter filter = ColophonFilter.of(Colophon.builder().gtm("GTM-ABC123").build());
    addSite("/plain", context -> {}, request -> {});
    addSite("/tagged", filter::register, request -> Tracking.of(request).content(post));
    tomcat.start();
  }

  @TearDown
  public void stop() throws LifecycleException {
    tomcat.stop();
    tomcat.destroy();
  }

  @Benchmark
  public byte[] colophon() throws IOException {
    return get("/tagged/");
  }

  @Benchmark
  public byte[] noFilter() throws IOException {
    return get("/plain/");
  }

  /** The same page, from an application that has it ready and writes it in one piece. */
  @Benchmark
  public byte[] ready() throws IOException {
    return get("/tagged/ready");
  }

  @Benchmark
  public byte[] readyNoFilter() throws IOException {
    return get("/plain/ready");
  }

  private byte[] get(String path) throws IOException {
    try (InputStream page =
        URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + path)
            .toURL()
            .openStream()) {
      return page.readAllBytes();
    }
  }

  @SuppressWarnings("serial")
  private void addSite(
      String path, Consumer<ServletContext> setUp, Consumer<HttpServletRequest> describe) {
    StringTemplateResolver resolver = new StringTemplateResolver();
    resolver.setCacheable(true);
    TemplateEngine engine = new TemplateEngine();
    engine.setTemplateResolver(resolver);
    Map<String, Object> model =
        Map.of(
            "title",
            "Sourdough",
            "texts",
            Collections.nCopies(
                100, "Stir flour and water together, and wait for it. ".repeat(20)));
    String ready = engine.process(TEMPLATE, new Context(Locale.ROOT, model));
    HttpServlet page =
        new HttpServlet() {
          @Override
          protected void doGet(HttpServletRequest request, HttpServletResponse response)
              throws IOException {
            describe.accept(request);
            response.setContentType("text/html;charset=UTF-8");
            if (request.getServletPath().equals("/ready")) {
              response.getWriter().write(ready);
            } else {
              engine.process(TEMPLATE, new Context(Locale.ROOT, model), response.getWriter());
            }
          }
        };
    tomcat
        .addContext(path, null)
        .addServletContainerInitializer(
            (classes, context) -> {
              setUp.accept(context);
              context.addServlet("page", page).addMapping("/");
            },
            null);
  }
}
