package dev.colophon.audit;

import dev.colophon.audit.Step.Kind;
import dev.colophon.internal.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/** Finds the steps of a page, in the order in which a browser would take them. */
final class PageReader {
  private static final String MARKED_EVENT = "data-colophon-event";
  private static final Pattern QUEUE_IN_ADDRESS =
      Pattern.compile("[?&]id=(?:GTM|G|GT|AW|DC)-.*&l=([\\w$]+)");
  private static final Pattern SCRIPT_TAG = Pattern.compile("(?i)<script[\\s/>]");

  private final Document document;
  private final List<Script> scripts;
  private final String queue;
  private final Scan scan = new Scan();
  private boolean ownHasRun;

  PageReader(Document document) {
    this.document = document;
    scripts =
        document.select("script").stream()
            .filter(each -> each.closest("noscript, template") == null)
            .map(Script::of)
            .toList();
    queue =
        scripts.stream()
            .map(PageReader::queueOf)
            .flatMap(Optional::stream)
            .findFirst()
            .orElse("dataLayer");
    scripts.forEach(this::read);
    document.getAllElements().forEach(this::readAttributes);
    noteFiles();
  }

  static PageReader of(String html) {
    return new PageReader(parser().parseInput(html, ""));
  }

  static Parser parser() {
    return Parser.htmlParser().setTrackPosition(true);
  }

  Document document() {
    return document;
  }

  List<Script> scripts() {
    return scripts;
  }

  Scan scan() {
    return scan;
  }

  boolean translatesGa() {
    return scripts.stream()
        .anyMatch(script -> script.own().filter(OwnScript::translatesGa).isPresent());
  }

  private static Optional<String> queueOf(Script script) {
    return script
        .own()
        .map(OwnScript::queue)
        .or(
            () ->
                QUEUE_IN_ADDRESS
                    .matcher(script.source())
                    .results()
                    .map(found -> found.group(1))
                    .findFirst())
        .or(() -> ScriptReader.queueOf(script.code()));
  }

  private void read(Script script) {
    boolean isCode = script.runs() || script.isHeldBack();
    if (script.own().isPresent()) {
      readOwn(script.own().get());
    } else if (isCode && !script.source().isEmpty()) {
      readSource(script.source(), script.line(), script.runs());
    } else if ((isCode || script.isJson()) && !swallowsItsEnd(script) && !endsInAValue(script)) {
      if (isCode) {
        new ScriptReader(script.code(), queue, script.runs(), scan).read();
      }
    }
  }

  /** An end tag ends its script even inside a string. */
  private boolean endsInAValue(Script script) {
    Token last = script.code().at(script.code().size() - 1);
    Token before = script.code().at(script.code().size() - 2);
    boolean cut =
        last.type() == Token.Type.OPEN_STRING
            && (script.isJson() || before.is(":") || before.is("="));
    if (cut) {
      scan.report(
          Rule.BREAKS_OUT,
          last.line(),
          "the script ends inside a string, as it does at </script in a value");
    }
    return cut;
  }

  /** After the start of a comment and then of a script, a browser passes over the next end tag. */
  private boolean swallowsItsEnd(Script script) {
    Code code = script.code();
    int commentLine = 0;
    boolean swallows = false;
    for (int i = 0; i < code.size(); i++) {
      Token token = code.at(i);
      if (token.isString()) {
        commentLine = token.text().contains("<!--") ? token.line() : commentLine;
        swallows |= commentLine > 0 && SCRIPT_TAG.matcher(token.text()).find();
      } else if (swallows
          && token.is("<")
          && code.at(i + 1).is("/")
          && code.at(i + 2).text().equalsIgnoreCase("script")) {
        scan.report(
            Rule.BREAKS_OUT,
            commentLine,
            "<!-- and <script in a value make the script swallow its end tag");
        return true;
      }
    }
    return false;
  }

  private void readOwn(OwnScript own) {
    // A second copy finds the first, and stops.
    if (ownHasRun) {
      return;
    }
    ownHasRun = true;
    Script block =
        scripts.stream()
            .filter(each -> each.element().attr("data-colophon").equals("page"))
            .findFirst()
            .orElse(null);
    if (block == null
        || !block.code().at(0).is("{")
        || !(block.code().value(0) instanceof Map<?, ?> data)) {
      scan.report(Rule.UNREAD, own.line(), "Colophon's script has no data block that can be read");
      return;
    }
    // A container that is served under another name still has its frame.
    boolean startsGtm =
        hasFrame()
            || Stream.concat(own.loads().stream(), scripts.stream().map(Script::source))
                .anyMatch(address -> ScriptReader.CONTAINER.matcher(address).find());
    own.replay(data, block.line(), document.title(), startsGtm, scan);
    own.loads().forEach(address -> readSource(address, own.line(), true));
  }

  boolean hasFrame() {
    return document.select("noscript").stream()
        .anyMatch(noscript -> noscript.html().contains("/ns.html"));
  }

  private void readSource(String address, int line, boolean runs) {
    Matcher container = ScriptReader.CONTAINER.matcher(address);
    if (container.find()) {
      scan.add(Step.of(Kind.LOAD_CONTAINER, line, container.group(), runs, false));
    } else if (address.contains("/gtag/js")) {
      scan.add(
          Step.of(
              Kind.LOAD_GTAG,
              line,
              address.replaceFirst("(?s).*[?&]id=([^&]*).*", "$1"),
              runs,
              false));
    } else if (ScriptReader.UNIVERSAL.matcher(address).find()) {
      scan.add(Step.of(Kind.LOAD_UNIVERSAL, line, address, runs, false));
    }
  }

  private void readAttributes(Element element) {
    int line = element.sourceRange().start().lineNumber();
    for (Attribute attribute : element.attributes()) {
      if (attribute.getKey().startsWith("on")) {
        new ScriptReader(new Code(attribute.getValue(), line), queue, false, scan).read();
      } else if (attribute.getKey().equals(MARKED_EVENT)) {
        Code json = new Code(attribute.getValue(), line);
        if (json.at(0).is("{") && json.value(0) instanceof Map<?, ?> event) {
          scan.add(
              new Step(
                  Kind.TRACK,
                  line,
                  Arrays.asList(event.get("name"), event.get("params")),
                  false,
                  false));
        } else {
          scan.report(Rule.UNREAD, line, MARKED_EVENT + " does not hold a JSON object");
        }
      }
    }
  }

  private void noteFiles() {
    Set<Integer> known =
        scan.steps().stream()
            .filter(step -> step.kind().name().startsWith("LOAD"))
            .map(Step::line)
            .collect(Collectors.toSet());
    List<Script> files =
        scripts.stream()
            .filter(each -> each.runs() && !each.source().isEmpty() && !known.contains(each.line()))
            .toList();
    if (!files.isEmpty()) {
      String others = files.size() == 1 ? "" : ", and " + (files.size() - 1) + " more,";
      String name = Text.quote(files.get(0).source().replaceFirst("(?s)[?#].*", ""));
      scan.report(
          Rule.UNREAD, files.get(0).line(), "the script file " + name + others + " may push too");
    }
  }
}
