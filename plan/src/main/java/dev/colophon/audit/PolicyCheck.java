package dev.colophon.audit;

import dev.colophon.internal.Text;
import java.net.URI;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds the scripts that the page's Content-Security-Policy blocks. */
final class PolicyCheck {
  private static final Pattern LOADER =
      Pattern.compile("(https:)?//[^/]+/(gtm\\.js|gtag/js|\\w+/fbevents\\.js)(\\?.*)?");
  private static final Pattern TRACKING =
      Pattern.compile("\\b(dataLayer|gtag|fbq|ga|colophon)\\s*[.(]");

  private final Scan scan;
  private final @Nullable URI origin;
  private final List<ScriptPolicy> forElements = new ArrayList<>();
  private final List<ScriptPolicy> forHandlers = new ArrayList<>();

  private PolicyCheck(Scan scan, @Nullable URI origin) {
    this.scan = scan;
    this.origin = origin;
  }

  static void run(PageReader page, String header, @Nullable URI origin) {
    PolicyCheck check = new PolicyCheck(page.scan(), origin);
    check.add(header);
    IdentityHashMap<Element, Script> scripts = new IdentityHashMap<>();
    page.scripts().forEach(script -> scripts.put(script.element(), script));
    // A policy in a meta element holds from there on.
    for (Element element : page.document().getAllElements()) {
      Script script = scripts.get(element);
      if (element.nameIs("meta")
          && element.attr("http-equiv").equalsIgnoreCase("Content-Security-Policy")) {
        check.add(element.closest("head") == null ? "" : element.attr("content"));
      } else if (script != null && script.runs()) {
        check.forElements.forEach(policy -> check.checkScript(script, policy));
      } else {
        check.forHandlers.forEach(policy -> check.checkHandlers(element, policy));
      }
    }
  }

  private void add(String policy) {
    forElements.addAll(ScriptPolicy.parse(policy, "script-src-elem", origin));
    forHandlers.addAll(ScriptPolicy.parse(policy, "script-src-attr", origin));
  }

  private void checkScript(Script script, ScriptPolicy policy) {
    Element element = script.element();
    String nonce = element.attr("nonce");
    if (!script.source().isEmpty()) {
      if (!policy.allowsFile(script.source(), nonce, element.attr("integrity"))) {
        report(script.line(), "the script " + withoutQuery(script.source()));
      }
    } else if (!element.data().isBlank() && !policy.allowsInline(element.data(), nonce)) {
      report(script.line(), "this inline script");
    } else {
      boolean passesNonce = script.own().isPresent() || element.data().contains("nonce");
      for (String address :
          script.own().map(OwnScript::loads).orElseGet(() -> loadersIn(script.code()))) {
        if (!policy.allowsAdded(address, passesNonce ? nonce : "")) {
          report(script.line(), withoutQuery(address) + ", which this script adds");
        }
      }
    }
  }

  private static List<String> loadersIn(Code code) {
    return IntStream.range(0, code.size())
        .mapToObj(code::at)
        .filter(token -> token.isString() && LOADER.matcher(token.text()).matches())
        .map(Token::text)
        .toList();
  }

  private void checkHandlers(Element element, ScriptPolicy policy) {
    for (Attribute attribute : element.attributes()) {
      String code = attribute.getValue();
      if (attribute.getKey().startsWith("on")
          && TRACKING.matcher(code).find()
          && !policy.allowsHandler(code)) {
        report(
            element.sourceRange().start().lineNumber(),
            "the handler " + Text.quote(attribute.getKey()));
      }
    }
  }

  private static String withoutQuery(String address) {
    return Text.quote(address.replaceFirst("(?s)[?#].*", ""));
  }

  private void report(int line, String what) {
    scan.report(Rule.BLOCKED_BY_POLICY, line, "the page's policy blocks " + what);
  }
}
