package de.aktuarium.web;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.benchmark.load.Connection;
import de.aktuarium.journey.PackagedJar;
import de.aktuarium.journey.SharedSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class StaticFilesIT {
  private static final String ROOT = "META-INF/VAADIN/webapp/";

  private static PackagedJar server;
  private static final Map<String, byte[]> BUILT = new HashMap<>();

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    server = SharedSite.running().server();
    Path root = Path.of("target/classes", ROOT);
    try (Stream<Path> files = Files.list(root.resolve("VAADIN/build"))) {
      for (Path file : files.toList()) {
        BUILT.put("VAADIN/build/" + file.getFileName(), Files.readAllBytes(file));
      }
    }
  }

  @Test
  void everyBuiltFileHasAHashInItsNameAndMayBeKeptForGood() throws IOException {
    List<String> files =
        BUILT.keySet().stream().filter(name -> !name.matches(".*\\.(br|gz)")).toList();
    assertThat(files).hasSizeGreaterThan(10).allMatch(name -> name.matches(".*-[\\w-]{8}\\.\\w+"));
    for (String file : files) {
      Connection.Response response = get(file, "gzip, deflate");
      assertThat(response.header("cache-control"))
          .as(file)
          .isEqualTo("max-age=31536000, public, immutable");
      assertThat(response.header("set-cookie")).isEmpty();
      assertThat(response.header("x-content-type-options")).isEqualTo("nosniff");
      assertThat(response.content()).as(file).isEqualTo(BUILT.get(file));
      assertThat(response.header("content-encoding"))
          .as(file)
          .isEqualTo(file.matches(".*\\.(js|css)") ? "gzip" : "");
    }
  }

  @Test
  void aScriptComesInTheSmallestFormThatTheBrowserTakes() throws IOException {
    String script =
        BUILT.keySet().stream()
            .filter(name -> name.matches(".*/FlowClient-.*\\.js"))
            .findAny()
            .orElseThrow();

    Connection.Response brotli = get(script, "gzip, deflate, br, zstd");
    assertThat(brotli.header("content-encoding")).isEqualTo("br");
    assertThat(brotli.content()).isEqualTo(BUILT.get(script + ".br"));
    assertThat(brotli.header("content-type")).startsWith("text/javascript");
    assertThat(brotli.header("vary")).isEqualToIgnoringCase("accept-encoding");
    assertThat(get(script, "gzip, deflate").bytesOnTheWire())
        .isBetween(brotli.bytesOnTheWire() + 1, BUILT.get(script).length / 2);
    assertThat(get(script, "identity").bytesOnTheWire()).isEqualTo(BUILT.get(script).length);
  }

  @Test
  void neitherAPageNorAMissingFileIsKept() throws IOException {
    assertThat(get("", "gzip").header("cache-control")).contains("no-store");

    Connection.Response missing = get("VAADIN/build/gone-12345678.js", "gzip");
    assertThat(missing.status()).isEqualTo(404);
    assertThat(missing.header("cache-control")).doesNotContain("immutable");
  }

  private static Connection.Response get(String path, String encodings) throws IOException {
    try (Connection browser = new Connection(server.port())) {
      return browser.header("Accept-Encoding", encodings).get(path);
    }
  }
}
