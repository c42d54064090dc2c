package dev.colophon.testing.internal;

import java.io.File;
import java.util.Arrays;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** One headless Chromium for all the tests of a JVM. It can reach loopback and no other host. */
public final class Chromium {
  private static ChromeDriver driver;

  private Chromium() {}

  public static synchronized ChromeDriver driver() {
    if (driver == null) {
      ChromeOptions options =
          new ChromeOptions()
              .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
              .addArguments(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--no-first-run",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--disable-sync",
                  "--window-size=1000,800",
                  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
      if (System.getProperty("user.name").equals("root")) {
        options.addArguments("--no-sandbox");
      }
      driver =
          new ChromeDriver(
              new ChromeDriverService.Builder()
                  .usingDriverExecutable(onPath("chromedriver"))
                  .build(),
              options);
      Runtime.getRuntime().addShutdownHook(new Thread(driver::quit));
    }
    return driver;
  }

  private static File onPath(String... names) {
    return Arrays.stream(names)
        .flatMap(
            name ->
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                    .map(folder -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalStateException(names[0] + " is not on the PATH; bin/test installs it"));
  }
}
