package dev.colophon.kafka.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.delivery.testing.internal.Ports;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;

/** A real Kafka broker on loopback, in this JVM. Its folder keeps the data between starts. */
public final class Broker implements AutoCloseable {
  private final int port;
  private final KafkaRaftServer server;

  public Broker(Path folder) throws Exception {
    this(folder, Ports.free(), Ports.free());
  }

  private Broker(Path folder, int port, int controllerPort) throws Exception {
    this.port = port;
    if (!Files.exists(folder.resolve("meta.properties"))) {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(1)
          .setClusterId(Uuid.randomUuid().toString())
          .setControllerListenerName("CONTROLLER")
          .setMetadataLogDirectory(folder.toString())
          .addDirectory(folder.toString())
          .run();
    }
    Properties settings = new Properties();
    settings.load(
        new StringReader(
            """
            process.roles=broker,controller
            node.id=1
            controller.quorum.voters=1@127.0.0.1:%2$s
            listeners=PLAINTEXT://127.0.0.1:%1$s,CONTROLLER://127.0.0.1:%2$s
            controller.listener.names=CONTROLLER
            auto.create.topics.enable=false
            offsets.topic.replication.factor=1
            offsets.topic.num.partitions=1
            group.initial.rebalance.delay.ms=0
            log.cleaner.dedupe.buffer.size=2097152
            """
                .formatted(port, controllerPort)));
    settings.put("log.dirs", folder.toString());
    // The broker cannot read its settings in Turkish, which the tests run in.
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.ROOT);
    try {
      server = new KafkaRaftServer(KafkaConfig.fromProps(settings), Time.SYSTEM);
      server.startup();
    } finally {
      Locale.setDefault(usual);
    }
  }

  /** Runs a broker until its process is killed. Arguments: the folder, and two ports. */
  public static void main(String[] args) throws Exception {
    Broker broker =
        new Broker(Path.of(args[0]), Integer.parseInt(args[1]), Integer.parseInt(args[2]));
    System.out.println("listening on " + broker.address());
    broker.server.awaitShutdown();
  }

  public String address() {
    return "127.0.0.1:" + port;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}
