package dev.colophon.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.content.Content;
import dev.colophon.content.ContentReader;
import dev.colophon.contentful.Contentful;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Reading ten posts into the model, against only parsing them. */
@State(Scope.Benchmark)
public class ReadBenchmark {
  private final byte[] response = Inputs.contentfulCollection(10, 7);
  private final ContentReader reader = Contentful.reader();
  private final ObjectMapper mapper = new ObjectMapper();

  @Benchmark
  public List<Content> colophon() {
    return reader.read(response);
  }

  @Benchmark
  public JsonNode jackson() throws IOException {
    return mapper.readTree(response);
  }
}
