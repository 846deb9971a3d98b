package de.aktuarium.setup;

import de.aktuarium.fixture.Programs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A checkout with the real {@code run} script, on a machine that has only the shell's basic tools.
 * JDKs, Node, Maven and package managers are scripts that a test adds, and that note their calls.
 */
final class StubMachine {
  record Result(int status, String output, List<String> calls) {}

  final Path root;
  final Path checkout;
  final Map<String, String> environment = new HashMap<>();

  StubMachine(Path root) throws IOException {
    this.root = root;
    checkout = root.resolve("my checkout");
    for (String folder :
        "scripts src/main/java src/main/resources frontend lessons tables".split(" ", -1)) {
      Files.createDirectories(checkout.resolve(folder));
    }
    for (String file :
        "run scripts/setup.sh scripts/installers.sh scripts/java-options.sh pom.xml package.json vite.config.ts"
            .split(" ", -1)) {
      Files.copy(Path.of(file), checkout.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
    }
    for (String tool :
        "bash cat cksum cp dirname env find head mkdir mv rm sed sort touch".split(" ", -1)) {
      program(tool, "exec '" + Programs.find(tool, "coreutils", List.of()) + "' \"$@\"");
    }
    program("id", "echo 0");
    environment.put("PATH", root.resolve("usr/bin").toString());
    environment.put("HOME", root.resolve("home").toString());
    environment.put("JDK_FOLDERS", root.resolve("jvm").toString());
    environment.put("ROOT", root.toString());
  }

  /** Puts a shell script on PATH. It can call {@code note}, and finds the machine at $ROOT. */
  void program(String name, String script) throws IOException {
    script("usr/bin/" + name, script);
  }

  void jdk(String folder, String version) throws IOException {
    script(folder + "/bin/javac", "echo javac " + version);
    Files.writeString(root.resolve(folder).resolve("release"), version);
    script(
        folder + "/bin/java",
        """
        case $1 in
          -XshowSettings*) echo "    java.home = $ROOT/%s" >&2 ;;
          *) note "$0 $*" ;;
        esac
        """
            .formatted(folder));
  }

  void node(String folder, String version) throws IOException {
    script(folder + "/bin/node", "echo v" + version);
    script(folder + "/lib/node_modules/npm/bin/npm-cli.js", "");
  }

  /** Notes the JDK and the Node that a build would use. */
  void maven(String folder, String version) throws IOException {
    script(
        folder + "/bin/mvn",
        """
        case $* in
          *--version) echo "Apache Maven %s" ;;
          *compile) mkdir -p "$HOME/.vaadin" && cp -R "$ROOT"/downloads/* "$HOME/.vaadin" ;;
          *) note "mvn $* with $JAVA_HOME and $(command -v node)"; mkdir -p target; touch target/aktuarium.jar ;;
        esac
        """
            .formatted(version));
  }

  /** The calls have their paths relative to the machine. */
  Result run(String... arguments) throws IOException {
    Path calls = Files.writeString(root.resolve("calls"), "");
    List<String> command = new ArrayList<>(List.of(checkout.resolve("run").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().clear();
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(
        process.onExit().join().exitValue(),
        output,
        Files.readString(calls).replace(root + "/", "").lines().toList());
  }

  private void script(String file, String script) throws IOException {
    Path path = root.resolve(file);
    Files.createDirectories(path.getParent());
    Files.writeString(
        path, "#!/bin/sh\nnote() { echo \"$1\" >>\"$ROOT/calls\"; }\n" + script + "\n");
    path.toFile().setExecutable(true);
  }
}
