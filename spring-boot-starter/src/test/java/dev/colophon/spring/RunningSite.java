package dev.colophon.spring;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** {@link Site} on a free port, for a test that needs beans or properties of its own. */
final class RunningSite implements AutoCloseable {
  private final ConfigurableApplicationContext context;

  RunningSite(Map<String, Object> beans, String... properties) {
    context =
        new SpringApplicationBuilder(Site.class)
            .initializers(starting -> beans.forEach(starting.getBeanFactory()::registerSingleton))
            .properties(properties)
            .run("--spring.config.name=site", "--server.port=0", "--spring.main.banner-mode=off");
  }

  <T> T bean(Class<T> type) {
    return context.getBean(type);
  }

  HttpResponse<String> get(String path) throws IOException, InterruptedException {
    URI url =
        URI.create(
            "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port") + path);
    return HttpClient.newHttpClient()
        .send(HttpRequest.newBuilder(url).build(), HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() {
    context.close();
  }
}
