package de.aktuarium.benchmark.load;

import de.aktuarium.Aktuarium;
import de.aktuarium.fixture.Programs;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/**
 * The jar that ./run has unpacked, with a heap of 1 GB and the {@link Probe}, on a free port of the
 * loopback address.
 */
final class MeasuredServer implements AutoCloseable {
  private static final Path JAR = Path.of("target", "unpacked", "aktuarium.jar").toAbsolutePath();
  private static final String WEB_ROOT = "META-INF/VAADIN/webapp/";

  private final Path log;
  private final int port;
  private final Process process;

  /**
   * @param folder its data is in the subfolder "data"
   */
  MeasuredServer(Path folder, List<String> jvmOptions) throws IOException, InterruptedException {
    log = Files.createDirectories(folder).resolve("output.log");
    port = Programs.freePort();
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx1g"));
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-Dfile.encoding=UTF-8",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            JAR + File.pathSeparator + copyProbe(folder.resolve("probe")),
            Aktuarium.class.getName(),
            "--spring.main.sources=" + Probe.class.getName(),
            "--server.port=" + port,
            "--server.address=127.0.0.1",
            "--aktuarium.data-dir=" + folder.resolve("data")));
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    while (!Files.readString(log).contains("Aktuarium ist bereit")) {
      if (process.waitFor(100, TimeUnit.MILLISECONDS)) {
        throw new IllegalStateException("The jar did not start:\n" + Files.readString(log));
      }
    }
  }

  private static Path copyProbe(Path classPath) throws IOException {
    String file = Probe.class.getName().replace('.', '/') + ".class";
    Files.createDirectories(classPath.resolve(file).getParent());
    try (InputStream bytes = Probe.class.getResourceAsStream("/" + file)) {
      Files.copy(bytes, classPath.resolve(file));
    }
    return classPath;
  }

  /** Every script and style sheet, and the two fonts that any formula needs. */
  static List<String> staticFiles() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(
              name ->
                  name.matches(
                      ".*"
                          + WEB_ROOT
                          + "VAADIN/build/(.*\\.(js|css)|KaTeX_(Main-Regular|Math-Italic).*\\.woff2)"))
          .map(name -> name.substring(name.indexOf(WEB_ROOT) + WEB_ROOT.length()))
          .toList();
    }
  }

  int port() {
    return port;
  }

  Duration cpuTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  JsonNode ask(String probePath) throws IOException {
    try (Connection connection = new Connection(port)) {
      return new ObjectMapper().readTree(connection.get(probePath).content());
    }
  }

  List<String> loggedErrors() throws IOException {
    return Files.readAllLines(log).stream()
        .filter(line -> line.contains("ERROR") || line.contains("OutOfMemoryError"))
        .toList();
  }

  /** Without warning, so that only what was committed is found afterwards. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
