package dev.colophon.servlet;

import dev.colophon.content.Content;
import dev.colophon.event.Visitor;
import dev.colophon.page.Colophon;
import jakarta.servlet.Filter;
import jakarta.servlet.ServletContext;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRegistration;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** One container for a class of tests. Each test sets the routes, and may set another filter. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@Timeout(60)
abstract class SiteFixture {
  static final Colophon COLOPHON = Colophon.builder().gtm("GTM-ABC123").build();
  static final Content POST = Content.builder("test").id("rye").title("Rye bread").build();
  static final String PAGE =
      "<!doctype html><html><head><title>Crème</title></head><body><p>Brûlée</p></body></html>";

  interface Route {
    void handle(HttpServletRequest request, HttpServletResponse response)
        throws IOException, ServletException;
  }

  final Map<String, Route> routes = new ConcurrentHashMap<>();
  volatile Filter filter;
  Path files;
  HttpClient browser;
  private Container container;

  abstract Container start(Path folder, Consumer<ServletContext> setUp) throws Exception;

  @BeforeAll
  void startContainer(@TempDir Path folder) throws Exception {
    files = folder;
    container =
        start(
            folder,
            context -> {
              Filter current =
                  (request, response, chain) -> filter.doFilter(request, response, chain);
              var registration = context.addFilter("current", current);
              registration.setAsyncSupported(true);
              registration.addMappingForUrlPatterns(ColophonFilter.dispatcherTypes(), true, "/*");
              ServletRegistration.Dynamic servlet = context.addServlet("routes", new Routes());
              servlet.setAsyncSupported(true);
              servlet.addMapping("/");
            });
  }

  @BeforeEach
  void startAfresh() {
    filter = ColophonFilter.of(COLOPHON);
    browser =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
    routes.clear();
    routes.put("/error", (request, response) -> write(response, PAGE));
    routes.put("/page", (request, response) -> write(response, PAGE));
  }

  @AfterAll
  void stopContainer() throws Exception {
    container.stop().close();
  }

  static void write(HttpServletResponse response, String html) throws IOException {
    response.setContentType("text/html;charset=UTF-8");
    response.getWriter().write(html);
  }

  static String tagged(String html) {
    return COLOPHON.page().visitor(Visitor.builder().build()).render().insertInto(html);
  }

  HttpRequest.Builder request(String path, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + container.port() + path));
    return headers.length == 0 ? request : request.headers(headers);
  }

  HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return browser.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> get(String path, String... headers) throws Exception {
    return send(request(path, headers));
  }

  HttpResponse<String> serve(Route route, String... headers) throws Exception {
    routes.put("/route", route);
    return get("/route", headers);
  }

  @SuppressWarnings("serial")
  private final class Routes extends HttpServlet {
    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response)
        throws IOException, ServletException {
      routes.get(request.getServletPath()).handle(request, response);
    }
  }
}
