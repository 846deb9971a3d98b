package de.aktuarium.journey;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.util.function.SingletonSupplier;

/** The installed Chromium: the one that CHROMIUM names, or the first on PATH. */
public final class Chromium implements AutoCloseable {
  /**
   * Not localhost, which browsers trust like https: the pages must work as on a school's network.
   */
  public static final String HOST = "aktuarium.test";

  /** For a page that embeds ours. */
  static final String OTHER_SITE = "schule.test";

  /**
   * Each device is a window, for which Chromium would load the address bar's pop-ups and a spare
   * process. This switch replaces Playwright's own, so the second line repeats what matters of it.
   */
  private static final String WITHOUT_EXTRAS =
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,"
          + "HttpsUpgrades,PaintHolding,Translate,MediaRouter,OptimizationHints,DestroyProfileOnBrowserClose";

  private static final Supplier<Chromium> SHARED = SingletonSupplier.of(Chromium::new);

  private final Playwright playwright =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
  private final Browser browser =
      playwright
          .chromium()
          .launch(
              new BrowserType.LaunchOptions()
                  .setExecutablePath(executable())
                  .setArgs(
                      List.of(
                          "--host-resolver-rules=MAP "
                              + HOST
                              + " 127.0.0.1, MAP "
                              + OTHER_SITE
                              + " 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                          WITHOUT_EXTRAS,
                          "--no-proxy-server",
                          "--disable-quic",
                          "--disable-background-networking",
                          "--disable-component-update",
                          "--disable-sync")));

  /** One for all tests of this JVM, with which it ends. */
  static Chromium shared() {
    return SHARED.get();
  }

  /** A device of its own, with empty storage, the size of an upright iPad. */
  public Device newDevice(PackagedJar server) {
    return newDevice(server.port());
  }

  public Device newDevice(int port) {
    return new Device(
        browser.newContext(
            new Browser.NewContextOptions()
                .setViewportSize(820, 1100)
                .setHasTouch(true)
                .setLocale("de-DE")),
        "http://" + HOST + ":" + port + "/");
  }

  @Override
  public void close() {
    playwright.close();
  }

  private static Path executable() {
    Stream<Path> onPath =
        Stream.of("chromium", "chromium-browser", "google-chrome")
            .flatMap(
                name ->
                    Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv("PATH"))
                        .map(folder -> Path.of(folder, name)));
    return Stream.concat(Stream.ofNullable(System.getenv("CHROMIUM")).map(Path::of), onPath)
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(
            () -> new IllegalStateException("Install Chromium, or set CHROMIUM to its path."));
  }
}
