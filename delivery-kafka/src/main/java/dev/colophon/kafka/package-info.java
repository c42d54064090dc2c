/** The outbox on Kafka. {@code Outbox.open("kafka://host:9092")} finds it on the class path. */
@NullMarked
package dev.colophon.kafka;

import org.jspecify.annotations.NullMarked;
