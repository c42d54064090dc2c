package dev.colophon.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.colophon.internal.Threads;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/** GA4 and Meta on one bare socket, so that it can misbehave below HTTP too. */
final class Vendor implements AutoCloseable {
  enum Mood {
    WELL,
    /** Answers 503. */
    DOWN,
    /** Answers 429. */
    THROTTLING,
    /** Takes the request, and says nothing until the caller gives up. */
    HANGING,
    /** Counts the events, and then resets the connection. */
    RESETTING,
    /** Answers with what is no HTTP. */
    BABBLING
  }

  private static final Pattern REF = Pattern.compile("\"ref\":\"(e\\d+)\"");

  /** How often each of {@code ga4/e1}, {@code meta/e1} and so on has been counted. */
  final Map<String, Integer> counted = new ConcurrentHashMap<>();

  final Map<Mood, Integer> requests = new ConcurrentHashMap<>();
  volatile Mood mood = Mood.WELL;

  private final ServerSocket server = new ServerSocket(0, 200, InetAddress.getLoopbackAddress());
  private final ExecutorService threads =
      Executors.newCachedThreadPool(work -> Threads.daemon("vendor", work));

  Vendor() throws IOException {
    threads.execute(this::accept);
  }

  String url() {
    return "http://127.0.0.1:" + server.getLocalPort();
  }

  long doubledInGa4() {
    return counted.entrySet().stream()
        .filter(each -> each.getKey().startsWith("ga4/") && each.getValue() > 1)
        .count();
  }

  private void accept() {
    try {
      while (true) {
        Socket socket = server.accept();
        threads.execute(() -> serve(socket));
      }
    } catch (IOException closed) {
      threads.shutdownNow();
    }
  }

  private void serve(Socket socket) {
    try (socket) {
      BufferedReader in =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1));
      String destination = String.valueOf(in.readLine()).contains("/mp/collect") ? "ga4" : "meta";
      List<String> refs =
          REF.matcher(body(in)).results().map(ref -> destination + "/" + ref.group(1)).toList();
      Mood now = mood;
      requests.merge(now, 1, Integer::sum);
      if (now == Mood.WELL || now == Mood.RESETTING) {
        refs.forEach(ref -> counted.merge(ref, 1, Integer::sum));
      }
      switch (now) {
        case WELL -> reply(socket, "HTTP/1.1 200 OK", "{\"events_received\":" + refs.size() + "}");
        case DOWN -> reply(socket, "HTTP/1.1 503 Down", "");
        case THROTTLING -> reply(socket, "HTTP/1.1 429 Slow down\r\nRetry-After: 1", "");
        case BABBLING -> reply(socket, "\u0016\u0003 220 ready", "<html>");
        case HANGING -> in.skip(Long.MAX_VALUE);
        case RESETTING -> socket.setSoLinger(true, 0);
      }
    } catch (IOException callerWasKilled) {
      // A request that broke off counts nothing.
    }
  }

  private static String body(BufferedReader in) throws IOException {
    int length = 0;
    for (String line = in.readLine(); line != null && !line.isEmpty(); line = in.readLine()) {
      if (line.toLowerCase(Locale.ROOT).startsWith("content-length:")) {
        length = Integer.parseInt(line.substring(line.indexOf(':') + 1).strip());
      }
    }
    char[] body = new char[length];
    for (int read = 0; read < length; ) {
      int more = in.read(body, read, length - read);
      if (more < 0) {
        throw new IOException("the body broke off");
      }
      read += more;
    }
    return new String(body);
  }

  private static void reply(Socket socket, String head, String body) throws IOException {
    String reply =
        head + "\r\nConnection: close\r\nContent-Length: " + body.length() + "\r\n\r\n" + body;
    socket.getOutputStream().write(reply.getBytes(ISO_8859_1));
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
