package dev.colophon.page;

import dev.colophon.internal.Names;
import java.util.Map;
import java.util.stream.Collectors;

/** Says what a layout's key holds, to someone who reads the tracking plan. */
final class Meanings {
  private static final Map<String, String> BY_VALUE =
      """
      page.type: The kind of page
      page.path: The page's path
      page.search: The page's query
      page.title: The page's title
      page.locale: The page's locale
      page.environment: The site's environment, such as staging
      page.preview: True on a preview
      user.id: The site's own id of the user
      user.type: The kind of user
      user.loginState: Whether the user is logged in
      user.segment: The user's segment
      content.source: The CMS that the entry comes from
      content.status: The entry's status: published, draft, changed or archived
      content.category: The first of the entry's categories
      content.author.id: The author's id
      content.author.name: The author's name
      content.createDate: When the entry was made, in UTC
      content.publishDate: When the entry was first published, in UTC
      content.updateDate: When the entry was last changed, in UTC
      content.readingTime: The minutes that it takes to read the entry
      content.hasFeaturedImage: True if the entry has a featured image
      content.hasImages: True if the entry has images
      content.hasVideo: True if the entry has a video
      content.hasCode: True if the entry has code
      content.origin: Where in the CMS the entry is
      content.custom: The entry's custom fields
      content.alternates: The entry in its other locales
      content.blocks.position: The places of the entry's blocks
      content.blocks.type: The types of the entry's blocks
      content.blocks.variation: The variations of the entry's blocks
      content.alternates.id: The ids of the entry's translations
      content.alternates.locale: The locales of the entry's translations
      content.alternates.slug: The slugs of the entry's translations
      content.ageInDays: The days since the entry was published
      content.daysSinceUpdate: The days since the entry was changed
      content.wasUpdated: Whether the entry was changed after it was published
      """
          .lines()
          .map(line -> line.split(": ", 2))
          .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));

  private Meanings() {}

  static String of(Key key) {
    String name = key.value().name();
    String meaning =
        BY_VALUE.getOrDefault(
            name, "The entry's " + inWords(name.substring(name.indexOf('.') + 1)));
    return meaning + key.formats().stream().map(Meanings::of).collect(Collectors.joining()) + ".";
  }

  /** A field of the site's or the CMS's own keeps its spelling. */
  private static String inWords(String path) {
    return path.startsWith("custom.") || path.startsWith("origin.")
        ? path.replaceFirst("\\.", " field ")
        : Names.snakeCase(path).replaceAll("[._]", " ");
  }

  private static String of(Format format) {
    return switch (format) {
      case LIST -> ", as a list";
      case JOINED -> ", joined with commas";
      case TRAIL -> ", joined with arrows";
      case UNIQUE -> ", each once";
      case COUNT -> ", counted";
      case DATE -> ", as a day";
      case LOWER -> ", in lower case";
      case FLAG -> ", as true or false";
    };
  }
}
