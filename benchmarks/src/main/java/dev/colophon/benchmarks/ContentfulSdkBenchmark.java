package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.contentful.java.cda.CDAArray;
import com.contentful.java.cda.CDAClient;
import com.contentful.java.cda.CDAEntry;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.Response;
import okhttp3.ResponseBody;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Contentful's own SDK on the response of {@link ReadBenchmark}. It reads only what it has fetched,
 * so its HTTP client answers from memory. It asks once for the locales and the content types.
 */
@State(Scope.Benchmark)
@Warmup(iterations = 7, time = 1)
public class ContentfulSdkBenchmark {
  private static final String LOCALES =
      """
      {"sys":{"type":"Array"},"items":[{"sys":{"type":"Locale","id":"1"},"code":"en-US","default":true}]}""";
  private static final String CONTENT_TYPES =
      """
      {"sys":{"type":"Array"},"items":[
      {"sys":{"type":"ContentType","id":"person"},"fields":[{"id":"name","type":"Symbol"}]},
      {"sys":{"type":"ContentType","id":"category"},"fields":[{"id":"title","type":"Symbol"}]},
      {"sys":{"type":"ContentType","id":"newsletterBox"},"fields":[{"id":"title","type":"Symbol"}]},
      {"sys":{"type":"ContentType","id":"blogPost"},"fields":[{"id":"title","type":"Symbol"},{"id":"slug","type":"Symbol"},
      {"id":"description","type":"Text"},{"id":"tags","type":"Array","items":{"type":"Symbol"}},{"id":"publishDate","type":"Date"},
      {"id":"author","type":"Link","linkType":"Entry"},{"id":"category","type":"Link","linkType":"Entry"},
      {"id":"next","type":"Link","linkType":"Entry"},{"id":"body","type":"RichText"}]}]}""";

  private final byte[] entries = Inputs.contentfulCollection(10, 7);
  private final CDAClient client =
      CDAClient.builder()
          .setSpace("kitchen")
          .setToken("token")
          .setEndpoint("http://127.0.0.1/")
          .setCallFactory(new OkHttpClient.Builder().addInterceptor(this::answer).build())
          .build();

  @Benchmark
  public CDAArray sdk() {
    return client.fetch(CDAEntry.class).all();
  }

  private Response answer(Interceptor.Chain call) {
    String path = call.request().url().encodedPath();
    byte[] body =
        path.endsWith("/entries")
            ? entries
            : (path.endsWith("/locales") ? LOCALES : CONTENT_TYPES).getBytes(UTF_8);
    return new Response.Builder()
        .request(call.request())
        .protocol(Protocol.HTTP_1_1)
        .code(200)
        .message("OK")
        .body(ResponseBody.create(body, MediaType.get("application/json")))
        .build();
  }
}
