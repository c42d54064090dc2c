package dev.colophon.servlet.thymeleaf;

import dev.colophon.page.Snippets;
import dev.colophon.servlet.Tracking;
import java.util.function.Function;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * Replaces an element with a snippet. With none to be had, as in a template that renders an e-mail,
 * it prints nothing.
 */
final class SnippetElement extends AbstractElementTagProcessor {
  private static final int AFTER_CONDITIONS = 1000;

  private final Function<Tracking, String> ofTracking;
  private final Function<Snippets, String> ofSnippets;

  SnippetElement(
      String prefix,
      String name,
      Function<Tracking, String> ofTracking,
      Function<Snippets, String> ofSnippets) {
    super(TemplateMode.HTML, prefix, name, true, null, false, AFTER_CONDITIONS);
    this.ofTracking = ofTracking;
    this.ofSnippets = ofSnippets;
  }

  @Override
  protected void doProcess(
      ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
    Object source = context.getVariable(Tracking.ATTRIBUTE);
    String markup =
        source instanceof Tracking tracking
            ? ofTracking.apply(tracking)
            : source instanceof Snippets snippets ? ofSnippets.apply(snippets) : "";
    // Not processable, or Thymeleaf would run a [[${...}]] in a title.
    handler.replaceWith(markup, false);
  }
}
