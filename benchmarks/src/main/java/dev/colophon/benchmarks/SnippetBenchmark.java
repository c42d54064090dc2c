package dev.colophon.benchmarks;

import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.colophon.content.Content;
import dev.colophon.contentful.Contentful;
import dev.colophon.page.Colophon;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.thymeleaf.TemplateEngine;
import org.thymeleaf.context.Context;
import org.thymeleaf.templateresolver.StringTemplateResolver;

/**
 * The whole head snippet from a {@code Content}, against others writing only its JSON from
 * ready-made maps. Nothing is kept from one call to the next, so each is a new entry.
 */
@State(Scope.Benchmark)
public class SnippetBenchmark {
  private final Colophon colophon = Colophon.builder().gtm("GTM-ABC123").build();
  private final Content post = Contentful.reader().readOne(Inputs.contentfulCollection(1, 5));
  private final ObjectMapper mapper =
      new ObjectMapper(new JsonFactoryBuilder().characterEscapes(new ScriptSafe()).build());
  private final Gson gson = new GsonBuilder().serializeNulls().create();
  private final TemplateEngine engine = new TemplateEngine();
  private Object data = Map.of();

  @Setup
  public void takeTheDataFromTheSnippet() throws IOException {
    data =
        mapper.readValue(
            Jsoup.parse(colophon()).select("script[data-colophon]").get(0).data(), Map.class);
    StringTemplateResolver resolver = new StringTemplateResolver();
    resolver.setCacheable(true);
    engine.setTemplateResolver(resolver);
  }

  @Benchmark
  public String colophon() {
    return colophon.page(post).nonce("r4nd0mN0nceV4lue").render().head();
  }

  @Benchmark
  public String jackson() throws IOException {
    return mapper.writeValueAsString(data);
  }

  /** Gson's default escapes are safe in a script. */
  @Benchmark
  public String gson() {
    return gson.toJson(data);
  }

  @Benchmark
  public String thymeleaf() {
    return engine.process(
        "<script th:inline=\"javascript\">[[${data}]]</script>",
        new Context(Locale.ROOT, Map.of("data", data)));
  }

  private static final class ScriptSafe extends CharacterEscapes {
    private static final long serialVersionUID = 1L;

    private final int[] ascii = standardAsciiEscapesForJSON();

    ScriptSafe() {
      "<>&".chars().forEach(c -> ascii[c] = ESCAPE_STANDARD);
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      return c == 0x2028 || c == 0x2029
          ? new SerializedString("\\u" + Integer.toHexString(c))
          : null;
    }
  }
}
