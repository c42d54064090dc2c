package dev.colophon.kafka;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.destination.Ga4;
import dev.colophon.delivery.outbox.Backlog;
import dev.colophon.delivery.outbox.Message;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.delivery.outbox.OutboxException;
import dev.colophon.delivery.outbox.Selection;
import dev.colophon.delivery.outbox.Settlement;
import dev.colophon.delivery.outbox.Submission;
import dev.colophon.delivery.testing.OutboxContract;
import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.VersionOne;
import dev.colophon.event.Event;
import dev.colophon.kafka.testing.Broker;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KafkaOutboxTest extends OutboxContract {
  @TempDir static Path folder;

  private static Broker broker;

  private final String prefix = UUID.randomUUID().toString();

  @BeforeAll
  static void startBroker() throws Exception {
    broker = new Broker(folder);
  }

  @AfterAll
  static void stopBroker() {
    broker.close();
  }

  /** With one partition, as there is no order between two. */
  @Override
  protected Outbox open() {
    return open("partitions=1");
  }

  private Outbox open(String options) {
    return Outbox.open("kafka://" + broker.address() + "/" + prefix + "?" + options);
  }

  private void reopen(String options) {
    outbox.close();
    outbox = open(options);
  }

  @Override
  protected Set<Clause> exemptions() {
    return EnumSet.of(Clause.ANSWERS_DUPLICATE, Clause.DROPS_WAITING);
  }

  private void deliver(List<Message> messages) {
    outbox.settle(messages.stream().map(Settlement::delivered).toList(), NOW);
  }

  private static String[] numbered(int count) {
    return IntStream.range(0, count).mapToObj(i -> "e" + i).toArray(String[]::new);
  }

  private static Admin admin() {
    return Admin.create(Map.of("bootstrap.servers", broker.address()));
  }

  private static KafkaProducer<String, String> producer() {
    return new KafkaProducer<>(
        Map.of("bootstrap.servers", broker.address()),
        new StringSerializer(),
        new StringSerializer());
  }

  private long committedOffset() throws Exception {
    try (Admin admin = admin()) {
      return admin
          .listConsumerGroupOffsets(prefix + ".queue.q")
          .partitionsToOffsetAndMetadata()
          .get()
          .values()
          .stream()
          .mapToLong(OffsetAndMetadata::offset)
          .sum();
    }
  }

  @Test
  void movesTheOffsetOnlyPastWhatIsDeliveredOrParkedAndSendsNothingElseAgain() throws Exception {
    add("q", "a", "b", "c", "d", "e");
    List<Message> claimed = claim("q");
    assertThat(committedOffset()).isZero();

    outbox.settle(
        List.of(
            Settlement.parked(claimed.get(0), "refused", "why"),
            Settlement.failed(claimed.get(1), "HTTP 500"),
            Settlement.delivered(claimed.get(2)),
            Settlement.delivered(claimed.get(4))),
        NOW);
    reopen("partitions=1");

    assertThat(committedOffset()).isEqualTo(1);
    assertThat(outbox.backlog()).containsEntry("q", Backlog.of(2, 1));
    assertThat(ids(outbox.list(Selection.waiting(), 9))).containsExactly("b", "d");
    List<Message> left = claim("q");
    assertThat(ids(left)).containsExactly("b", "d");
    deliver(left);
    assertThat(committedOffset()).isEqualTo(5);
  }

  @Test
  void sendsNothingAgainAfterARestartThoughManyFailedInBetween() {
    add("q", numbered(12_000));
    Set<String> delivered = new HashSet<>();
    for (int round = 0; round < 12; round++) {
      List<Settlement> settlements = new ArrayList<>();
      for (Message message : outbox.claim("q", 1000, Long.MAX_VALUE)) {
        boolean fails = message.attempts() == 0 && message.eventId().endsWith("0");
        settlements.add(
            fails ? Settlement.failed(message, "HTTP 500") : Settlement.delivered(message));
        assertThat(fails || delivered.add(message.eventId())).isTrue();
      }
      outbox.settle(settlements, NOW);
    }
    reopen("partitions=1");

    List<String> left = ids(claim("q"));
    assertThat(left).hasSize(12_000 - delivered.size()).noneMatch(delivered::contains);
  }

  @Test
  void readsTheLogAgainWhenItEndsBeforeTheGroupsOffset() throws Exception {
    add("q", "a", "b");
    try (Admin admin = admin()) {
      String topic = prefix + ".queue.q";
      admin
          .alterConsumerGroupOffsets(
              topic, Map.of(new TopicPartition(topic, 0), new OffsetAndMetadata(50)))
          .all()
          .get();
    }

    assertThat(ids(claim("q"))).containsExactly("a", "b");
    assertThat(outbox.backlog()).containsEntry("q", Backlog.of(2, 0));
  }

  @Test
  void retriesEachParkedMessageOnceWhileANodeParksThemAgain() {
    add("q", numbered(3000));
    Runnable park =
        () ->
            outbox.settle(
                claim("q").stream().map(each -> Settlement.parked(each, "too_old", "why")).toList(),
                NOW);
    park.run();

    try (Outbox operator = open()) {
      CompletableFuture<Long> retried =
          CompletableFuture.supplyAsync(() -> operator.retry(Selection.parked()));
      await()
          .pollInterval(Duration.ofMillis(1))
          .atMost(Duration.ofSeconds(30))
          .until(
              () -> {
                park.run();
                return retried.isDone();
              });
      assertThat(retried).isCompletedWithValue(3000L);
    }
  }

  @Test
  void knowsADuplicateWithinTheWindowAlsoAfterARestartAndNoneBeyondIt() {
    reopen("partitions=1&window=3");
    add("q", "old", "a", "b", "c");
    deliver(claim("q"));
    reopen("partitions=1&window=3");

    add("q", "a", "old");

    assertThat(ids(claim("q"))).containsExactly("old");
  }

  @Test
  void sharesThePartitionsAmongNodesAndTakesOverFromOneThatLeaves() {
    reopen("partitions=4");
    assertThat(claim("q")).isEmpty();
    List<Message> mine;
    try (Outbox other = open("partitions=4")) {
      assertThat(other.claim("q", 9, 1000)).isEmpty();
      add("q", numbered(100));
      other.add(Stream.of(numbered(100)).map(id -> event(id, "q")).toList(), NOW);
      List<Message> others = other.claim("q", 1000, 1 << 20);
      mine = claim("q");

      assertThat(mine).isNotEmpty();
      assertThat(others).hasSize(100 - mine.size()).isNotEmpty();
      deliver(mine);
    }

    List<String> all = new ArrayList<>(ids(mine));
    await().atMost(Duration.ofSeconds(30)).until(() -> all.addAll(ids(claim("q"))));
    assertThat(all).containsExactlyInAnyOrder(numbered(100));
  }

  @Test
  void readsOnlySoFarAheadAndListsAllPartitionsInPages() {
    reopen("partitions=3");
    add("q", numbered(7000));

    List<String> listed = new ArrayList<>();
    for (List<Message> page = outbox.list(Selection.waiting(), 2000);
        !page.isEmpty();
        page = outbox.list(Selection.waiting().after(page.get(page.size() - 1).id()), 2000)) {
      listed.addAll(ids(page));
    }
    List<Message> first = claim("q");
    deliver(first);

    assertThat(Set.copyOf(listed)).hasSize(7000).hasSameSizeAs(listed);
    assertThat(first).hasSizeBetween(5000, 6000);
    assertThat(claim("q")).hasSize(7000 - first.size());
  }

  @Test
  void deletesDeliveredRecordsButNeverOneThatWaits() throws Exception {
    reopen("partitions=1&window=2");
    add("q", numbered(8));
    deliver(claim("q").subList(0, 5));

    outbox.prune(Instant.EPOCH, Instant.EPOCH);
    assertThat(firstOffset()).isEqualTo(3);
    outbox.prune(Instant.now().plusSeconds(60), Instant.EPOCH);
    assertThat(firstOffset()).isEqualTo(5);

    reopen("partitions=1&window=2");
    assertThat(ids(claim("q"))).containsExactly("e5", "e6", "e7");
  }

  private long firstOffset() throws Exception {
    TopicPartition partition = new TopicPartition(prefix + ".queue.q", 0);
    try (Admin admin = admin()) {
      return admin
          .listOffsets(Map.of(partition, OffsetSpec.earliest()))
          .partitionResult(partition)
          .get()
          .offset();
    }
  }

  @Test
  void deliversToOneDestinationWhileAnotherIsDownAndParksAStrangersRecord() {
    reopen("partitions=2");
    try (Ga4StandIn up = new Ga4StandIn();
        Ga4StandIn down = new Ga4StandIn();
        KafkaProducer<String, String> stranger = producer();
        Tracker tracker =
            Tracker.builder()
                .destination(ga4("up", up))
                .destination(ga4("down", down))
                .firstRetry(Duration.ofMillis(20))
                .longestRetry(Duration.ofMillis(100))
                .outbox(outbox)
                .build()) {
      down.failWith(503, "");
      Stream.of(numbered(60)).forEach(id -> tracker.track(Event.of("login").withId(id)).join());
      await().atMost(Duration.ofSeconds(30)).until(() -> up.events().size() == 60);
      assertThat(down.events()).isEmpty();

      down.recover();
      Calls.await(stranger.send(new ProducerRecord<>(prefix + ".queue.up", "hello")));
      assertThat(tracker.flush(Duration.ofSeconds(30))).isTrue();

      assertThat(down.events()).hasSize(60);
      assertThat(outbox.list(Selection.parked(), 9))
          .extracting(Message::queue, Message::reason, Message::payload)
          .containsExactly(tuple("up", "unreadable", "hello"));
    }
  }

  private static Destination ga4(String name, Ga4StandIn standIn) {
    return Ga4.builder(Ga4StandIn.MEASUREMENT_ID, Ga4StandIn.API_SECRET)
        .name(name)
        .endpoint(standIn.url())
        .build();
  }

  @Test
  void opensVersionOneWhole() throws Exception {
    try (Admin admin = admin();
        KafkaProducer<String, String> producer = producer()) {
      for (JsonNode dump :
          new ObjectMapper().readTree(new File("src/test/resources/outbox-v1/kafka.json"))) {
        String topic = dump.required("topic").asText();
        admin.createTopics(List.of(new NewTopic(topic, 1, (short) 1))).all().get();
        for (JsonNode stored : dump.required("records")) {
          ProducerRecord<String, String> record =
              new ProducerRecord<>(
                  topic, stored.required("key").asText(), stored.required("value").asText());
          stored
              .required("headers")
              .forEachEntry(
                  (name, value) -> record.headers().add(name, value.asText().getBytes(UTF_8)));
          producer.send(record).get();
        }
        if (dump.has("offset")) {
          OffsetAndMetadata commit =
              new OffsetAndMetadata(
                  dump.required("offset").asLong(), dump.required("metadata").asText());
          admin
              .alterConsumerGroupOffsets(topic, Map.of(new TopicPartition(topic, 0), commit))
              .all()
              .get();
        }
      }
    }

    VersionOne.assertOpensWhole(Outbox.open("kafka://" + broker.address() + "/v1?partitions=1"));
  }

  @Test
  void turnsAwayOnlyTheEventThatIsTooLargeForTheBroker() {
    Message huge = Message.builder("q", "login", "huge", "x".repeat(1_048_000)).build();

    assertThat(outbox.add(List.of(Submission.of("huge", List.of(huge)), event("a", "q")), NOW))
        .containsExactly(Outbox.Admission.FULL, Outbox.Admission.STORED);
    assertThatThrownBy(() -> outbox.drop(Selection.waiting()))
        .hasMessageContaining("no waiting ones");
  }

  @Test
  void saysWhyItCannotOpenWithoutThePassword(@TempDir Path own) throws IOException {
    Path file =
        Files.writeString(
            own.resolve("client.properties"),
            "\uFEFFsecurity.protocol=SASL_PLAINTEXT\r\nsasl.mechanism=PLAIN\r\nsasl.jaas.config=Login required hunter2;\r\n",
            UTF_16LE);
    Map<String, String> causes =
        Map.of(
            "partitions=0",
            "partitions must be a number from 1 to 1024",
            "password=hunter2",
            "Kafka's own properties go in the file",
            "config=" + own.resolve("none"),
            "cannot read its Kafka properties",
            "config=" + file,
            "could not be opened",
            "replicas=3",
            "replicat");

    causes.forEach(
        (options, cause) ->
            assertThatThrownBy(
                    () -> Outbox.open("kafka://" + broker.address() + "/refused?" + options))
                .isInstanceOf(OutboxException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("hunter2"));
  }
}
