package dev.colophon.servlet.thymeleaf;

import dev.colophon.content.Block;
import dev.colophon.event.Event;
import dev.colophon.page.Attributes;
import dev.colophon.page.Snippets;
import dev.colophon.servlet.ColophonFilter;
import dev.colophon.servlet.Tracking;
import java.util.Set;
import org.thymeleaf.dialect.AbstractProcessorDialect;
import org.thymeleaf.processor.IProcessor;
import org.thymeleaf.standard.StandardDialect;
import org.thymeleaf.standard.processor.StandardXmlNsTagProcessor;
import org.thymeleaf.templatemode.TemplateMode;

/**
 * The snippets and marks, for Thymeleaf's HTML mode.
 *
 * <pre>{@code
 * <head><colophon:head/></head>
 * <body><colophon:body/>
 *   <section th:each="block : ${post.blocks()}" colophon:block="${block}">
 *   <button colophon:event="${click}">
 *   <img colophon:view="${seen}">
 * }</pre>
 *
 * <p>The snippets come from the variable {@code colophon}: the request's {@link Tracking}, which
 * {@link ColophonFilter} sets, or {@link Snippets} of your own. A mark whose value is null is left
 * out.
 */
public final class ColophonDialect extends AbstractProcessorDialect {
  /** Makes the dialect, with the prefix {@code colophon}. */
  public ColophonDialect() {
    super("Colophon", "colophon", StandardDialect.PROCESSOR_PRECEDENCE);
  }

  @Override
  public Set<IProcessor> getProcessors(String prefix) {
    return Set.of(
        new SnippetElement(prefix, "head", Tracking::head, Snippets::head),
        new SnippetElement(prefix, "body", Tracking::body, Snippets::body),
        new MarkAttribute<>(prefix, "block", Block.class, Attributes::block),
        new MarkAttribute<>(prefix, "event", Event.class, Attributes::onClick),
        new MarkAttribute<>(prefix, "view", Event.class, Attributes::onView),
        new StandardXmlNsTagProcessor(TemplateMode.HTML, prefix));
  }
}
