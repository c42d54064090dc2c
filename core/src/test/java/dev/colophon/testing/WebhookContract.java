package dev.colophon.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.InputException;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What every webhook must do. Extend it, and add tests of what is peculiar to the CMS. */
public abstract class WebhookContract {
  protected static final String SECRET = "first-secret";
  protected static final Instant NOW = Instant.parse("2026-01-05T10:00:00Z");

  protected abstract Webhook webhook(WebhookOptions options);

  /** Returns an unsigned call that reports a change to the live entry with this id. */
  protected abstract WebhookRequest call(String entryId);

  /** Returns the age at which a call is refused; zero if the CMS signs neither time nor body. */
  protected abstract Duration usualMaxAge();

  protected static WebhookOptions.Builder options(String secret, Instant now) {
    return WebhookOptions.builder(secret).clock(Clock.fixed(now, ZoneOffset.UTC));
  }

  protected static WebhookRequest.Builder post(String body) {
    return WebhookRequest.builder("POST", "/webhooks/cms").body(body.getBytes(UTF_8));
  }

  protected final Webhook webhook() {
    return webhook(options(SECRET, NOW).build());
  }

  /** Signs a call, and returns its changes. */
  protected final List<ContentChange> changes(WebhookRequest unsigned) {
    return webhook().read(webhook().sign(unsigned)).changes();
  }

  protected final ContentChange change(WebhookRequest unsigned) {
    List<ContentChange> changes = changes(unsigned);
    assertThat(changes).hasSize(1);
    return changes.get(0);
  }

  @Test
  final void readsASignedCall() {
    ContentChange change = change(call("e1"));

    assertThat(change.content().id()).isEqualTo("e1");
    assertThat(change.content().source()).isEqualTo(webhook().source());
    assertThat(change.traits()).isEmpty();
    assertThat(change.toJson() + change.key() + change).doesNotContain(SECRET);
  }

  @Test
  final void refusesAnUnsignedCall() {
    assertThatThrownBy(() -> webhook().read(call("e1"))).isInstanceOf(VerificationException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-secre", "first-secret2", "FIRST-SECRET"})
  final void refusesAnotherSecretAndQuotesNeither(String other) {
    WebhookRequest signed = webhook(options(other, NOW).build()).sign(call("e1"));

    assertThatThrownBy(() -> webhook().read(signed))
        .isInstanceOf(VerificationException.class)
        .hasMessageNotContaining(other)
        .hasMessageNotContaining(SECRET);
  }

  @Test
  final void takesBothSecretsInARotation() {
    Webhook rotating = webhook(options("second-secret", NOW).alsoAccept(SECRET).build());

    assertThat(rotating.read(webhook().sign(call("e1"))).changes()).hasSize(1);
    assertThat(rotating.read(rotating.sign(call("e1"))).changes()).hasSize(1);
  }

  @Test
  final void doesNotStartWithoutASecret() {
    assertThatIllegalArgumentException().isThrownBy(() -> WebhookOptions.builder(" "));
    assertThatIllegalArgumentException().isThrownBy(() -> WebhookOptions.builder(null));
  }

  @Test
  final void givesARepeatTheSameKeyAndAnotherChangeAnother() {
    Webhook later = webhook(options(SECRET, NOW.plusSeconds(20)).build());
    String repeat = later.read(later.sign(call("e1"))).changes().get(0).key();

    assertThat(change(call("e1")).key()).isEqualTo(repeat).isNotEqualTo(change(call("e2")).key());
  }

  @Test
  final void refusesACallAtItsAgeLimitUnlessThatIsOff() {
    WebhookRequest signed = webhook().sign(call("e1"));
    Instant limit = NOW.plus(usualMaxAge());
    Instant muchLater = NOW.plus(Duration.ofDays(400));

    assertThat(webhook(options(SECRET, limit.minusSeconds(1)).build()).read(signed).changes())
        .hasSize(1);
    WebhookOptions anyAge = options(SECRET, muchLater).maxAge(Duration.ZERO).build();
    if (usualMaxAge().isZero()) {
      assertThat(webhook(options(SECRET, muchLater).build()).read(signed).changes()).hasSize(1);
      assertThatThrownBy(() -> webhook(anyAge))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("signs no time");
    } else {
      assertThat(webhook(anyAge).read(signed).changes()).hasSize(1);
      assertThatThrownBy(() -> webhook(options(SECRET, limit).build()).read(signed))
          .isInstanceOf(VerificationException.class)
          .hasMessageContaining("timestamp");
      assertThatThrownBy(() -> webhook().read(signed.toBuilder().body(call("e2").body()).build()))
          .isInstanceOf(VerificationException.class)
          .hasMessageContaining("signature");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{\"cut\":", "<html>"})
  final void refusesABodyThatIsNotJson(String body) {
    assertThatThrownBy(() -> changes(call("e1").toBuilder().body(body.getBytes(UTF_8)).build()))
        .isInstanceOf(InputException.class);
  }
}
