package site;

import dev.colophon.adapter.Adapter;
import dev.colophon.content.Content;
import dev.colophon.page.Colophon;
import dev.colophon.sanity.Sanity;
import java.util.ServiceLoader;

/** What PublishedJarsIT runs on the module path. */
public final class Main {
  public static void main(String[] args) {
    for (Adapter adapter : ServiceLoader.load(Adapter.class)) {
      System.out.println(adapter.name() + " in " + adapter.getClass().getModule());
    }
    Content post =
        Sanity.reader()
            .readOne(
                """
                {"_id": "a", "_type": "post", "title": "Sourdough", "body": "Flour **and** water"}
                """);
    System.out.println(Colophon.builder().gtm("GTM-ABC123").build().page(post).render().head());
  }
}
