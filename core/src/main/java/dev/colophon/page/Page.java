package dev.colophon.page;

import static java.util.Objects.requireNonNullElse;

import dev.colophon.consent.Consent;
import dev.colophon.content.Content;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.internal.Locales;
import dev.colophon.internal.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page in the making. It belongs to one request: each setter changes it, and takes null for not
 * known.
 */
public final class Page {
  private final Renderer renderer;
  private final PlanWatch planWatch;

  final @Nullable Content content;
  final List<Event> events = new ArrayList<>();
  @Nullable String nonce;
  @Nullable String type;
  @Nullable String path;
  @Nullable String title;
  @Nullable String locale;
  @Nullable User user;
  @Nullable Visitor visitor;
  Consent consent = Consent.unstated();
  boolean preview;

  Page(Renderer renderer, PlanWatch planWatch, @Nullable Content content) {
    this.planWatch = planWatch;
    this.renderer = renderer;
    this.content = content;
  }

  /** Sets this response's Content-Security-Policy nonce, which then stands on every script. */
  public Page nonce(@Nullable String nonce) {
    this.nonce = Text.orNull(nonce);
    return this;
  }

  /** Sets the kind of page, such as {@code search}. Left out, it is the content's type. */
  public Page type(@Nullable String type) {
    this.type = Text.orNull(type);
    return this;
  }

  /** Sets the path to report. Left out, the browser reports its own. */
  public Page path(@Nullable String path) {
    this.path = Text.orNull(path);
    return this;
  }

  /** Sets the title to report. Left out, it is the content's, else the document's. */
  public Page title(@Nullable String title) {
    this.title = Text.orNull(title);
    return this;
  }

  /** Sets the page's locale. Left out, it is the content's. */
  public Page locale(@Nullable String locale) {
    this.locale = locale == null ? null : Text.orNull(Locales.normalize(locale));
    return this;
  }

  /** Says that the page is a preview, which a CMS's response cannot always show. */
  public Page preview(boolean preview) {
    this.preview = preview;
    return this;
  }

  /** Sets what the data layer says of the user. */
  public Page user(@Nullable User user) {
    this.user = user;
    return this;
  }

  /**
   * Takes the visitor's region and Global Privacy Control, to decide on consent. Nothing else of
   * them is used.
   */
  public Page visitor(@Nullable Visitor visitor) {
    this.visitor = visitor;
    return this;
  }

  /** Sets what the server knows that the visitor granted or denied. */
  public Page consent(@Nullable Consent consent) {
    this.consent = requireNonNullElse(consent, Consent.unstated());
    return this;
  }

  /** Adds an event, which is pushed after the page's own data. */
  public Page push(@Nullable Event event) {
    if (event != null) {
      planWatch.check(event);
      events.add(event);
    }
    return this;
  }

  /**
   * Returns the snippets. It never throws: after a fault, which is logged and counted, they load no
   * tags.
   */
  public Snippets render() {
    return renderer.render(this);
  }
}
