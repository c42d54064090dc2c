package example.magazine;

import dev.colophon.page.Colophon;
import example.magazine.demo.StandIns;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import java.net.BindException;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.NestedExceptionUtils;

/** Starts the magazine. Colophon needs no code here: see {@code application.yml}. */
@SpringBootApplication(proxyBeanMethods = false)
public class Magazine {
  public static void main(String[] args) {
    try {
      System.out.println(
          "The magazine is at http://127.0.0.1:"
              + start(args).getEnvironment().getProperty("local.server.port"));
    } catch (RuntimeException reportedBySpring) {
      if (NestedExceptionUtils.getMostSpecificCause(reportedBySpring) instanceof BindException) {
        System.err.println(
            "Choose another port with bin/demo --port N, or any free one with --port 0");
      }
      System.exit(1);
    }
  }

  static ConfigurableApplicationContext start(String... args) {
    return new SpringApplicationBuilder(Magazine.class).initializers(StandIns::startFor).run(args);
  }

  /**
   * Allows the site's own files and Colophon's two inline scripts. A real site would add {@code
   * colophon.policy().directives()}; without those hosts the browser never asks Meta for the
   * Pixel's script, and its calls stay in {@code fbq.queue}.
   */
  @Bean
  Filter contentSecurityPolicy(Colophon colophon) {
    String policy =
        "default-src 'self'; base-uri 'none'; object-src 'none'; form-action 'self'; frame-ancestors 'none'; require-trusted-types-for 'script'; script-src 'self' "
            + String.join(" ", colophon.policy().scriptHashes());
    return (request, response, chain) -> {
      ((HttpServletResponse) response).setHeader("Content-Security-Policy", policy);
      chain.doFilter(request, response);
    };
  }
}
