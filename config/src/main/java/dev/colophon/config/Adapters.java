package dev.colophon.config;

import dev.colophon.adapter.Adapter;
import dev.colophon.internal.Names;
import dev.colophon.page.Layout;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The adapters on the class path. */
final class Adapters {
  private final Map<String, Adapter> byName = new TreeMap<>();

  Adapters() {
    ServiceLoader.load(Adapter.class).forEach(adapter -> byName.put(adapter.name(), adapter));
  }

  /** Finds an adapter, or throws {@link IllegalArgumentException} with the nearest name. */
  Adapter named(String name) {
    Adapter adapter = byName.get(name);
    if (adapter == null) {
      throw new IllegalArgumentException(Names.unknown("CMS", name, byName.keySet()));
    }
    return adapter;
  }

  Stream<Layout> layouts() {
    return byName.values().stream().flatMap(adapter -> adapter.layouts().stream());
  }
}
