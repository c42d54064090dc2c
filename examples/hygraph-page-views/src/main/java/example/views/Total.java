package example.views;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How often one post was seen on one day. */
record Total(LocalDate date, String postId, int views) {
  private static final Pattern ROW =
      Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d), *([\\w-]+), *(\\d{1,9})");

  /** Reads rows of date, content id and views, under an optional line of headings. */
  static List<Total> parse(String csv) {
    List<String> lines = csv.replaceAll("[\"\\uFEFF]", "").lines().map(String::strip).toList();
    List<Total> totals = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      boolean headings = totals.isEmpty() && line.toLowerCase(Locale.ROOT).startsWith("date,");
      if (!line.isEmpty() && !line.startsWith("#") && !headings) {
        totals.add(parse(line, i + 1));
      }
    }
    return totals;
  }

  private static Total parse(String line, int number) {
    Matcher row = ROW.matcher(line);
    if (!row.matches()) {
      throw new IllegalArgumentException(
          "line " + number + ": expected a date, a content id and a count");
    }
    try {
      LocalDate date = LocalDate.parse(row.group(1) + "-" + row.group(2) + "-" + row.group(3));
      return new Total(date, row.group(4), Integer.parseInt(row.group(5)));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException("line " + number + ": there is no such date", e);
    }
  }

  /** Returns the value of the entry's unique field, so that a second run updates the first's. */
  String key() {
    return postId + ":" + date;
  }
}
