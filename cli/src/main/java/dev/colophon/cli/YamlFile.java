package dev.colophon.cli;

import dev.colophon.InputException;
import dev.colophon.internal.Text;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.representer.Representer;
import org.yaml.snakeyaml.resolver.Resolver;

/** Parses the settings file, in UTF-8 or in UTF-16 with a byte-order mark. */
final class YamlFile {
  private YamlFile() {}

  static Map<String, Object> read(InputStream input) {
    LoaderOptions options = new LoaderOptions();
    options.setAllowDuplicateKeys(false);
    DumperOptions unused = new DumperOptions();
    Object document;
    try {
      document =
          new Yaml(
                  new SafeConstructor(options),
                  new Representer(unused),
                  unused,
                  options,
                  new AllText())
              .load(input);
    } catch (MarkedYAMLException e) {
      // The exception's own message quotes the line, which may hold a secret.
      Mark at = e.getProblemMark();
      String place =
          at == null
              ? ""
              : "line " + (at.getLine() + 1) + ", column " + (at.getColumn() + 1) + ": ";
      throw new InputException(
          place
              + "not valid YAML: "
              + Text.oneLine(
                  String.valueOf(e.getProblem())
                      .replaceFirst(
                          "(undefined alias|for the tag) .*", "$1; put the value in quotes")));
    } catch (YAMLException e) {
      throw new InputException(
          e.getCause() instanceof CharacterCodingException
              ? "the text is not UTF-8; save it as UTF-8"
              : "not valid YAML: " + Text.oneLine(String.valueOf(e.getMessage())));
    }
    if (document != null && !(document instanceof Map)) {
      throw new InputException("expected keys such as page and sources");
    }
    Map<String, Object> settings = new LinkedHashMap<>();
    if (document instanceof Map<?, ?> map) {
      map.forEach((key, value) -> settings.put(String.valueOf(key), value));
    }
    return settings;
  }

  /** YAML 1.1 would make Norway's code NO false, and an id with a leading zero an octal number. */
  private static final class AllText extends Resolver {
    @Override
    protected void addImplicitResolvers() {
      addImplicitResolver(Tag.MERGE, MERGE, "<");
      addImplicitResolver(Tag.NULL, NULL, "~nN\0");
      addImplicitResolver(Tag.NULL, EMPTY, null);
    }
  }
}
