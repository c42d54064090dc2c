package dev.colophon.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.bludit.Bludit;
import dev.colophon.content.Content;
import dev.colophon.content.ReadOptions;
import dev.colophon.modx.Modx;
import dev.colophon.processwire.ProcessWire;
import dev.colophon.sfcc.Sfcc;
import dev.colophon.textpattern.Textpattern;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/** Reading ten entries of each PHP system and of SCAPI, against parsing them into a tree. */
@State(Scope.Benchmark)
@Warmup(iterations = 5, time = 1)
public class SystemsBenchmark {
  private final ReadOptions options =
      ReadOptions.builder().zone(ZoneId.of("Europe/Berlin")).build();
  private final ObjectMapper mapper = new ObjectMapper();

  @Benchmark
  public List<Content> modx() {
    return Modx.reader(options).read(SystemInputs.MODX);
  }

  @Benchmark
  public JsonNode modxParsed() throws IOException {
    return mapper.readTree(SystemInputs.MODX);
  }

  @Benchmark
  public List<Content> bludit() {
    return Bludit.reader(options).read(SystemInputs.BLUDIT);
  }

  @Benchmark
  public JsonNode bluditParsed() throws IOException {
    return mapper.readTree(SystemInputs.BLUDIT);
  }

  @Benchmark
  public List<Content> textpattern() {
    return Textpattern.reader(options).read(SystemInputs.TEXTPATTERN);
  }

  @Benchmark
  public JsonNode textpatternParsed() throws IOException {
    return mapper.readTree(SystemInputs.TEXTPATTERN);
  }

  @Benchmark
  public List<Content> feed() {
    return Textpattern.reader(options).read(SystemInputs.FEED);
  }

  @Benchmark
  public Document feedParsed() throws IOException, ParserConfigurationException, SAXException {
    DocumentBuilder parser = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder();
    return parser.parse(new ByteArrayInputStream(SystemInputs.FEED));
  }

  @Benchmark
  public List<Content> processWire() {
    return ProcessWire.reader(options).read(SystemInputs.PROCESS_WIRE);
  }

  @Benchmark
  public JsonNode processWireParsed() throws IOException {
    return mapper.readTree(SystemInputs.PROCESS_WIRE);
  }

  @Benchmark
  public List<Content> sfcc() {
    return Sfcc.reader(options).read(SystemInputs.SFCC);
  }

  @Benchmark
  public JsonNode sfccParsed() throws IOException {
    return mapper.readTree(SystemInputs.SFCC);
  }
}
