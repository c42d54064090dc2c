package dev.colophon.servlet.thymeleaf;

import dev.colophon.page.Attributes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.ITemplateContext;
import org.thymeleaf.engine.AttributeName;
import org.thymeleaf.exceptions.TemplateProcessingException;
import org.thymeleaf.model.AttributeValueQuotes;
import org.thymeleaf.model.IProcessableElementTag;
import org.thymeleaf.processor.element.IElementTagStructureHandler;
import org.thymeleaf.standard.processor.AbstractStandardExpressionAttributeTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;
import org.unbescape.html.HtmlEscape;

/** Replaces an attribute with the {@link Attributes} for its expression's value. */
final class MarkAttribute<T> extends AbstractStandardExpressionAttributeTagProcessor {
  private static final int AFTER_LOOPS_AND_VARIABLES = 1000;

  private final Class<T> type;
  private final Function<T, Attributes> mark;

  MarkAttribute(String prefix, String name, Class<T> type, Function<T, Attributes> mark) {
    super(TemplateMode.HTML, prefix, name, AFTER_LOOPS_AND_VARIABLES, true, false);
    this.type = type;
    this.mark = mark;
  }

  @Override
  protected void doProcess(
      ITemplateContext context,
      IProcessableElementTag tag,
      AttributeName name,
      String expression,
      @Nullable Object value,
      IElementTagStructureHandler handler) {
    if (type.isInstance(value)) {
      mark.apply(type.cast(value))
          .toMap()
          .forEach(
              (attribute, text) ->
                  handler.setAttribute(
                      attribute, HtmlEscape.escapeHtml4Xml(text), AttributeValueQuotes.DOUBLE));
    } else if (value != null) {
      throw new TemplateProcessingException(
          name.getPrefix()
              + ":"
              + name.getAttributeName()
              + " expects a "
              + type.getName()
              + ", and got a "
              + value.getClass().getName());
    }
  }
}
