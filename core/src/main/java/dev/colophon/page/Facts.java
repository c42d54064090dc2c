package dev.colophon.page;

import dev.colophon.content.Content;
import dev.colophon.content.Status;
import org.jspecify.annotations.Nullable;

/** What is known of a page: all that a layout can draw on. */
record Facts(
    @Nullable Content content,
    @Nullable String type,
    @Nullable String path,
    @Nullable String title,
    @Nullable String locale,
    @Nullable String environment,
    boolean preview,
    @Nullable User user) {

  static Facts bare(Site site) {
    return new Facts(null, null, null, null, null, site.environment(), false, null);
  }

  static Facts of(Page page, Site site) {
    Content content = page.content;
    boolean live =
        content == null || content.status() == null || content.status() == Status.PUBLISHED;
    return new Facts(
        content,
        page.type != null || content == null ? page.type : content.type(),
        page.path,
        page.title != null || content == null ? page.title : content.title(),
        page.locale != null || content == null ? page.locale : content.locale(),
        site.environment(),
        page.preview || !live,
        site.cacheable() ? null : page.user);
  }
}
