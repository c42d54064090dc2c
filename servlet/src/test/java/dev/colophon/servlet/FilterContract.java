package dev.colophon.servlet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.event.Event;
import dev.colophon.event.EventType;
import dev.colophon.event.Events;
import dev.colophon.event.Visitor;
import jakarta.servlet.AsyncContext;
import jakarta.servlet.AsyncEvent;
import jakarta.servlet.AsyncListener;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import jakarta.servlet.WriteListener;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the filter does to responses, in any container. */
abstract class FilterContract extends SiteFixture {
  private static final String LONG_PAGE =
      PAGE.replace("</head>", "<style>" + "/* </head><body> */".repeat(3000) + "</style></head>")
          .replace("</p>", "é".repeat(100_000) + "</p>");

  @Test
  void aPageGetsItsContentsSnippets() throws Exception {
    String page =
        serve(
                (request, response) -> {
                  Tracking.of(request).content(POST);
                  write(response, PAGE);
                })
            .body();

    assertThat(page)
        .isEqualTo(
            COLOPHON.page(POST).visitor(Visitor.builder().build()).render().insertInto(PAGE));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "ISO-8859-1,true",
    "ISO-8859-1,false",
    "UTF-16,true",
    "UTF-16,false",
    "UTF-16LE,false"
  })
  void theCharsetAndTheLengthStayRight(String charset, boolean byWriter) throws Exception {
    HttpResponse<String> page =
        serve(
            (request, response) -> {
              response.setContentType("text/html;charset=" + charset);
              response.setIntHeader("content-length", LONG_PAGE.getBytes(charset).length);
              if (byWriter) {
                response.getWriter().write(LONG_PAGE);
              } else {
                response.getOutputStream().write(LONG_PAGE.getBytes(charset));
              }
            });

    assertThat(page.body()).isEqualTo(tagged(LONG_PAGE));
    assertThat(page.headers().firstValueAsLong("Content-Length"))
        .hasValue(tagged(LONG_PAGE).getBytes(charset).length);
  }

  @ParameterizedTest
  @ValueSource(strings = {"return", "close", "forward", "async", "reset"})
  void aPageThatIsWrittenByTheCharacterArrivesWhole(String ending) throws Exception {
    String html = "<html><body>" + "é🍞 ".repeat(600) + "<p>It ends in text";
    Route byCharacter =
        (request, response) -> {
          response.setContentType("text/html;charset=UTF-8");
          html.chars().forEach(response.getWriter()::write);
        };
    routes.put("/characters", byCharacter);

    String page =
        serve(
                (request, response) -> {
                  byCharacter.handle(request, response);
                  switch (ending) {
                    case "close" -> response.getWriter().close();
                    case "forward" ->
                        request.getRequestDispatcher("/characters").forward(request, response);
                    case "async" -> request.startAsync().complete();
                    case "reset" -> {
                      response.resetBuffer();
                      byCharacter.handle(request, response);
                    }
                    default -> {}
                  }
                })
            .body();

    assertThat(page).isEqualTo(tagged(html));
  }

  @Test
  void aFlushSendsEveryCharacterSoFar() throws Exception {
    String start = "<html><body>" + "wait ".repeat(150);
    CompletableFuture<Void> arrived = new CompletableFuture<>();
    routes.put(
        "/route",
        (request, response) -> {
          response.setContentType("text/html;charset=UTF-8");
          start.chars().forEach(response.getWriter()::write);
          response.flushBuffer();
          arrived.join();
        });

    try (InputStream page =
        browser.send(request("/route").build(), HttpResponse.BodyHandlers.ofInputStream()).body()) {
      assertThat(page.readNBytes(tagged(start).length())).asString(UTF_8).isEqualTo(tagged(start));
    } finally {
      arrived.complete(null);
    }
  }

  @Test
  void whereWritesAndFlushesFallMakesNoDifference() throws Exception {
    Random random = new Random(5);
    for (String html :
        List.of(PAGE, "\uFEFF <!-- <p> -->\n" + PAGE, "<HTML><p>No head and no body", LONG_PAGE)) {
      byte[] bytes = html.getBytes(UTF_8);
      String page =
          serve(
                  (request, response) -> {
                    response.setContentType("text/html;charset=UTF-8");
                    for (int at = 0; at < bytes.length; ) {
                      int length =
                          Math.min(bytes.length - at, 1 + random.nextInt(1 + bytes.length / 200));
                      response.getOutputStream().write(bytes, at, length);
                      response.flushBuffer();
                      at += length;
                    }
                  })
              .body();

      assertThat(page).isEqualTo(tagged(html));
    }
  }

  @Test
  void aLengthThatIsSetLateIsCorrectedToo() throws Exception {
    String html = PAGE + " ".repeat(600);
    String page =
        serve(
                (request, response) -> {
                  write(response, html);
                  response.setContentLength(html.getBytes(UTF_8).length);
                })
            .body();

    assertThat(page).isEqualTo(tagged(html));
  }

  @ParameterizedTest
  @CsvSource({
    "text/html,<html><body>first",
    "text/html,<li>first</li>",
    "text/event-stream,data: first"
  })
  void whatIsFlushedArrivesBeforeTheResponseEnds(String type, String start) throws Exception {
    CompletableFuture<Boolean> seen = new CompletableFuture<>();
    routes.put(
        "/slow",
        (request, response) -> {
          response.setContentType(type);
          response.getWriter().println(start);
          response.getWriter().flush();
          seen.join();
        });
    try (Stream<String> lines =
        browser.send(request("/slow").build(), HttpResponse.BodyHandlers.ofLines()).body()) {
      assertThat(lines.anyMatch(line -> line.contains("first"))).isTrue();
    } finally {
      seen.complete(true);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Content-Type,application/json",
    "Content-Type,text/plain",
    "Content-Type,application/xhtml+xml",
    "Content-Disposition,attachment; filename=a.html"
  })
  void whatIsNoPagePassesUnchanged(String header, String value) throws Exception {
    assertThat(
            serve(
                    (request, response) -> {
                      response.setContentType("text/html");
                      response.setHeader(header, value);
                      response.getOutputStream().write("<html><body>".getBytes(UTF_8));
                    })
                .body())
        .isEqualTo("<html><body>");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<tr><td>htmx</td></tr>",
        "<!-- <html> --><body>part</body>",
        "Saved",
        " ",
        "<",
        ""
      })
  void aFragmentPassesUnchanged(String fragment) throws Exception {
    assertThat(serve((request, response) -> write(response, fragment)).body()).isEqualTo(fragment);
  }

  @Test
  void aCompressedPagePassesUnchanged() throws Exception {
    routes.put(
        "/gzip",
        (request, response) -> {
          response.setContentType("text/html");
          response.setHeader("Content-Encoding", "gzip");
          try (OutputStream out = new GZIPOutputStream(response.getOutputStream())) {
            out.write(PAGE.getBytes(UTF_8));
          }
        });

    try (InputStream in =
        new GZIPInputStream(
            browser
                .send(request("/gzip").build(), HttpResponse.BodyHandlers.ofInputStream())
                .body())) {
      assertThat(new String(in.readAllBytes(), UTF_8)).isEqualTo(PAGE);
    }
  }

  @Test
  void aFileIsTaggedButNotARangeOfIt() throws Exception {
    String html = LONG_PAGE.replaceAll("\\P{ASCII}", "e");
    Files.writeString(files.resolve("file.html"), html);

    HttpResponse<String> whole = get("/file.html");
    HttpResponse<String> head =
        send(request("/file.html").method("HEAD", HttpRequest.BodyPublishers.noBody()));

    assertThat(whole.body()).isEqualTo(tagged(html));
    assertThat(whole.headers().allValues("Accept-Ranges")).doesNotContain("bytes");
    assertThat(head.headers().firstValueAsLong("Content-Length").orElse(whole.body().length()))
        .isEqualTo(whole.body().length());
    assertThat(get("/file.html", "Range", "bytes=0-99").body()).isEqualTo(html.substring(0, 100));
  }

  @Test
  void aStrongEtagBecomesWeak() throws Exception {
    assertThat(
            serve(
                    (request, response) -> {
                      response.setHeader("ETag", "\"1\"");
                      write(response, PAGE);
                    })
                .headers()
                .firstValue("ETag"))
        .hasValue("W/\"1\"");
  }

  @ParameterizedTest
  @ValueSource(ints = {404, 500})
  void anErrorPageIsTaggedWithoutThePageThatFailed(int status) throws Exception {
    HttpResponse<String> page =
        serve(
            (request, response) -> {
              Tracking.of(request).content(POST);
              write(response, "<html><head><title>Half");
              if (status == 500) {
                throw new IllegalStateException("as the test asks");
              }
              response.sendError(status);
            });

    assertThat(page.statusCode()).isEqualTo(status);
    assertThat(page.body()).isEqualTo(tagged(PAGE));
  }

  @Test
  void aForwardOrAResetDropsWhatWasWritten() throws Exception {
    assertThat(
            serve(
                    (request, response) -> {
                      write(response, PAGE + " ".repeat(600));
                      request.getRequestDispatcher("/page").forward(request, response);
                    })
                .body())
        .isEqualTo(tagged(PAGE));
    assertThat(
            serve(
                    (request, response) -> {
                      write(response, "<html>");
                      response.reset();
                      response.getOutputStream().print("{}");
                    })
                .body())
        .isEqualTo("{}");
  }

  @Test
  void anIncludedHeadIsPartOfThePage() throws Exception {
    routes.put(
        "/route",
        (request, response) -> {
          if (request.getDispatcherType() == DispatcherType.INCLUDE) {
            response.getWriter().write("<head></head>");
          } else {
            write(response, "<html>");
            request.getRequestDispatcher("/route").include(request, response);
            response.getWriter().write("<body>");
          }
        });

    assertThat(get("/route").body()).isEqualTo(tagged("<html><head></head><body>"));
  }

  @ParameterizedTest
  @ValueSource(strings = {PAGE, "<html><p>No body tag"})
  void aPageFromAnotherThreadIsTagged(String html) throws Exception {
    assertThat(
            serve(
                    (request, response) -> {
                      response.setContentType("text/html;charset=UTF-8");
                      AsyncContext async = request.startAsync();
                      PrintWriter writer = async.getResponse().getWriter();
                      async.start(
                          () -> {
                            writer.write(html);
                            async.complete();
                          });
                    })
                .body())
        .isEqualTo(tagged(html));
  }

  @Test
  void anAsyncDispatchIsTaggedOnce() throws Exception {
    assertThat(serve((request, response) -> request.startAsync().dispatch("/page")).body())
        .isEqualTo(tagged(PAGE));
  }

  @Test
  void nonBlockingOutputIsTagged() throws Exception {
    InputStream source = new ByteArrayInputStream(LONG_PAGE.getBytes(UTF_8));
    assertThat(
            serve(
                    (request, response) -> {
                      response.setContentType("text/html;charset=UTF-8");
                      AsyncContext async = request.startAsync();
                      ServletOutputStream out = response.getOutputStream();
                      out.setWriteListener(
                          new WriteListener() {
                            @Override
                            public void onWritePossible() throws IOException {
                              while (out.isReady()) {
                                if (source.available() == 0) {
                                  async.complete();
                                  return;
                                }
                                out.write(source.readNBytes(4000));
                              }
                            }

                            @Override
                            public void onError(Throwable fault) {
                              async.complete();
                            }
                          });
                    })
                .body())
        .isEqualTo(tagged(LONG_PAGE));
  }

  @Test
  void aTemplateThatPrintsTheSnippetsGetsNoSecondCopy() throws Exception {
    assertThat(
            serve(
                    (request, response) -> {
                      write(response, "<html><head>");
                      response.getWriter().write(Tracking.of(request).head() + "</head><body>");
                      response.getWriter().write(Tracking.of(request).body());
                    })
                .body())
        .isEqualTo(tagged("<html><head></head><body>"));
  }

  @Test
  void anExcludedPathIsLeftAlone() throws Exception {
    filter = ColophonFilter.builder(COLOPHON).exclude("/admin").build();
    List.of("/admin", "/admin/users", "/administrators")
        .forEach(path -> routes.put(path, routes.get("/page")));

    routes.put("/admin/gone", (request, response) -> response.sendError(404));
    assertThat(get("/admin/gone").body()).isEqualTo(PAGE);
    assertThat(get("/admin").body()).isEqualTo(PAGE);
    assertThat(get("/admin/users").body()).isEqualTo(PAGE);
    assertThat(get("/administrators").body()).isEqualTo(tagged(PAGE));
  }

  @Test
  void aFlashedEventFiresOnceOnTheNextPageThatIsSeen() throws Exception {
    routes.put(
        "/draft",
        (request, response) -> {
          Tracking.of(request).page(page -> page.preview(true));
          write(response, PAGE);
        });
    serve(
        (request, response) -> {
          Tracking.of(request).flash(Events.signUp("email").withId("member-7"));
          response.sendRedirect("/page");
        });

    assertThat(get("/page", "Sec-Purpose", "prefetch").body()).doesNotContain("member-7");
    assertThat(get("/page", "HX-Request", "true").body()).doesNotContain("member-7");
    assertThat(get("/page", "Sec-Fetch-Dest", "image").body()).doesNotContain("member-7");
    assertThat(get("/draft").body()).doesNotContain("member-7");
    HttpResponse<String> next = get("/page", "Sec-Fetch-Dest", "empty", "Accept", "text/html");
    assertThat(next.body()).contains("sign_up", "member-7");
    assertThat(next.headers().firstValue("Cache-Control")).hasValue("no-store");
    assertThat(get("/page").body()).doesNotContain("member-7");
  }

  @Test
  void theSnippetsDoNotCommitAPageThatFitsTheBuffer() throws Exception {
    HttpResponse<String> page =
        serve(
            (request, response) -> {
              response.setBufferSize(40_000);
              write(response, "<html><body>");
              response.getWriter().write(" ".repeat(39_900));
              response.setHeader("X-Late", "set");
            });

    assertThat(page.body()).contains("GTM-ABC123");
    assertThat(page.headers().firstValue("X-Late")).hasValue("set");
  }

  @Test
  void aResetForgetsThePageButNotItsWriter() throws Exception {
    String page =
        serve(
                (request, response) -> {
                  Tracking.of(request).content(POST).push(Events.signUp("email"));
                  write(response, "<html>");
                  PrintWriter writer = response.getWriter();
                  response.reset();
                  response.setContentType("text/html;charset=UTF-8");
                  writer.write("<html><body>Sorry");
                })
            .body();

    assertThat(page).isEqualTo(tagged("<html><body>Sorry"));
  }

  @Test
  void whatAListenerWritesOnATimeOutArrives() throws Exception {
    AsyncListener apology =
        new AsyncListener() {
          @Override
          public void onTimeout(AsyncEvent event) throws IOException {
            write((HttpServletResponse) event.getAsyncContext().getResponse(), "<html><p>Too slow");
            event.getAsyncContext().complete();
          }

          @Override
          public void onComplete(AsyncEvent event) {}

          @Override
          public void onError(AsyncEvent event) {}

          @Override
          public void onStartAsync(AsyncEvent event) {}
        };

    String page =
        serve(
                (request, response) -> {
                  AsyncContext async = request.startAsync();
                  async.addListener(apology);
                  async.setTimeout(1);
                })
            .body();

    assertThat(page).isEqualTo(tagged("<html><p>Too slow"));
  }

  @Test
  void aFlashedEventOfYourOwnKeepsItsGroup() throws Exception {
    Event rated = Event.of(EventType.of("recipe_rated").inGroup("recipe")).with("recipe_stars", 5);
    serve((request, response) -> Tracking.of(request).flash(rated));

    assertThat(get("/page").body()).contains("\"recipe\":{\"stars\":5}");
  }
}
