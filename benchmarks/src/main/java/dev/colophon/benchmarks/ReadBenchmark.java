package dev.colophon.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.content.Content;
import dev.colophon.contentful.Contentful;
import dev.colophon.datocms.DatoCms;
import dev.colophon.hygraph.Hygraph;
import dev.colophon.prismic.Prismic;
import dev.colophon.sanity.Sanity;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Reading each headless CMS's ten posts into the model, against only parsing them. */
@State(Scope.Benchmark)
@Warmup(iterations = 7, time = 1)
public class ReadBenchmark {
  private final byte[] contentful = Inputs.contentfulCollection(10, 7);
  private final ObjectMapper mapper = new ObjectMapper();

  @Benchmark
  public List<Content> contentful() {
    return Contentful.reader().read(contentful);
  }

  @Benchmark
  public JsonNode contentfulParsed() throws IOException {
    return mapper.readTree(contentful);
  }

  @Benchmark
  public List<Content> sanity() {
    return Sanity.reader().read(HeadlessInputs.SANITY);
  }

  @Benchmark
  public JsonNode sanityParsed() throws IOException {
    return mapper.readTree(HeadlessInputs.SANITY);
  }

  @Benchmark
  public List<Content> prismic() {
    return Prismic.reader().read(HeadlessInputs.PRISMIC);
  }

  @Benchmark
  public JsonNode prismicParsed() throws IOException {
    return mapper.readTree(HeadlessInputs.PRISMIC);
  }

  @Benchmark
  public List<Content> datoCms() {
    return DatoCms.reader().read(HeadlessInputs.DATO_CMS);
  }

  @Benchmark
  public JsonNode datoCmsParsed() throws IOException {
    return mapper.readTree(HeadlessInputs.DATO_CMS);
  }

  @Benchmark
  public List<Content> hygraph() {
    return Hygraph.reader().read(HeadlessInputs.HYGRAPH);
  }

  @Benchmark
  public JsonNode hygraphParsed() throws IOException {
    return mapper.readTree(HeadlessInputs.HYGRAPH);
  }
}
