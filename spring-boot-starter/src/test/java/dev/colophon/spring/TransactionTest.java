package dev.colophon.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.testing.internal.Ga4StandIn;
import dev.colophon.delivery.testing.internal.Postgres;
import dev.colophon.event.Event;
import dev.colophon.event.Events;
import dev.colophon.event.Order;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The outbox in the application's own PostgreSQL. */
class TransactionTest {
  @EnableAutoConfiguration
  static class Shop {}

  private static ConfigurableApplicationContext start(String... properties) {
    return new SpringApplicationBuilder(Shop.class)
        .web(WebApplicationType.NONE)
        .properties(
            "spring.main.banner-mode=off",
            "logging.level.org.springframework.boot.SpringApplication=off",
            "gg.jte.usePrecompiledTemplates=true",
            "colophon.outbox.url=datasource")
        .properties(properties)
        .run();
  }

  private static Event purchase(String number) {
    return Events.purchase(Order.builder(number, "EUR").value(BigDecimal.TEN).build());
  }

  @Test
  void sendsThePurchaseOfAnOrderThatIsCommittedAndNoneOfOneThatIsRolledBack() {
    try (Ga4StandIn google = new Ga4StandIn();
        ConfigurableApplicationContext shop =
            start(
                "spring.datasource.url=" + Postgres.newDatabase(),
                "spring.datasource.hikari.auto-commit=false",
                "colophon.destinations.ga4.measurement-id=" + Ga4StandIn.MEASUREMENT_ID,
                "colophon.destinations.ga4.api-secret=" + Ga4StandIn.API_SECRET,
                "colophon.destinations.ga4.endpoint=" + google.url())) {
      TransactionalTracker tracker = shop.getBean(TransactionalTracker.class);
      JdbcTemplate database = shop.getBean(JdbcTemplate.class);
      TransactionTemplate transactions = shop.getBean(TransactionTemplate.class);
      transactions.executeWithoutResult(
          transaction -> {
            database.execute("CREATE TABLE orders (number text)");
            TransactionSynchronizationManager.registerSynchronization(
                new TransactionSynchronization() {
                  @Override
                  public void afterCommit() {
                    tracker.track(purchase("late"));
                  }
                });
          });

      for (String number : List.of("undone", "kept")) {
        transactions.executeWithoutResult(
            transaction -> {
              database.update("INSERT INTO orders VALUES (?)", number);
              assertThat(tracker.track(purchase(number)).isAccepted()).isTrue();
              if (number.equals("undone")) {
                transaction.setRollbackOnly();
              }
            });
      }
      assertThat(tracker.track(purchase("alone")).isAccepted()).isTrue();

      await().until(() -> shop.getBean(Tracker.class).flush(Duration.ofSeconds(1)));
      assertThat(database.queryForList("SELECT * FROM orders", String.class))
          .containsExactly("kept");
      assertThat(google.events())
          .extracting(event -> event.findPath("transaction_id").asText())
          .containsExactlyInAnyOrder("late", "kept", "alone");
    }
  }

  @Test
  void refusesToStartOnAnotherDatabase() {
    assertThatThrownBy(() -> start("spring.datasource.url=jdbc:h2:mem:shop"))
        .hasMessageContaining("the outbox does not run on H2");
  }
}
