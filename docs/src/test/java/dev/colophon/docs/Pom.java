package dev.colophon.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** One module of this build, as its pom describes it. */
record Pom(Path folder, Element xml) {
  static Pom in(Path folder) {
    return read(folder, "pom.xml");
  }

  /** Returns the modules whose parent is {@code published}. */
  static List<Pom> published() {
    Path root = Path.of("..");
    return in(root).texts("modules > module").stream()
        .map(module -> in(root.resolve(module)))
        .filter(pom -> pom.texts("parent > artifactId").contains("colophon-published"))
        .toList();
  }

  /** Returns the pom that users get. */
  Pom flattened() {
    return read(folder, "target/.flattened-pom.xml");
  }

  String artifactId() {
    return texts("project > artifactId").get(0);
  }

  Path jar() {
    return folder.resolve(
        "target/" + artifactId() + "-" + System.getProperty("colophon.version") + ".jar");
  }

  List<String> texts(String selector) {
    return xml.select(selector).eachText();
  }

  private static Pom read(Path folder, String file) {
    try {
      return new Pom(
          folder, Jsoup.parse(Files.readString(folder.resolve(file)), Parser.xmlParser()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public String toString() {
    return artifactId();
  }
}
