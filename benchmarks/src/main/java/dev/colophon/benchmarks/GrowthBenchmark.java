package dev.colophon.benchmarks;

import dev.colophon.content.Content;
import dev.colophon.contentful.Contentful;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Whether reading grows in step with the input, in a small heap. */
@State(Scope.Benchmark)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(jvmArgs = {"-Xms512m", "-Xmx512m"})
public class GrowthBenchmark {
  private final byte[] small = Inputs.contentfulCollection(3_000, 0);
  private final byte[] large = Inputs.contentfulCollection(30_000, 0);

  @Benchmark
  public List<Content> small() {
    return Contentful.reader().read(small);
  }

  @Benchmark
  public List<Content> large() {
    return Contentful.reader().read(large);
  }
}
