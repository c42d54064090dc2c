package dev.colophon.page;

/**
 * The behaviours of a site as one script, for you to serve. Its name holds its hash, so it can be
 * cached for ever. From another host it needs the header {@code Access-Control-Allow-Origin}.
 * Immutable.
 */
public final class RuntimeFile {
  private static final int HASH_LETTERS_IN_NAME = 12;

  private final String script;
  private final String integrity;
  private final String name;
  private final String url;

  RuntimeFile(String folder, String script) {
    this.script = script;
    integrity = RuntimeScript.hash(script);
    name =
        "colophon-"
            + integrity
                .substring("sha256-".length())
                .replaceAll("\\W", "")
                .substring(0, HASH_LETTERS_IN_NAME)
            + ".js";
    url = folder + "/" + name;
  }

  /** Returns the file's name. */
  public String name() {
    return name;
  }

  /** Returns the address that pages load it from. */
  public String url() {
    return url;
  }

  /** Returns the script, which is ASCII. Serve it unchanged, as {@code text/javascript}. */
  public String script() {
    return script;
  }

  /** Returns the hash that pages check it against. */
  public String integrity() {
    return integrity;
  }
}
