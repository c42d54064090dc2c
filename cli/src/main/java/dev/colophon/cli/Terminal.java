package dev.colophon.cli;

import dev.colophon.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;

/** What a command has of the world around it. */
record Terminal(
    InputStream in,
    PrintStream out,
    PrintStream err,
    Map<String, String> environment,
    Path folder) {
  /** Reads a stream. */
  interface Reading<T> {
    T read(InputStream input) throws IOException;
  }

  /** Prints one line of the result. Lines end alike on every system. */
  void print(String line) {
    out.print(line);
    out.print('\n');
  }

  /** Prints one line that is not part of the result. */
  void report(String message) {
    err.println("colophon: " + message);
  }

  /**
   * Reads a file, or standard input for "-".
   *
   * @throws InputException if it cannot be read or is refused; the message names the file
   */
  <T> T read(String file, Reading<T> reading) {
    boolean standardInput = file.equals("-");
    String name = standardInput ? "standard input" : file;
    try (InputStream input = standardInput ? in : Files.newInputStream(folder.resolve(file))) {
      return reading.read(input);
    } catch (NoSuchFileException e) {
      throw new InputException(name + ": no such file", e);
    } catch (AccessDeniedException e) {
      throw new InputException(name + ": not allowed to read it", e);
    } catch (IOException | InputException e) {
      throw new InputException(name + ": " + e.getMessage(), e);
    }
  }
}
