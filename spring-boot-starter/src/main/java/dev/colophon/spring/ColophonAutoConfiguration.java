package dev.colophon.spring;

import dev.colophon.config.DeliverySettings;
import dev.colophon.config.Settings;
import dev.colophon.delivery.Interceptor;
import dev.colophon.delivery.Tracker;
import dev.colophon.delivery.destination.Destination;
import dev.colophon.delivery.outbox.Outbox;
import dev.colophon.page.Colophon;
import javax.sql.DataSource;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.env.Environment;

/**
 * Makes Colophon's beans. {@link Settings}, {@link Colophon} and {@link Tracker} give way to your
 * own. The tracker takes its consent defaults and plan from the {@link Colophon}, and your {@link
 * Destination}, {@link Outbox} and {@link Interceptor} beans.
 */
@AutoConfiguration
@Import({WebConfiguration.class, MonitoringConfiguration.class})
public final class ColophonAutoConfiguration {
  private static final Logger LOG = LoggerFactory.getLogger(ColophonAutoConfiguration.class);
  private static final String OWN_DATABASE = "datasource";

  ColophonAutoConfiguration() {}

  @Bean
  @ConditionalOnMissingBean
  Settings colophonSettings(Environment environment) {
    return Settings.ofProperties(PropertyTree.of(environment));
  }

  @Bean
  @ConditionalOnMissingBean
  Colophon colophon(Settings settings) {
    return settings.colophon();
  }

  @Bean
  @ConditionalOnMissingBean
  Tracker colophonTracker(
      Settings settings,
      Colophon colophon,
      ObjectProvider<Destination> destinations,
      ObjectProvider<Outbox> outbox,
      ObjectProvider<DataSource> database,
      ObjectProvider<Interceptor> interceptors) {
    DeliverySettings delivery = settings.delivery();
    Tracker.Builder tracker =
        delivery.tracker().consentDefaults(colophon.consentDefaults()).plan(colophon.plan());
    destinations.orderedStream().forEach(tracker::destination);
    interceptors.orderedStream().forEach(tracker::interceptor);
    return tracker.outbox(outbox.getIfAvailable(() -> openOutbox(delivery, database))).build();
  }

  @Bean
  @ConditionalOnClass(name = "org.springframework.jdbc.datasource.DataSourceUtils")
  @ConditionalOnProperty(name = "colophon.outbox.url", havingValue = OWN_DATABASE)
  TransactionalTracker colophonTransactionalTracker(Tracker tracker, DataSource database) {
    return new TransactionalTracker(tracker, database);
  }

  private static Outbox openOutbox(DeliverySettings delivery, ObjectProvider<DataSource> database) {
    String url = delivery.outboxUrl();
    if (OWN_DATABASE.equalsIgnoreCase(url)) {
      return Outbox.jdbc(database.getObject());
    }
    if (url == null && delivery.hasDestinations()) {
      LOG.info(
          "The outbox is in memory, so a crash loses what it holds; colophon.outbox.url makes it durable");
    }
    return delivery.openOutbox();
  }
}
