package de.aktuarium.journey;

import java.io.IOException;
import java.io.InputStream;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The built jar as its own process, started in an empty folder. */
public final class PackagedJar implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Path folder;
  private final int port;
  private Process process;

  public PackagedJar(Path folder) throws IOException, InterruptedException {
    this.folder = folder;
    // A restart must come back on the same port, so it is chosen here and not by the server.
    try (ServerSocket free = new ServerSocket(0)) {
      port = free.getLocalPort();
    }
    start();
  }

  static String oneTimeLink(String printed) {
    return Pattern.compile("zugang/\\w+")
        .matcher(printed)
        .results()
        .findFirst()
        .orElseThrow(() -> new AssertionError(printed))
        .group();
  }

  public int port() {
    return port;
  }

  public String output() throws IOException {
    return Files.readString(log());
  }

  public void start() throws IOException, InterruptedException {
    process =
        new ProcessBuilder(command("--server.port=" + port, "--server.address=127.0.0.1"))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log().toFile())
            .start();
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!output().contains("Aktuarium ist bereit")) {
      if (!process.isAlive() || Instant.now().isAfter(deadline)) {
        close();
        throw new IllegalStateException("The jar did not start:\n" + output());
      }
      Thread.sleep(20);
    }
  }

  /** Runs one of the jar's commands on the same data, and returns what it printed. */
  public String run(String name) throws IOException {
    Process command =
        new ProcessBuilder(command(name, "--server.port=" + port))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    try (InputStream printed = command.getInputStream()) {
      return new String(printed.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Kills it without warning, as a power cut would. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private List<String> command(String... arguments) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of("target", "aktuarium.jar").toAbsolutePath().toString();
    return Stream.concat(
            Stream.of(java, "-Dfile.encoding=UTF-8", "-jar", jar),
            Stream.concat(
                Stream.of(arguments), Stream.of("--aktuarium.data-dir=" + folder.resolve("data"))))
        .toList();
  }

  private Path log() {
    return folder.resolve("output.log");
  }
}
