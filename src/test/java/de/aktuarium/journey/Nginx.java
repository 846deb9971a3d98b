package de.aktuarium.journey;

import static org.awaitility.Awaitility.await;

import de.aktuarium.fixture.Programs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** An nginx of its own on loopback, with the configuration that docs/storage.md gives. */
final class Nginx implements AutoCloseable {
  private static final String FRAME =
      """
      daemon off;
      master_process off;
      pid nginx.pid;
      events {}
      http {
        client_body_temp_path temp;
        proxy_temp_path temp;
        fastcgi_temp_path temp;
        uwsgi_temp_path temp;
        scgi_temp_path temp;
        log_format instance $upstream_addr;
        access_log instances.log instance;
        %s
      }""";

  private final Path folder;
  private final int port = Programs.freePort();
  private final Process process;

  Nginx(Path program, Path folder, int firstPort, int secondPort) throws IOException {
    this.folder = Files.createDirectories(folder);
    String documented =
        Pattern.compile("(?s)```nginx\n(.*?)```")
            .matcher(Files.readString(Path.of("docs/storage.md")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1)
            .replace(":8081;", ":" + firstPort + ";")
            .replace(":8082;", ":" + secondPort + ";")
            .replace("listen 80;", "listen 127.0.0.1:" + port + ";");
    Files.writeString(folder.resolve("nginx.conf"), FRAME.formatted(documented));
    Path log = folder.resolve("output.log");
    process =
        new ProcessBuilder(
                program.toString(), "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    await()
        .atMost(Duration.ofSeconds(30))
        .until(() -> Files.exists(folder.resolve("nginx.pid")) || !process.isAlive());
    if (!process.isAlive()) {
      throw new IllegalStateException("nginx did not start:\n" + Files.readString(log));
    }
  }

  static Path program() {
    return Programs.find("nginx", "nginx-light", List.of(Path.of("/usr/sbin")));
  }

  int port() {
    return port;
  }

  /** The addresses of the instances that have been asked so far. */
  Set<String> instancesAsked() throws IOException {
    return Set.copyOf(Files.readAllLines(folder.resolve("instances.log")));
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
