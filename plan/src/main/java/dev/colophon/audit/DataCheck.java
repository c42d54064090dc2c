package dev.colophon.audit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.audit.Step.Kind;
import dev.colophon.internal.Emails;
import dev.colophon.internal.JsonOutput;
import dev.colophon.internal.Names;
import dev.colophon.internal.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks what each step holds: personal data, Universal Analytics, and size. */
final class DataCheck {
  private static final int LARGE_PUSH = 1024;
  private static final int SHORTEST_PHONE = 7;
  private static final Pattern PERSONAL_KEY =
      Pattern.compile(
          "(user|customer|billing|shipping|visitor)?((first|last|full|given|family|sur)name|phone(number)?|street(address)?|birth(date|day)|dateofbirth|password|ip(address)?)|customername");
  private static final Pattern NO_PERSON =
      Pattern.compile(
          "(?i)\\p{XDigit}{64}|[^\\p{L}\\d]*|\\[redacted]|true|false|yes|no|null|undefined");
  private static final Pattern EDITORS_TEXT =
      Pattern.compile("(?i).*(title|description|name|categor(y|ies)|tags|breadcrumbs)");

  private final Scan scan;

  private DataCheck(Scan scan) {
    this.scan = scan;
  }

  static void run(PageReader page) {
    DataCheck check = new DataCheck(page.scan());
    boolean translatesGa = page.translatesGa();
    page.scan().steps().forEach(check::check);
    page.scan().steps().stream()
        .filter(step -> isUniversal(step, translatesGa))
        .findFirst()
        .ifPresent(
            step ->
                page.scan()
                    .report(
                        Rule.UNIVERSAL_ANALYTICS,
                        step.line(),
                        "the page reports to Universal Analytics"));
  }

  private static boolean isUniversal(Step step, boolean translatesGa) {
    return step.kind() == Kind.LOAD_UNIVERSAL
        || (step.kind() == Kind.GA && !translatesGa)
        || (step.kind() == Kind.LOAD_GTAG && step.text(0).startsWith("UA-"))
        || (step.isGtag("config") && step.text(1).startsWith("UA-"));
  }

  private void check(Step step) {
    // These two are the vendors' own ways to match a customer, and their scripts hash the values.
    boolean isMatching =
        (step.kind() == Kind.FBQ && step.text(0).equals("init"))
            || (step.isGtag("set") && step.text(1).equals("user_data"));
    if (!isMatching) {
      step.values().forEach(value -> search(step, "", "", value));
    }
    if (step.kind() == Kind.PUSH) {
      int bytes = JsonOutput.PLAIN.write(step.object(0)).getBytes(UTF_8).length;
      if (bytes > LARGE_PUSH) {
        scan.report(Rule.LARGE_PUSH, step.line(), "a push has " + bytes + " bytes");
      }
    }
  }

  private void search(Step step, String path, String key, @Nullable Object value) {
    if (step.kind() == Kind.GTAG && key.equals("user_data")) {
      return;
    }
    if (value instanceof Map<?, ?> map) {
      map.forEach(
          (name, member) ->
              search(
                  step,
                  path.isEmpty() ? name.toString() : path + "." + name,
                  name.toString(),
                  member));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> search(step, path, key, item));
    } else if (value instanceof String
        || (value instanceof BigDecimal number && number.precision() >= SHORTEST_PHONE)) {
      String text = value.toString();
      String place = path.isEmpty() ? "an argument" : Text.quote(path);
      if (!Emails.redact(text).equals(text)) {
        boolean isEditors = step.own() && EDITORS_TEXT.matcher(key).matches();
        scan.report(
            isEditors ? Rule.ADDRESS_IN_TEXT : Rule.PERSONAL_DATA,
            step.line(),
            place + " holds an e-mail address");
      } else if (isPersonal(path, key) && !NO_PERSON.matcher(text).matches()) {
        scan.report(Rule.PERSONAL_DATA, step.line(), place + " holds personal data");
      }
    }
  }

  /** An entry's author and a shop's own details are on the page for all to read. */
  private static boolean isPersonal(String path, String key) {
    return (PERSONAL_KEY.matcher(Names.fold(key)).matches()
            || path.matches("(?i)(user|customer)\\.name"))
        && !path.matches("(?is).*(author|content|store|business).*");
  }
}
