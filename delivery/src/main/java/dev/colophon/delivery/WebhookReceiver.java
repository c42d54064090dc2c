package dev.colophon.delivery;

import static java.util.Objects.requireNonNull;

import dev.colophon.InputException;
import dev.colophon.Limits;
import dev.colophon.client.ContentClient;
import dev.colophon.delivery.Receipt.Status;
import dev.colophon.event.Event;
import dev.colophon.internal.Checks;
import dev.colophon.internal.Durations;
import dev.colophon.internal.Values;
import dev.colophon.webhook.ContentChange;
import dev.colophon.webhook.ContentChange.Trait;
import dev.colophon.webhook.VerificationException;
import dev.colophon.webhook.Webhook;
import dev.colophon.webhook.WebhookPayload;
import dev.colophon.webhook.WebhookRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns the webhook calls of one source into {@code content_event}s, under any web framework.
 * Immutable and thread-safe.
 *
 * <pre>{@code
 * WebhookReceiver receiver = WebhookReceiver.of(Sanity.webhook(secret), tracker);
 * WebhookResponse reply = receiver.receive(
 *     WebhookRequest.builder(method, path).headers(headers).body(bytes).build());
 * }</pre>
 */
public final class WebhookReceiver {
  private final Webhook webhook;
  private final Pipeline pipeline;
  private final String name;

  private final Set<Trait> included;
  private final List<Consumer<ContentChange>> listeners;
  private final int requestBytes;
  private final Duration storeTimeout;
  private final Function<ContentChange, CompletableFuture<Receipt>> intake;

  private WebhookReceiver(Builder builder) {
    webhook = builder.webhook;
    pipeline = builder.tracker.pipeline();
    name = builder.name;

    included = Set.copyOf(builder.included);
    listeners = List.copyOf(builder.listeners);
    requestBytes = builder.requestBytes;
    storeTimeout = builder.storeTimeout;
    intake =
        pipeline.changes(
            new Completer.Job(
                name, builder.client, builder.completeWithin, new ChangeEvents(name)));
  }

  /** Returns a receiver with the defaults. */
  public static WebhookReceiver of(Webhook webhook, Tracker tracker) {
    return builder(webhook, tracker).build();
  }

  /** Starts a receiver. */
  public static Builder builder(Webhook webhook, Tracker tracker) {
    return new Builder(webhook, tracker);
  }

  /** Returns the source's name. */
  public String name() {
    return name;
  }

  /** Returns the size of the largest body. There is no need to read more than one byte past it. */
  public int requestBytes() {
    return requestBytes;
  }

  /** Verifies a call, stores its changes, and returns the answer. It waits for no destination. */
  public WebhookResponse receive(WebhookRequest request) {
    if (request.body().length > requestBytes) {
      return refuse(413, "the body is larger than the limit of " + requestBytes + " bytes");
    }
    WebhookPayload payload;
    try {
      payload = webhook.read(request);
    } catch (VerificationException e) {
      return refuse(401, String.valueOf(e.getMessage()));
    } catch (InputException e) {
      return refuse(400, String.valueOf(e.getMessage()));
    } catch (RuntimeException fault) {
      return refuse(400, "reading the call threw " + Ledger.describe(fault));
    }
    Event reported = payload.event();
    if (reported != null) {
      return track(reported);
    }
    List<ContentChange> changes = payload.changes();
    List<ContentChange> wanted = changes.stream().filter(this::isWanted).toList();
    List<Receipt> receipts = store(wanted);
    Optional<Receipt> failed =
        receipts.stream().filter(receipt -> !receipt.isAccepted()).findFirst();
    if (failed.isPresent()) {
      return refuse(503, String.join("; ", failed.get().problems()));
    }
    long stored = receipts.stream().filter(receipt -> receipt.status() == Status.STORED).count();
    return counts(stored, wanted.size() - stored, changes.size() - wanted.size());
  }

  /** An order is a visitor's, so unlike a change it needs consent and may go to any destination. */
  private WebhookResponse track(Event event) {
    Receipt receipt =
        await(pipeline.offer(event, false), Deadline.after(storeTimeout), unheard -> {});
    return switch (receipt.status()) {
      case STORED -> counts(1, 0, 0);
      case DUPLICATE -> counts(0, 1, 0);
      case SKIPPED -> counts(0, 0, 1);
      case REFUSED -> refuse(400, String.join("; ", receipt.problems()));
      case UNAVAILABLE -> refuse(503, String.join("; ", receipt.problems()));
    };
  }

  private static WebhookResponse counts(long stored, long duplicates, long skipped) {
    return new WebhookResponse(
        200,
        Values.sparse()
            .put("stored", stored)
            .put("duplicates", duplicates)
            .put("skipped", skipped)
            .map());
  }

  private Receipt tooSlow() {
    return Receipt.unavailable("the outbox did not answer in " + Durations.describe(storeTimeout));
  }

