package dev.colophon.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colophon.InputException;
import dev.colophon.Limits;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The one place that parses JSON: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark,
 * within the limits. A refusal gives the place, and never quotes the input.
 */
public final class JsonInput {
  private static final Map<Integer, ObjectMapper> MAPPERS_BY_DEPTH = new ConcurrentHashMap<>();

  private JsonInput() {}

  /** Returns an empty object of the kind that parsing makes. */
  public static ObjectNode newObject() {
    return new ObjectNode(JsonNodeFactory.instance, new Members());
  }

  /** Reads text that holds exactly one document. */
  public static JsonNode readOne(String json) {
    return readOne(json.getBytes(UTF_8), Limits.defaults());
  }

  /** Reads bytes that hold exactly one document. */
  public static JsonNode readOne(byte[] json, Limits limits) {
    return readOne(new ByteArrayInputStream(json), limits);
  }

  /** Reads a stream that holds exactly one document, and leaves it open. */
  public static JsonNode readOne(InputStream json, Limits limits) {
    List<JsonNode> documents = readAll(json, limits);
    if (documents.size() > 1) {
      throw new InputException("expected one JSON document, but there are " + documents.size());
    }
    return documents.get(0);
  }

  /** Reads one document, or several in a row as in a file of lines. Leaves the stream open. */
  public static List<JsonNode> readAll(InputStream input, Limits limits) {
    ObjectMapper mapper =
        MAPPERS_BY_DEPTH.computeIfAbsent(limits.nestingDepth(), JsonInput::mapper);

    List<JsonNode> documents = new ArrayList<>();
    ObjectReader reader = mapper.reader(new CompactNodes());
    try (JsonParser parser =
        mapper.createParser(MeasuredJson.of(input, limits.documentBytes(), mapper.getFactory()))) {
      while (parser.nextToken() != null) {
        documents.add(reader.readTree(parser));
      }
    } catch (JsonProcessingException e) {
      throw new InputException(describe(e, limits));
    } catch (CharConversionException e) {
      throw new InputException("the input is not UTF-8, UTF-16 or UTF-32 text");
    } catch (NumberFormatException e) {
      throw new InputException("the JSON holds a number that is out of range");
    } catch (IOException e) {
      throw new InputException("the input could not be read: " + e.getMessage(), e);
    }
    if (documents.isEmpty()) {
      throw new InputException("the input is empty");
    }
    return documents;
  }

  private static ObjectMapper mapper(int depth) {
    JsonFactory factory =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder()
                    .maxNestingDepth(depth)
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
            .build();
    return JsonMapper.builder(factory)
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .disable(JsonNodeFeature.STRIP_TRAILING_BIGDECIMAL_ZEROES)
        .build();
  }

  private static String describe(JsonProcessingException fault, Limits limits) {
    String cause = String.valueOf(fault.getOriginalMessage());
    if (fault instanceof StreamConstraintsException) {
      return cause.contains("nesting")
          ? "the JSON is nested deeper than the limit of " + limits.nestingDepth()
          : "the JSON holds a number or key that is too long";
    }
    JsonLocation at = fault.getLocation();
    String place = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
    if (cause.contains("end-of-input")) {
      return "the JSON is cut off" + place;
    }
    if (cause.contains("UTF-8")) {
      return "the text is not UTF-8" + place + "; save it as UTF-8";
    }
    if (cause.startsWith("Unexpected character ('<'")) {
      return "expected JSON, but found HTML or XML" + place;
    }
    return "the input is not valid JSON" + place + hint(cause);
  }

  private static String hint(String cause) {
    if (cause.contains("Non-standard token")) {
      return ": JSON has no NaN or Infinity";
    }
    if (cause.contains("comment")) {
      return ": JSON has no comments";
    }
    if (cause.startsWith("Unexpected character ('`'")) {
      return ": remove the Markdown fence around it";
    }
    return cause.matches("(?s)Unexpected character \\('[}\\]]'.*")
        ? ": is there a comma too many?"
        : "";
  }
}
