package de.aktuarium.benchmark.load;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectMapper;

/** A server with the {@link Probe}. */
final class MeasuredServer extends UnpackedServer {
  MeasuredServer(Path folder, List<String> jvmOptions) throws IOException, InterruptedException {
    super(
        folder,
        Stream.concat(
                jvmOptions.stream(), Stream.of("-Dspring.main.sources=" + Probe.class.getName()))
            .toList(),
        List.of(copyProbe(folder.resolve("probe"))));
  }

  private static Path copyProbe(Path classPath) throws IOException {
    String file = Probe.class.getName().replace('.', '/') + ".class";
    Files.createDirectories(classPath.resolve(file).getParent());
    try (InputStream bytes = Probe.class.getResourceAsStream("/" + file)) {
      Files.copy(bytes, classPath.resolve(file));
    }
    return classPath;
  }

  JsonNode ask(String probePath) throws IOException {
    try (Connection connection = new Connection(port())) {
      return new ObjectMapper().readTree(connection.get(probePath).content());
    }
  }
}
