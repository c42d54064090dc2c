package dev.colophon.page;

import dev.colophon.consent.Consent;
import dev.colophon.consent.ConsentDefaults;
import dev.colophon.consent.ConsentKey;
import dev.colophon.content.Content;
import dev.colophon.event.Event;
import dev.colophon.event.Visitor;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.TextBuffer;
import dev.colophon.internal.Values;
import dev.colophon.internal.event.FlatParams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what one page's JSON block holds. The runtime's {@code externs.js} describes the same
 * shape.
 */
final class PageData {
  // Leaves room, within GA4's limit, for what the runtime adds to every event.
  private static final int MOST_CONTENT_PARAMS = FlatParams.GA4_LIMIT - 5;

  private final Site site;
  private final LayoutTable table;
  private final EventSpelling spelling;
  private final boolean needsDates;
  private final boolean allowedAnywhere;

  PageData(Site site) {
    this.site = site;
    table = new LayoutTable(site.layout());
    spelling = new EventSpelling(site.layout(), site.eventTypes());
    needsDates = new BrowserLayout(site.layout()).usesAge();
    allowedAnywhere =
        allowsEveryTag(site.consentDefaults().decide(Consent.unstated(), null, false));
  }

  /** Appends the block's JSON, which is safe in a script element. */
  void write(Page page, Facts facts, TextBuffer json) {
    json.append("{\"pushes\":");
    table.write(facts, json);
    besidesPushes(page, facts)
        .forEach(
            (key, value) ->
                JsonOutput.SCRIPT.write(value, json.append(",\"").append(key).append("\":")));
    json.append('}');
  }

  private Map<String, Object> besidesPushes(Page page, Facts facts) {
    Values.Sparse data = Values.sparse();
    Content content = facts.content();
    if (content != null && site.needsFlatParams()) {
      Map<String, Object> params =
          Values.sparse().put("page_preview", facts.preview() ? true : null).map();
      FlatParams.addContent(content, params, MOST_CONTENT_PARAMS);
      data.put("content", params);
    }
    if (content != null && needsDates) {
      data.put(
          "dates",
          Values.sparse()
              .put("published", content.publishDate())
              .put("updated", content.updateDate())
              .map());
    }
    if (!page.events.isEmpty()) {
      data.put("events", events(page.events, table.pushes(facts)));
    }
    if (isPersonal(page)) {
      Visitor visitor = page.visitor;
      data.put(
          "consent",
          ConsentDefaults.none()
              .decide(page.consent, null, visitor != null && visitor.gpc())
              .toMap());
      if (visitor != null && visitor.region() != null && site.consent() != null) {
        data.put(
            "assumed",
            site.consentDefaults()
                .decide(Consent.unstated(), visitor.region(), false)
                .orElse(Consent.granted())
                .toMap());
      }
    }
    return data.map();
  }

  /** Tells whether every tag may run for the page's visitor, as far as the server knows. */
  boolean needsNoConsent(Page page) {
    Visitor visitor = page.visitor;
    return isPersonal(page)
        ? allowsEveryTag(
            site.consentDefaults()
                .decide(
                    page.consent,
                    visitor == null ? null : visitor.region(),
                    visitor != null && visitor.gpc()))
        : allowedAnywhere;
  }

  private static boolean allowsEveryTag(Consent consent) {
    return consent.allows(ConsentKey.ANALYTICS_STORAGE)
        && consent.allows(ConsentKey.AD_STORAGE)
        && consent.allows(ConsentKey.AD_USER_DATA);
  }

  private boolean isPersonal(Page page) {
    return !site.cacheable() && (page.visitor != null || !page.consent.equals(Consent.unstated()));
  }

  private List<Map<String, Object>> events(
      List<Event> events, List<Map<String, @Nullable Object>> pagePushes) {
    Map<String, @Nullable Object> pageValues = new HashMap<>();
    pagePushes.forEach(pageValues::putAll);
    List<Map<String, Object>> entries = new ArrayList<>();
    Map<String, @Nullable Object> previous = Map.of();
    for (Event event : events) {
      // One random id in a shared page would make Meta merge the events of all its visitors.
      String id =
          site.cacheable() && !event.hasOwnId() && event.visitor() == null ? null : event.id();
      List<Map<String, @Nullable Object>> pushes = spelling.pushes(event, id, previous, pageValues);
      previous = pushes.get(pushes.size() - 1);
      entries.add(
          Values.sparse()
              .put("name", event.name())
              .put("id", id)
              .put("params", site.needsFlatParams() ? flatParams(event) : null)
              .put("pushes", pushes)
              .map());
    }
    return entries;
  }

  private static Map<String, Object> flatParams(Event event) {
    Map<String, Object> params = FlatParams.of(event);
    params.keySet().removeIf(EventSpelling::isReserved);
    Content own = event.content();
    if (own != null) {
      Values.sparse()
          .put("content_type", own.type())
          .put("content_id", own.id())
          .map()
          .forEach(params::putIfAbsent);
    }
    return params;
  }
}
