package example.blog;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.client.Answer;
import dev.colophon.client.ClientException;
import dev.colophon.client.ContentClient;
import dev.colophon.client.Query;
import dev.colophon.content.Content;
import dev.colophon.delivery.WebhookReceiver;
import dev.colophon.delivery.WebhookResponse;
import dev.colophon.page.Colophon;
import dev.colophon.page.Snippets;
import dev.colophon.prismic.Prismic;
import dev.colophon.webhook.WebhookRequest;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The routes: a list, a post, and Prismic's webhook. */
final class Blog {
  private static final Logger LOG = LoggerFactory.getLogger(Blog.class);
  private static final ObjectMapper JSON = new ObjectMapper();

  private final TemplateEngine templates = TemplateEngine.createPrecompiled(ContentType.Html);
  private final ContentClient cms;
  private final Colophon colophon;
  private final WebhookReceiver receiver;

  Blog(ContentClient cms, Colophon colophon, WebhookReceiver receiver) {
    this.cms = cms;
    this.colophon = colophon;
    this.receiver = receiver;
  }

  Javalin server() {
    return Javalin.create(
        config -> {
          config.http.maxRequestSize = receiver.requestBytes();
          config.routes.get("/", this::list);
          config.routes.get("/posts/{slug}", this::post);
          config.routes.post("/webhooks/prismic", this::webhook);
          config.routes.exception(
              ClientException.class,
              (failure, context) -> {
                LOG.warn("{}", failure.getMessage());
                context.status(502).result("The posts cannot be read just now.");
              });
        });
  }

  private void list(Context context) {
    List<Content> posts = cms.fetch(Query.list("post").pageSize(20)).contents();
    render(
        context, "list.jte", Map.of("tags", colophon.page().type("home").render(), "posts", posts));
  }

  /** One request to Prismic serves both the template and the tags. */
  private void post(Context context) throws IOException {
    String previewRef = Prismic.previewRef(context.cookie(Prismic.PREVIEW_COOKIE));
    Answer answer =
        cms.fetch(Query.bySlug("post", context.pathParam("slug")).previewRef(previewRef));
    Content post = answer.first();
    if (post == null) {
      throw new NotFoundResponse();
    }
    if (answer.isPreview()) {
      context.header("Cache-Control", "no-store");
    }
    Snippets tags = colophon.page(post).preview(answer.isPreview()).render();
    List<String> paragraphs =
        JSON.readTree(answer.body()).at("/results/0/data/body").findValuesAsText("text");
    render(context, "post.jte", Map.of("tags", tags, "post", post, "paragraphs", paragraphs));
  }

  private void webhook(Context context) {
    WebhookResponse reply =
        receiver.receive(
            WebhookRequest.builder("POST", context.path())
                .headers(context.headerMap())
                .body(context.bodyAsBytes())
                .build());
    context.status(reply.status()).contentType("application/json").result(reply.body());
  }

  private void render(Context context, String template, Map<String, Object> model) {
    StringOutput page = new StringOutput();
    templates.render(template, model, page);
    context.contentType("text/html; charset=utf-8").result(page.toString());
  }
}
