package dev.colophon.audit;

import dev.colophon.audit.Step.Kind;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the steps in a script that somebody wrote by hand. */
final class ScriptReader {
  static final Pattern CONTAINER = Pattern.compile("GTM-[A-Z0-9]+");
  static final Pattern UNIVERSAL =
      Pattern.compile("google-analytics\\.com/(analytics|ga|urchin)\\.js");

  private static final Map<String, Kind> FUNCTIONS =
      Map.of("gtag", Kind.GTAG, "fbq", Kind.FBQ, "ga", Kind.GA);
  private static final Pattern GA_COMMAND =
      Pattern.compile("(\\w+\\.)?(create|send|set|require|(ec|ecommerce):\\w+)");
  private static final Set<String> DOTS = Set.of(".", "?.");
  private static final Set<String> GLOBALS = Set.of("window", "self", "globalThis");
  private static final Set<String> DECLARATIONS = Set.of("var", "let", "const");
  private static final Set<String> WORD_OPERATORS = Set.of("in", "of", "instanceof");

  /** In {@code (window.dataLayer = window.dataLayer || []).push}, so many tokens come first. */
  private static final int LONGEST_RECEIVER = 14;

  private final Code code;
  private final Flow flow;
  private final String queue;
  private final boolean runs;
  private final Scan scan;

  /** Reads code that, unless it {@code runs}, waits for a click or for a consent manager. */
  ScriptReader(Code code, String queue, boolean runs, Scan scan) {
    this.code = code;
    this.queue = queue;
    this.runs = runs;
    this.scan = scan;
    flow = new Flow(code);
  }

  /** Finds the name in the arguments of Google's snippet: {@code 'script','dataLayer','GTM-..'}. */
  static Optional<String> queueOf(Code code) {
    return IntStream.range(0, code.size())
        .filter(
            i ->
                isContainerId(code.at(i))
                    && code.at(i - 2).isString()
                    && code.at(i - 4).text().equals("script"))
        .mapToObj(i -> code.at(i - 2).text())
        .findFirst();
  }

  void read() {
    for (int i = 0; i < code.size(); i++) {
      Token token = code.at(i);
      if (token.text().equals(queue)
          && code.at(i - 2).isOneOf(GLOBALS)
          && code.at(i + 1).is("]")
          && code.at(i + 2).is("=")) {
        readAssignment(i + 1);
      } else if (token.isString()) {
        readAddress(i);
      } else if (token.isWord() && code.at(i + 1).is("(")) {
        readCall(i);
      } else if (token.is(queue) && isGlobal(i) && code.at(i + 1).is("=")) {
        readAssignment(i);
      }
    }
  }

  private void readCall(int name) {
    Token token = code.at(name);
    Kind function = FUNCTIONS.get(token.text());
    int open = name + 1;
    if (token.is("push") && code.at(name - 1).isOneOf(DOTS)) {
      boolean starts = code.at(open + 2).text().equals("gtm.start");
      if (code.at(name - 2).is("_gaq")) {
        add(Kind.LOAD_UNIVERSAL, name, "_gaq");
      } else if ((starts || isQueue(name - 2))
          && !code.at(open + 1).is("arguments")
          && isWhole(open)) {
        addPushes(name, open);
      }
    } else if (token.is("track") && code.at(name - 2).is("colophon")) {
      addCall(Kind.TRACK, name);
    } else if (function != null && isGlobal(name) && !code.at(name - 1).is("function")) {
      // Minified code calls anything ga.
      if (function != Kind.GA || GA_COMMAND.matcher(code.at(open + 1).text()).matches()) {
        addCall(function, name);
      }
    }
  }

  private void readAssignment(int name) {
    int open = name + 2;
    boolean isLocal = code.at(name - 1).isOneOf(DECLARATIONS) && !flow.isAtTop(name);
    if (!isLocal && code.at(open).is("[") && isWhole(open)) {
      add(Kind.REPLACE_QUEUE, name, null);
      addPushes(name, open);
    } else if (!isLocal && code.at(open).is("new") && code.at(open + 1).is("Array")) {
      add(Kind.REPLACE_QUEUE, name, null);
    }
  }

  private void readAddress(int index) {
    String text = code.at(index).text();
    if (UNIVERSAL.matcher(text).find()) {
      add(Kind.LOAD_UNIVERSAL, index, text);
    } else if (text.contains("/gtm.js?")) {
      Matcher own = CONTAINER.matcher(text);
      String id = own.find() ? own.group() : containerAfter(index);
      add(Kind.LOAD_CONTAINER, index, id);
      if (id == null) {
        scan.report(
            Rule.UNREAD, code.at(index).line(), "the id of this container is not a literal");
      }
    }
  }

  private @Nullable String containerAfter(int index) {
    return IntStream.range(index, code.size())
        .mapToObj(code::at)
        .filter(ScriptReader::isContainerId)
        .map(Token::text)
        .findFirst()
        .orElse(null);
  }

  private void addPushes(int name, int open) {
    for (Object message : code.values(open)) {
      Step push = add(Kind.PUSH, name, message);
      if (!push.isStart()) {
        noteUnread(name, message, "a push");
      }
    }
  }

  private void addCall(Kind kind, int name) {
    if (isWhole(name + 1)) {
      Step call = new Step(kind, code.at(name).line(), code.values(name + 1), isSure(name), false);
      scan.add(call);
      if (!call.isGtag("js")) {
        noteUnread(name, call.values(), "a call of " + code.at(name).text());
      }
    }
  }

  private void noteUnread(int name, @Nullable Object value, String what) {
    if (!Code.isLiteral(value)) {
      scan.report(
          Rule.UNREAD,
          code.at(name).line(),
          what + " has values that are worked out when the page runs");
    }
  }

  /** Reports arguments in which a quote or an end tag has cut a string short. */
  private boolean isWhole(int open) {
    for (int i = open + 1;
        i < code.partner(open) && !code.at(i).is("function") && !code.at(i).is("=>");
        i++) {
      Token token = code.at(i);
      Token next = code.at(i + 1);
      boolean runsOn =
          token.isString()
              && next.isWord()
              && !next.isOneOf(WORD_OPERATORS)
              && next.line() == token.line();
      if (runsOn || token.type() == Token.Type.OPEN_STRING) {
        scan.report(
            Rule.BREAKS_OUT,
            token.line(),
            "a quote, a line break or an end tag in a value cuts its string short");
        return false;
      }
    }
    if (code.partner(open) == code.size()) {
      scan.report(Rule.BREAKS_OUT, code.at(open).line(), "the script ends inside this call");
      return false;
    }
    return true;
  }

  private boolean isQueue(int last) {
    if (!code.closes(last)) {
      return code.at(last).is(queue);
    }
    int first = code.partner(last);
    return last - first <= LONGEST_RECEIVER
        && IntStream.range(first, last).anyMatch(i -> code.at(i).text().equals(queue));
  }

  private boolean isGlobal(int name) {
    return !code.at(name - 1).isOneOf(DOTS) || code.at(name - 2).isOneOf(GLOBALS);
  }

  private boolean isSure(int index) {
    return runs && flow.isSure(index);
  }

  private Step add(Kind kind, int index, @Nullable Object value) {
    Step step = Step.of(kind, code.at(index).line(), value, isSure(index), false);
    scan.add(step);
    return step;
  }

  private static boolean isContainerId(Token token) {
    return token.isString() && CONTAINER.matcher(token.text()).matches();
  }
}
