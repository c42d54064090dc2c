package dev.colophon.servlet.thymeleaf;

import dev.colophon.page.Attributes;
import java.util.function.Function;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IAttribute;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.AbstractElementTagProcessor;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.expression.StandardExpressions;
import org.thymeleaf.templatemode.TemplateMode;
import org.unbescape.html.HtmlEscape;

/** Replaces an attribute with the {@link Attributes} for its expression's value. */
final class MarkAttribute<T> extends AbstractElementTagProcessor {
  private static final int AFTER_LOOPS_AND_VARIABLES = 1000;

  private final Class<T> type;
  private final Function<T, Attributes> mark;

  MarkAttribute(String prefix, String name, Class<T> type, Function<T, Attributes> mark) {
    super(TemplateMode.HTML, prefix, null, false, name, true, AFTER_LOOPS_AND_VARIABLES);
    this.type = type;
    this.mark = mark;
  }

  @Override
  protected void doProcess(
      ITemplateContext context, IProcessableElementTag tag, IElementTagStructureHandler handler) {
    IAttribute attribute = tag.getAttribute(getMatchingAttributeName().getMatchingAttributeName());
    String name = attribute.getAttributeCompleteName();
    // To Thymeleaf, data-colophon-block is a spelling of colophon:block. It is a finished mark,
    // whose text must never run.
    if (!name.contains(":")) {
      return;
    }
    Object value =
        StandardExpressions.getExpressionParser(context.getConfiguration())
            .parseExpression(context, HtmlEscape.unescapeHtml(attribute.getValue()))
            .execute(context);
    handler.removeAttribute(name);
    if (type.isInstance(value)) {
      mark.apply(type.cast(value))
          .toMap()
          .forEach(
              (key, text) ->
                  handler.setAttribute(
                      key, HtmlEscape.escapeHtml4Xml(text), AttributeValueQuotes.DOUBLE));
    } else if (value != null) {
      throw new TemplateProcessingException(
          name + " expects a " + type.getName() + ", and got a " + value.getClass().getName());
    }
  }
}
