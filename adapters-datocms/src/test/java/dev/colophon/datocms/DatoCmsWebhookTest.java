package dev.colophon.datocms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.colophon.InputException;
import dev.colophon.datocms.internal.DatoCmsAdapter;
import dev.colophon.testing.WebhookContract;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Action;
import dev.colophon.webhook.ContentChange.Trait;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookOptions;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatoCmsWebhookTest extends WebhookContract {
  @Override
  protected Webhook webhook(WebhookOptions options) {
    return new DatoCmsAdapter().webhook(options);
  }

  @Override
  protected WebhookRequest call(String entryId) {
    return call("publish", entryId, "published", "\"is_environment_primary\": true");
  }

  @Override
  protected Duration usualMaxAge() {
    return Duration.ZERO;
  }

  private static WebhookRequest call(String event, String id, String status, String more) {
    return post("""
            {"entity_type": "item", "event_type": "%s", "environment": "main",
             "entity": {"id": "%s", "type": "item", "attributes": {"title": "Tea"},
                        "relationships": {"item_type": {"data": {"id": "7", "type": "item_type"}}},
                        "meta": {"status": "%s", "current_version": "v1"}},
             "related_entities": [{"id": "7", "type": "item_type", "attributes": {"api_key": "post"}},
                                  {"id": "9", "type": "user", "attributes": {"email": "editor@example.com"}}],
             %s}
            """
            .formatted(event, id, status, more))
        .build();
  }

  @Test
  void namesTheModelAndNeverTheEditor() {
    ContentChange change = change(call("e1"));

    assertThat(change.content().type()).isEqualTo("post");
    assertThat(change.toJson()).contains("Tea").doesNotContain("editor");
  }

  @Test
  void takesBasicCredentialsAsAWhole() {
    WebhookRequest basic =
        call("e1").toBuilder().header("Authorization", "basic aG9vazp0ZWE=").build();

    assertThat(DatoCms.webhook("hook:tea").read(basic).changes()).hasSize(1);
    assertThatThrownBy(() -> DatoCms.webhook("tea").read(basic))
        .isInstanceOf(VerificationException.class);
  }

  @ParameterizedTest
  @ValueSource(strings = {"first-secret", "Bearer", "Basic !!!", "Token first-secret"})
  void refusesOtherFormsOfTheHeader(String header) {
    WebhookRequest call = call("e1").toBuilder().header("Authorization", header).build();

    assertThatThrownBy(() -> webhook().read(call)).hasMessageContaining("Authorization");
  }

  @ParameterizedTest
  @CsvSource({
    "create,draft,true,CREATE,DRAFT", "update,updated,true,UPDATE,DRAFT",
        "update,published,true,UPDATE,",
    "unpublish,draft,true,UNPUBLISH,", "delete,draft,true,DELETE,",
        "publish,published,false,PUBLISH,SANDBOX"
  })
  void marksDraftsAndSandboxes(
      String event, String status, boolean primary, Action action, Trait trait) {
    ContentChange change =
        change(call(event, "e1", status, "\"is_environment_primary\": " + primary));

    assertThat(change.action()).isEqualTo(action);
    assertThat(change.traits()).isEqualTo(trait == null ? Set.of() : Set.of(trait));
  }

  @Test
  void keepsTheKeyThroughRetries() {
    Function<String, String> key = more -> change(call("publish", "e1", "published", more)).key();

    assertThat(key.apply("\"webhook_call_id\": \"1\", \"attempted_auto_retries_count\": 0"))
        .isEqualTo(key.apply("\"webhook_call_id\": \"1\", \"attempted_auto_retries_count\": 1"))
        .isNotEqualTo(key.apply("\"webhook_call_id\": \"2\""));
  }

  @Test
  void givesNoChangeForOtherEntitiesAndRefusesACustomBody() {
    assertThat(changes(post("{\"entity_type\":\"upload\",\"event_type\":\"create\"}").build()))
        .isEmpty();
    assertThatThrownBy(() -> changes(post("{\"message\":\"saved\"}").build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("entity_type");
  }
}
