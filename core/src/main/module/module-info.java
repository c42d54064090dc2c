/** The content model, events, consent and page snippets, and the contract of an adapter. */
@SuppressWarnings("module") // The modules that may use the internal packages are built later.
module dev.colophon.core {
  requires transitive java.net.http;
  requires transitive org.jspecify;
  requires com.fasterxml.jackson.databind;
  requires org.commonmark;
  requires org.commonmark.ext.gfm.tables;
  requires org.slf4j;

  exports dev.colophon;
  exports dev.colophon.adapter;
  exports dev.colophon.client;
  exports dev.colophon.consent;
  exports dev.colophon.content;
  exports dev.colophon.event;
  exports dev.colophon.http;
  exports dev.colophon.page;
  exports dev.colophon.webhook;
  exports dev.colophon.internal to
      dev.colophon.bludit,
      dev.colophon.config,
      dev.colophon.contentful,
      dev.colophon.datocms,
      dev.colophon.delivery,
      dev.colophon.hygraph,
      dev.colophon.kafka,
      dev.colophon.modx,
      dev.colophon.plan,
      dev.colophon.prismic,
      dev.colophon.processwire,
      dev.colophon.sanity,
      dev.colophon.servlet,
      dev.colophon.sfcc,
      dev.colophon.testkit,
      dev.colophon.textpattern;
  exports dev.colophon.internal.client to
      dev.colophon.bludit,
      dev.colophon.contentful,
      dev.colophon.datocms,
      dev.colophon.hygraph,
      dev.colophon.prismic,
      dev.colophon.sanity,
      dev.colophon.sfcc,
      dev.colophon.textpattern;
  exports dev.colophon.internal.event to
      dev.colophon.delivery,
      dev.colophon.plan;
  exports dev.colophon.internal.html to
      dev.colophon.servlet;
  exports dev.colophon.internal.orders to
      dev.colophon.modx,
      dev.colophon.sfcc;
  exports dev.colophon.internal.plan to
      dev.colophon.plan;
  exports dev.colophon.internal.reading to
      dev.colophon.bludit,
      dev.colophon.contentful,
      dev.colophon.datocms,
      dev.colophon.hygraph,
      dev.colophon.modx,
      dev.colophon.prismic,
      dev.colophon.processwire,
      dev.colophon.sanity,
      dev.colophon.sfcc,
      dev.colophon.textpattern;
  exports dev.colophon.internal.webhook to
      dev.colophon.bludit,
      dev.colophon.config,
      dev.colophon.contentful,
      dev.colophon.datocms,
      dev.colophon.hygraph,
      dev.colophon.modx,
      dev.colophon.prismic,
      dev.colophon.processwire,
      dev.colophon.sanity,
      dev.colophon.sfcc,
      dev.colophon.testkit,
      dev.colophon.textpattern;
}
