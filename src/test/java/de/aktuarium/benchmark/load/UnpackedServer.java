package de.aktuarium.benchmark.load;

import de.aktuarium.Aktuarium;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The jar that ./run has unpacked, as a process of its own on a free port of the loopback address.
 */
class UnpackedServer implements AutoCloseable {
  private static final Path JAR = Path.of("target", "unpacked", "aktuarium.jar").toAbsolutePath();
  private static final String WEB_ROOT = "META-INF/VAADIN/webapp/";
  private static final Pattern ADDRESS =
      Pattern.compile("Auf diesem Rechner: http://127.0.0.1:(\\d+)/");

  private final Path log;
  private final int port;
  private final Process process;

  /**
   * @param folder its data is in the subfolder "data"
   */
  UnpackedServer(Path folder, List<String> jvmOptions, List<Path> moreClasses)
      throws IOException, InterruptedException {
    log = Files.createDirectories(folder).resolve("output.log");
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Xmx1g"));
    command.addAll(jvmOptions);
    command.addAll(
        List.of(
            "-Dfile.encoding=UTF-8",
            "-cp",
            Stream.concat(Stream.of(JAR), moreClasses.stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator)),
            Aktuarium.class.getName(),
            "--server.port=0",
            "--server.address=127.0.0.1",
            "--aktuarium.data-dir=" + folder.resolve("data")));
    process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroyForcibly));
    Matcher ready = ADDRESS.matcher("");
    while (!ready.reset(Files.readString(log)).find()) {
      if (process.waitFor(50, TimeUnit.MILLISECONDS)) {
        throw new IllegalStateException("The jar did not start:\n" + Files.readString(log));
      }
    }
    port = Integer.parseInt(ready.group(1));
  }

  /** Every script and style sheet, and the two fonts that any formula needs. */
  static List<String> staticFiles() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(
              name ->
                  name.matches(
                      WEB_ROOT
                          + "VAADIN/build/(.*\\.(js|css)|KaTeX_(Main-Regular|Math-Italic).*\\.woff2)"))
          .map(name -> name.substring(WEB_ROOT.length()))
          .toList();
    }
  }

  final int port() {
    return port;
  }

  final Duration cpuTime() {
    return process.info().totalCpuDuration().orElseThrow();
  }

  final List<String> loggedErrors() throws IOException {
    return Files.readAllLines(log).stream()
        .filter(line -> line.contains("ERROR") || line.contains("OutOfMemoryError"))
        .toList();
  }

  /** As an operator would, so that Java writes what it has recorded. */
  final void stop() {
    process.destroy();
    process.onExit().join();
  }

  /** Without warning, so that only what was committed is found afterwards. */
  @Override
  public final void close() {
    process.destroyForcibly().onExit().join();
  }
}
