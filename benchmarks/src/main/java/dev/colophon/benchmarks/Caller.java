package dev.colophon.benchmarks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.colophon.webhook.WebhookRequest;
import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One connection, with as little HTTP as will do, so that the cores are left to the server. */
@State(Scope.Thread)
public class Caller {
  private static final String LENGTH = "Content-Length: ";

  private final Socket socket = new Socket();
  private final byte[] buffer = new byte[4096];

  /** Returns the whole answer, which must be a 200. */
  String post(int port, WebhookRequest call) throws IOException {
    if (!socket.isConnected()) {
      socket.connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port));
      socket.setTcpNoDelay(true);
    }
    StringBuilder request =
        new StringBuilder("POST " + call.path() + " HTTP/1.1\r\nHost: 127.0.0.1\r\n");
    call.headers().forEach((name, value) -> request.append(name + ": " + value + "\r\n"));
    request.append(LENGTH + call.body().length + "\r\n\r\n").append(new String(call.body(), UTF_8));
    socket.getOutputStream().write(request.toString().getBytes(UTF_8));
    String answer = "";
    while (!isWhole(answer)) {
      int count = socket.getInputStream().read(buffer);
      if (count < 0) {
        throw new EOFException(answer);
      }
      answer = answer.concat(new String(buffer, 0, count, ISO_8859_1));
    }
    if (!answer.startsWith("HTTP/1.1 200")) {
      throw new IOException(answer);
    }
    return answer;
  }

  private static boolean isWhole(String answer) {
    int endOfHead = answer.indexOf("\r\n\r\n");
    int length = answer.indexOf(LENGTH) + LENGTH.length();
    return endOfHead >= 0
        && answer.length() - endOfHead - 4
            == Integer.parseInt(answer, length, answer.indexOf('\r', length), 10);
  }

  @TearDown
  public void close() throws IOException {
    socket.close();
  }
}
