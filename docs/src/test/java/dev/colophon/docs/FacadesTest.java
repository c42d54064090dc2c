package dev.colophon.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colophon.adapter.Adapter;
import dev.colophon.event.OrderOptions;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whoever knows the entry class of one CMS knows those of the other nine. */
class FacadesTest {
  /** What only Prismic has: a second layout, and a cookie that names a preview. */
  private static final List<String> PRISMICS_OWN =
      List.of("Layout flatLayout()", "String previewRef(String)");

  static List<Adapter> adapters() {
    return ServiceLoader.load(Adapter.class).stream().map(ServiceLoader.Provider::get).toList();
  }

  @Test
  void thereAreTen() {
    assertThat(adapters()).hasSize(10);
  }

  @ParameterizedTest
  @MethodSource("adapters")
  void aFacadeHasTheUsualMethodsForWhatItsAdapterCanDo(Adapter adapter)
      throws ClassNotFoundException {
    List<String> expected =
        new ArrayList<>(
            List.of(
                "ContentReader reader()",
                "ContentReader reader(ReadOptions)",
                "Webhook webhook(String)",
                "Webhook webhook(WebhookOptions)"));
    if (!adapter.layouts().isEmpty()) {
      expected.add("Layout layout()");
    }
    if (adapter.orders(OrderOptions.defaults()) != null) {
      expected.add("OrderReader orders(OrderOptions)");
    }
    if (overrides(adapter, "client")) {
      expected.add(
          "ContentClient client(" + "String, ".repeat(namesOfAProject(adapter)) + "ClientOptions)");
    }
    if (adapter.name().equals("prismic")) {
      expected.addAll(PRISMICS_OWN);
    }

    Class<?> facade = facade(adapter);

    assertThat(facade.getConstructors()).isEmpty();
    assertThat(
            Stream.of(facade.getDeclaredMethods())
                .filter(method -> Modifier.isPublic(method.getModifiers())))
        .allMatch(method -> Modifier.isStatic(method.getModifiers()))
        .map(FacadesTest::signature)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @MethodSource("adapters")
  void theAdapterIsNoSecondWayIn(Adapter adapter) {
    assertThat(adapter.getClass().getPackageName())
        .isEqualTo("dev.colophon." + adapter.name() + ".internal");
  }

  /** A project is named by the adapter's own keys, or by a URL. In DatoCMS the token names it. */
  private static int namesOfAProject(Adapter adapter) {
    return adapter.name().equals("datocms") ? 0 : Math.max(1, adapter.clientKeys().size());
  }

  private static boolean overrides(Adapter adapter, String name) {
    return Stream.of(adapter.getClass().getDeclaredMethods())
        .anyMatch(method -> method.getName().equals(name));
  }

  private static Class<?> facade(Adapter adapter) throws ClassNotFoundException {
    return Class.forName(
        adapter.getClass().getName().replace(".internal.", ".").replaceFirst("Adapter$", ""));
  }

  private static String signature(Method method) {
    return Stream.of(method.getParameterTypes())
        .map(Class::getSimpleName)
        .collect(
            Collectors.joining(
                ", ", method.getReturnType().getSimpleName() + " " + method.getName() + "(", ")"));
  }
}