  private boolean isWanted(ContentChange change) {
    for (Trait trait : change.traits()) {
      if (!included.contains(trait)) {
        pipeline.ledger().count(Count.Kind.SKIPPED, null, trait.toString(), 1);
        return false;
      }
    }
    return true;
  }

  private List<Receipt> store(List<ContentChange> changes) {
    Deadline deadline = Deadline.after(storeTimeout);
    List<CompletableFuture<Receipt>> pending = changes.stream().map(intake).toList();
    List<Receipt> receipts = new ArrayList<>();
    for (int i = 0; i < changes.size(); i++) {
      ContentChange change = changes.get(i);
      receipts.add(await(pending.get(i), deadline, receipt -> tell(change, receipt)));
    }
    return receipts;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // tell() throws nothing
  private Receipt await(
      CompletableFuture<Receipt> pending, Deadline deadline, Consumer<Receipt> tell) {
    try {
      Receipt receipt = pending.get(deadline.nanosLeft(), TimeUnit.NANOSECONDS);
      tell.accept(receipt);
      return receipt;
    } catch (InterruptedException | ExecutionException | TimeoutException e) {
      if (e instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      // If it is stored after all, the CMS's next call is a duplicate, of which no listener hears.
      pending.thenAcceptAsync(tell);
      return tooSlow();
    }
  }

  private void tell(ContentChange change, Receipt receipt) {
    if (receipt.status() == Status.STORED) {
      listeners.forEach(listener -> tell(listener, change));
    }
  }

  private void tell(Consumer<ContentChange> listener, ContentChange change) {
    try {
      listener.accept(change);
    } catch (RuntimeException fault) {
      pipeline
          .ledger()
          .warn(
              name + ": listener", "The listener of " + name + " threw " + Ledger.describe(fault));
    }
  }

  private WebhookResponse refuse(int status, String why) {
    pipeline
        .ledger()
        .warn(
            name + ": " + status,
            "Answered a webhook call for " + name + " with " + status + ": " + why);
    return new WebhookResponse(status, Map.of("error", why));
  }

  /** Builds a {@link WebhookReceiver}. */
  public static final class Builder {
    private final Webhook webhook;
    private final Tracker tracker;
    private final Set<Trait> included = EnumSet.noneOf(Trait.class);
    private String name;
    private final List<Consumer<ContentChange>> listeners = new ArrayList<>();
    private int requestBytes = Limits.defaults().requestBytes();
    private Duration storeTimeout = Duration.ofSeconds(2);
    private @Nullable ContentClient client;
    private Duration completeWithin = Duration.ofMinutes(5);

    private Builder(Webhook webhook, Tracker tracker) {
      this.webhook = webhook;
      this.tracker = requireNonNull(tracker, "tracker");
      name = webhook.source();
    }

    /**
     * Sets the source's name, to tell two projects on one CMS apart. The client id and the keys
     * against duplicates come from it. The default is the CMS's name.
     */
    public Builder name(String name) {
      this.name = Checks.notBlank(name, "the source's name");
      return this;
    }

    /** Also takes changes with this trait. A change is left out unless all its traits are taken. */
    public Builder include(Trait trait) {
      included.add(trait);
      return this;
    }

    /**
     * Adds a listener, which hears of each change once it is stored, and of no repeat. It runs
     * before the CMS gets its answer, so hand slow work on. If it throws, that is logged, and it is
     * not called again for that change.
     */
    public Builder onChange(Consumer<ContentChange> listener) {
      listeners.add(requireNonNull(listener, "listener"));
      return this;
    }

    /**
     * Has a client {@linkplain ContentClient#complete fill in} what the calls leave out, after they
     * are stored and answered. The listener still hears of each change at once, as it came.
     */
    public Builder completeWith(ContentClient client) {
      this.client = requireNonNull(client, "client");
      return this;
    }

    /**
     * Sets how long a change waits for a CMS that is down, before it goes out as it came. The
     * default is 5 minutes.
     */
    public Builder completeWithin(Duration time) {
      Checks.require(
          !time.isNegative() && time.toDays() < 1, "the time to complete must be less than a day");
      completeWithin = time;
      return this;
    }

    /** Sets the size of the largest body, in bytes. The default is that of {@link Limits}. */
    public Builder requestBytes(int bytes) {
      requestBytes = Limits.builder().requestBytes(bytes).build().requestBytes();
      return this;
    }

    /** Sets how long to wait for the outbox. The default is 2 seconds, as Hygraph waits for 3. */
    public Builder storeTimeout(Duration timeout) {
      Checks.require(timeout.toMillis() > 0, "the time to store must be more than zero");
      storeTimeout = timeout;
      return this;
    }

    /** Returns the receiver. */
    public WebhookReceiver build() {
      return new WebhookReceiver(this);
    }
  }
}
