package dev.colophon.spring;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName;
import org.springframework.boot.context.properties.source.ConfigurationPropertyName.Form;
import org.springframework.boot.context.properties.source.ConfigurationPropertySource;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.context.properties.source.IterableConfigurationPropertySource;
import org.springframework.core.env.Environment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

/**
 * Gathers the properties under {@code colophon} into nested maps. Binding them to a map would merge
 * lists item by item, so that a profile's one container would replace only the first of two.
 */
final class PropertyTree {
  private static final ConfigurationPropertyName PREFIX = ConfigurationPropertyName.of("colophon");

  /**
   * Other variables share the prefix: secrets, and those that Kubernetes sets for a service of that
   * name.
   */
  private static final Set<String> SECTIONS_FROM_VARIABLES =
      Set.of(
          "page",
          "layouts",
          "plan",
          "consent",
          "sources",
          "destinations",
          "outbox",
          "delivery",
          "limits",
          "web");

  private final Map<String, PropertyTree> children = new LinkedHashMap<>();
  private String spelling = "";
  private String value = "";

  private PropertyTree() {}

  static Map<String, Object> of(Environment environment) {
    PropertyTree root = new PropertyTree();
    Binder binder = Binder.get(environment);
    Map<ConfigurationPropertyName, ConfigurationPropertySource> owners = new HashMap<>();
    for (ConfigurationPropertySource source : ConfigurationPropertySources.get(environment)) {
      if (source instanceof IterableConfigurationPropertySource names) {
        boolean isVariable =
            source.getUnderlyingSource() instanceof SystemEnvironmentPropertySource;
        for (ConfigurationPropertyName name : names.filter(PREFIX::isAncestorOf)) {
          if (isVariable && !SECTIONS_FROM_VARIABLES.contains(name.getElement(1, Form.UNIFORM))) {
            continue;
          }
          if (owners.computeIfAbsent(wholeList(name), unused -> source).equals(source)) {
            root.nodeAt(name, isVariable).value =
                binder.bind(name, Bindable.of(String.class)).orElse("");
          } else if (wholeList(name).equals(name)) {
            // Overridden, but it may know the spelling of a name that a variable cannot give.
            root.nodeAt(name, isVariable);
          }
        }
      }
    }
    return root.toMap();
  }

  /** Returns the name of the list that a property is part of, or else its own. */
  private static ConfigurationPropertyName wholeList(ConfigurationPropertyName name) {
    return IntStream.range(1, name.getNumberOfElements())
        .filter(name::isNumericIndex)
        .mapToObj(name::chop)
        .findFirst()
        .orElse(name);
  }

  private PropertyTree nodeAt(ConfigurationPropertyName name, boolean isVariable) {
    PropertyTree node = this;
    for (int i = 1; i < name.getNumberOfElements(); i++) {
      node =
          node.children.computeIfAbsent(
              name.getElement(i, Form.UNIFORM), unused -> new PropertyTree());
      if (node.spelling.isEmpty() || !isVariable) {
        node.spelling = name.getElement(i, Form.ORIGINAL);
      }
    }
    return node;
  }

  private Map<String, Object> toMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    children
        .values()
        .forEach(
            child ->
                map.put(
                    child.spelling,
                    child.children.isEmpty() || !child.value.isEmpty()
                        ? child.value
                        : child.toMap()));
    return map;
  }
}
