package dev.colophon.internal.client;

import dev.colophon.client.Query;

/** The part of a list that a query's page is. A query for one entry has the first alone. */
public record Window(long skip, int size) {
  public static Window of(Query query, int largestPage) {
    if (query.kind() != Query.Kind.LIST) {
      return new Window(0, 1);
    }
    int size = Math.min(query.pageSize(), largestPage);
    return new Window((query.page() - 1L) * size, size);
  }

  /** Returns the place of the first entry after it. */
  public long end() {
    return skip + size;
  }
}
