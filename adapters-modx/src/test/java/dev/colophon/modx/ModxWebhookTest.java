package dev.colophon.modx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.InputException;
import dev.colophon.event.Customer;
import dev.colophon.event.Event;
import dev.colophon.testing.WebhookContract;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The five systems share their webhook, so its rules are tested here. */
class ModxWebhookTest extends WebhookContract {
  private static final String ORDER =
      """
      {"type": "order.placed", "data": {"num": "7", "cart_cost": 5, "currency": "EUR", "address": {"email": "buyer@example.com"}},
       "visitor": {"clientId": "1.2"}, "consent": {"ad_storage": "denied"}}""";

  @Override
  protected Webhook webhook(WebhookOptions options) {
    return Modx.webhook(options);
  }

  @Override
  protected WebhookRequest call(String id) {
    return call(
        "content.publish", "{\"id\": \"" + id + "\", \"pagetitle\": \"Rye\", \"published\": 1}");
  }

  @Override
  protected Duration usualMaxAge() {
    return Duration.ofMinutes(5);
  }

  private static WebhookRequest call(String type, String data) {
    return post("{\"type\": \"" + type + "\", \"data\": " + data + "}").build();
  }

  @Test
  void verifiesWhatOpensslSignsAmongOtherSignatures() {
    // printf 'msg_1.1767607200.{"type":"content.test"}' | openssl dgst -sha256 -hmac 'a key of
    // twenty-four bytes' -binary | base64
    WebhookRequest call =
        post("{\"type\":\"content.test\"}")
            .header("Webhook-Id", "msg_1")
            .header("Webhook-Timestamp", "1767607200")
            .header(
                "Webhook-Signature",
                "v1,b2xk v1a,b3RoZXI= v2,bGF0ZXI= v1,u9zukx/jaBytRfQOlja3U9HVYSfV7ING0m4PS8yTiwI=")
            .build();

    for (String secret :
        List.of(
            "whsec_YSBrZXkgb2YgdHdlbnR5LWZvdXIgYnl0ZXM=", "YSBrZXkgb2YgdHdlbnR5LWZvdXIgYnl0ZXM=")) {
      Webhook webhook = webhook(options(secret, NOW).build());
      assertThat(webhook.read(call).changes())
          .extracting(ContentChange::action)
          .containsExactly(ContentChange.Action.TEST);
      assertThatThrownBy(() -> webhook.read(call.toBuilder().header("webhook-id", "msg_2").build()))
          .isInstanceOf(VerificationException.class);
    }
  }

  @Test
  void verifiesWhatOpensslSignsWithEd25519() {
    // openssl pkeyutl -sign -rawin, over the same text as above.
    String key = "QuiBsXsw2Xut0fSO5X1vwwjOBsn7eed/0pUxM018hHQ=";
    String signature =
        "gfAE6cA/+dk+fw0ga11Kp4oQ6gON0ExZ/O+uHQWqZSEWGe5Zt774g0dGe+zrQNBrvQp9iZeFblLhC2TnlPvRDA==";
    WebhookRequest call =
        post("{\"type\":\"content.test\"}")
            .header("webhook-id", "msg_1")
            .header("webhook-timestamp", "1767607200")
            .header("webhook-signature", "v1,b2xk v1a,b3RoZXI= v1a," + signature)
            .build();
    Webhook webhook = webhook(options("whpk_" + key, NOW).build());

    assertThat(webhook.read(call).changes()).hasSize(1);
    for (WebhookRequest refused :
        List.of(
            call.toBuilder().header("webhook-id", "msg_2").build(),
            call.toBuilder().header("webhook-signature", "v2," + signature).build(),
            call.toBuilder()
                .header("webhook-signature", "v1a,b2xk ".repeat(4) + "v1a," + signature)
                .build(),
            webhook(options("whsec_" + key, NOW).build()).sign(call))) {
      assertThatThrownBy(() -> webhook.read(refused))
          .isInstanceOf(VerificationException.class)
          .hasMessageContaining("no v1a signature");
    }
    assertThatThrownBy(() -> webhook.sign(call)).hasMessageContaining("cannot sign");
  }

  @Test
  void refusesACallFromTheFutureAndAKeyOfAnotherKind() {
    WebhookRequest early = webhook(options(SECRET, NOW.plusSeconds(301)).build()).sign(call("e1"));

    assertThatThrownBy(() -> webhook().read(early))
        .isInstanceOf(VerificationException.class)
        .hasMessageContaining("future");
    for (String secret : List.of("whsec_", "whsec_not base64!", "whpk_AAAA", "whsk_AAAA")) {
      assertThatIllegalArgumentException().isThrownBy(() -> Modx.webhook(secret));
    }
  }

  @Test
  void marksOnlyEditsOfDrafts() {
    String draft = "{\"id\": 1, \"pagetitle\": \"Rye\", \"published\": 0}";

    assertThat(change(call("content.update", draft)).traits())
        .containsExactly(ContentChange.Trait.DRAFT);
    assertThat(change(call("content.unpublish", draft)).traits()).isEmpty();
  }

  @Test
  void takesBareIdsEachWithItsOwnKey() {
    List<ContentChange> changes = changes(call("content.delete", "[{\"id\": 1}, {\"id\": 2}]"));

    assertThat(changes).extracting(change -> change.content().id()).containsExactly("1", "2");
    assertThat(changes).extracting(ContentChange::key).doesNotHaveDuplicates();
  }

  @Test
  void ignoresOtherSubjectsButRefusesAMisspeltAction() {
    assertThat(changes(call("user.created", "{}"))).isEmpty();
    assertThatThrownBy(() -> changes(call("content.published", "{}")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did you mean \"publish\"");
    assertThatThrownBy(() -> changes(call("content.publish", "null")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("data");
  }

  @Test
  void joinsAnOrdersBuyerVisitorAndConsent() {
    Event event = webhook().read(webhook().sign(post(ORDER).build())).event();

    assertThat(event.id()).isEqualTo("order-7");
    assertThat(event.visitor().clientId()).isEqualTo("1.2");
    assertThat(event.visitor().customer().email()).isEqualTo("buyer@example.com");
    assertThat(event.consent().toMap()).hasToString("{ad_storage=denied}");
  }

  @Test
  void theCallsCustomerAddsToTheOrdersBuyer() {
    String order = ORDER.replace("\"clientId\": \"1.2\"", "\"customer\": {\"city\": \"Graz\"}");

    assertThat(webhook().read(webhook().sign(post(order).build())).event().visitor().customer())
        .isEqualTo(Customer.builder().email("buyer@example.com").city("Graz").build());
  }
}
