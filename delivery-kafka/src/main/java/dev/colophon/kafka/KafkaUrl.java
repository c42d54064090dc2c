package dev.colophon.kafka;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.InputException;
import dev.colophon.Limits;
import dev.colophon.delivery.outbox.OutboxException;
import dev.colophon.internal.Text;
import dev.colophon.internal.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.RangeAssignor;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;

/**
 * What {@code kafka://HOST:PORT,HOST:PORT/PREFIX?OPTION=VALUE} says, and the clients that it makes.
 *
 * @param replicas null for the cluster's default
 * @param window among how many records before it a record's duplicate is looked for
 */
record KafkaUrl(
    String prefix,
    int partitions,
    @Nullable Short replicas,
    int window,
    Map<String, String> properties) {
  static final Duration TIMEOUT = Duration.ofSeconds(5);

  private static final Pattern FORM =
      Pattern.compile("kafka://([^/?@]+)(?:/([\\w.-]{0,100}))?(?:\\?(.*))?");
  private static final List<String> OPTIONS = List.of("partitions", "replicas", "window", "config");

  static KafkaUrl parse(String url) {
    Matcher parts = FORM.matcher(url);
    if (!parts.matches()) {
      throw new OutboxException(
          "the outbox's URL must have the form kafka://HOST:PORT,HOST:PORT/PREFIX?OPTION=VALUE");
    }
    Map<String, String> options = options(requireNonNullElse(parts.group(3), ""));
    Map<String, String> properties = properties(options.get("config"));
    properties.put("bootstrap.servers", parts.group(1));
    return new KafkaUrl(
        requireNonNullElse(Text.orNull(parts.group(2)), "colophon"),
        number(options, "partitions", 6, Records.MOST_PARTITIONS),
        options.containsKey("replicas") ? (short) number(options, "replicas", 1, 100) : null,
        number(options, "window", 10_000, 10_000_000),
        properties);
  }

  private static Map<String, String> options(String query) {
    Map<String, String> options = new HashMap<>();
    for (String option : query.isEmpty() ? new String[0] : query.split("&", -1)) {
      String[] pair = option.split("=", 2);
      if (!OPTIONS.contains(pair[0])) {
        throw new OutboxException(
            "the outbox's URL takes the options "
                + String.join(", ", OPTIONS)
                + "; Kafka's own properties go in the file that config names");
      }
      options.put(pair[0], pair.length == 2 ? pair[1] : "");
    }
    return options;
  }

  private static int number(Map<String, String> options, String name, int usual, int most) {
    String given = options.getOrDefault(name, Integer.toString(usual));
    if (!given.matches("[1-9]\\d{0,8}") || Integer.parseInt(given) > most) {
      throw new OutboxException("the outbox's " + name + " must be a number from 1 to " + most);
    }
    return Integer.parseInt(given);
  }

  private static Map<String, String> properties(@Nullable String file) {
    Properties loaded = new Properties();
    if (file != null) {
      try (InputStream bytes = Files.newInputStream(Path.of(file))) {
        loaded.load(new StringReader(new TextInput(bytes, Limits.defaults()).text()));
      } catch (IOException | InputException | IllegalArgumentException e) {
        throw new OutboxException("the outbox cannot read its Kafka properties from " + file);
      }
    }
    Map<String, String> properties = new HashMap<>();
    loaded.stringPropertyNames().forEach(name -> properties.put(name, loaded.getProperty(name)));
    return properties;
  }

  Admin admin() {
    return Admin.create(settings(Map.of("default.api.timeout.ms", millis(1)), Map.of()));
  }

  KafkaProducer<String, String> producer() {
    return new KafkaProducer<>(
        settings(
            Map.of(
                "max.block.ms",
                millis(1),
                "delivery.timeout.ms",
                millis(2),
                "linger.ms",
                1,
                "batch.size",
                1 << 17),
            // With more in flight, a new topic can take a producer's second batch first, and then
            // never the first.
            Map.of(
                "acks",
                "all",
                "enable.idempotence",
                true,
                "max.in.flight.requests.per.connection",
                1)),
        new StringSerializer(),
        new StringSerializer());
  }

  /** Returns a member of a group, or with none a consumer that is assigned its partitions. */
  KafkaConsumer<String, String> consumer(@Nullable String group) {
    Map<String, Object> settings =
        settings(
            Map.of(
                "default.api.timeout.ms",
                millis(1),
                "session.timeout.ms",
                millis(4),
                "heartbeat.interval.ms",
                1000,
                "fetch.max.bytes",
                4 << 20,
                // Other requests to a broker wait behind a fetch.
                "fetch.max.wait.ms",
                20),
            Map.of(
                "enable.auto.commit",
                false,
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                // A rebalance then takes all partitions, at a moment when nothing is in flight.
                "group.protocol",
                "classic",
                "partition.assignment.strategy",
                RangeAssignor.class.getName()));
    settings.compute("group.id", (name, given) -> group);
    return new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer());
  }

  /** The user's properties replace the usual ones, but not those that the promises rest on. */
  private Map<String, Object> settings(Map<String, ?> usual, Map<String, ?> fixed) {
    Map<String, Object> settings = new HashMap<>(usual);
    settings.put("request.timeout.ms", millis(1));
    settings.put("enable.metrics.push", false);
    settings.putAll(properties);
    settings.putAll(fixed);
    return settings;
  }

  private static int millis(int timeouts) {
    return timeouts * (int) TIMEOUT.toMillis();
  }

  /** Leaves out the properties, which can hold a password. */
  @Override
  public String toString() {
    return prefix;
  }
}
