package dev.colophon.faults;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Requests that are too slow or too large. The ordinary load must not notice them. */
final class BadCallers {
  // More than the server has threads.
  private static final int STALLED = 400;
  private static final int LIMIT = 10 << 20;

  private BadCallers() {}

  static void call(Lab lab, boolean untilTheyTimeOut) throws Exception {
    lab.start(1);
    List<Socket> stalled = new ArrayList<>();
    try {
      for (int i = 0; i < STALLED; i++) {
        stalled.add(post(lab.node(), "Content-Length: 1000", "{\"name\":"));
      }
      assertThat(status(post(lab.node(), "Content-Length: " + (LIMIT + 1), ""))).isEqualTo("413");
      assertThat(flood(lab.node(), 1, LIMIT + 1)).containsExactly("413");
      // Together they are more than the heap, and none holds an event.
      assertThat(flood(lab.node(), 16, LIMIT - 1))
          .isSubsetOf("400", "503", "closed")
          .contains("400");
      lab.load.awaitAccepted(400);
      if (untilTheyTimeOut) {
        assertThat(status(stalled.get(0))).isEqualTo("408");
      }
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
    assertThat(lab.load.refused).hasValue(0);
    stallWithMoreThanTheHeap(lab);
  }

  /** Now the load may be refused too, if a body of its own has to wait. */
  private static void stallWithMoreThanTheHeap(Lab lab) throws IOException {
    List<Socket> stalled = new ArrayList<>();
    try {
      for (int i = 0; i < 2000; i++) {
        try {
          stalled.add(post(lab.node(), "Content-Length: 70000", " ".repeat(65_000)));
        } catch (SocketException refusedHalfWay) {
          // As it should be.
        }
      }
    } finally {
      for (Socket socket : stalled) {
        socket.close();
      }
    }
    lab.load.awaitAccepted(200);
  }

  /** Sends bodies at once, with no length given, and returns their statuses. */
  private static List<String> flood(Node node, int callers, int bytes) throws Exception {
    byte[] blanks = " ".repeat(bytes).getBytes(ISO_8859_1);
    Callable<String> call =
        () -> {
          try (Socket socket =
              post(node, "Transfer-Encoding: chunked", Integer.toHexString(bytes) + "\r\n")) {
            socket.getOutputStream().write(blanks);
            socket.getOutputStream().write("\r\n0\r\n\r\n".getBytes(ISO_8859_1));
            return status(socket);
          } catch (IOException refusedHalfWay) {
            return "closed";
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(callers);
    try {
      List<String> statuses = new ArrayList<>();
      for (Future<String> status : threads.invokeAll(Collections.nCopies(callers, call))) {
        statuses.add(status.get());
      }
      return statuses;
    } finally {
      threads.shutdown();
    }
  }

  private static Socket post(Node node, String header, String start) throws IOException {
    Socket socket = new Socket(InetAddress.getLoopbackAddress(), node.port);
    socket.setSoTimeout(60_000);
    String head =
        "POST /events HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer " + Node.API_KEY;
    socket
        .getOutputStream()
        .write((head + "\r\n" + header + "\r\n\r\n" + start).getBytes(ISO_8859_1));
    return socket;
  }

  private static String status(Socket socket) throws IOException {
    try (socket) {
      String line =
          new BufferedReader(new InputStreamReader(socket.getInputStream(), ISO_8859_1)).readLine();
      return line == null
          ? "closed"
          : line.substring("HTTP/1.1 ".length(), "HTTP/1.1 200".length());
    }
  }
}
