package de.aktuarium.setup;

import static org.assertj.core.api.Assertions.assertThat;

import de.aktuarium.setup.StubMachine.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each machine starts with JDK 17, Node 20 and Maven 3.8 as its defaults, like Debian 12. */
@DisabledOnOs(OS.WINDOWS)
class RunScriptTest {
  private static final String BUILD =
      "mvn --batch-mode --quiet -Dmaven.test.skip clean package with ";
  private static final String TOOLS = "my checkout/.tools";

  private static final String UNPACK =
      "/bin/java -Djarmode=tools -jar target/aktuarium.jar extract --force --destination target/unpacked";

  private StubMachine machine;

  @BeforeEach
  void setUpTheDefaults(@TempDir Path root) throws IOException {
    machine = new StubMachine(root.toRealPath());
    machine.jdk("usr", "17.0.15");
    machine.node("usr", "20.20.2");
    machine.maven("usr", "3.8.7");
    // What the package managers can install.
    machine.jdk("packages/openjdk/lib/jvm", "21.0.8");
    machine.node("packages/nodejs", "24.16.0");
    machine.maven("packages/maven", "3.9.16");
  }

  @Test
  void takesANewerJdkThatIsNotTheDefaultAndInstallsNothing() throws IOException {
    machine.jdk("jvm/java-11", "11.0.2");
    machine.jdk("jvm/java-8", "1.8.0_452");
    machine.jdk("jvm/temurin-25", "25");
    machine.node("home/.nvm/versions/node/v24.1.0", "24.1.0");
    machine.environment.put("JAVA_HOME", machine.root.resolve("jvm/java-11").toString());
    conda("micromamba");

    List<String> calls = machine.run("--server.port=9000").calls();

    assertThat(calls)
        .hasSize(3)
        .startsWith(
            BUILD + "jvm/temurin-25 and home/.nvm/versions/node/v24.1.0/bin/node",
            "jvm/temurin-25" + UNPACK);
    assertThat(calls.getLast())
        .startsWith("jvm/temurin-25/bin/java ")
        .contains("-XX:+AutoCreateSharedArchive")
        .endsWith(" -jar target/unpacked/aktuarium.jar --server.port=9000");
    assertThat(machine.run().calls()).singleElement().asString().endsWith("unpacked/aktuarium.jar");
  }

  @Test
  void aBuildTrainsACacheThatOnlyItsOwnJavaUses() throws IOException {
    machine.jdk("jvm/25", "25.0.1");
    machine.node("usr", "24.0.0");

    List<String> calls = machine.run("build").calls();

    assertThat(calls).hasSize(3).contains("jvm/25" + UNPACK);
    String cache = calls.getLast().replaceFirst(".*/Training.java .*-XX:AOTCacheOutput=", "");
    Files.createDirectories(machine.root.resolve(cache).getParent());
    Files.setLastModifiedTime(
        Files.createFile(machine.root.resolve(cache)),
        FileTime.from(Instant.now().plusSeconds(60)));
    assertThat(machine.run("build").calls()).isEmpty();
    assertThat(machine.run().calls()).singleElement().asString().contains("-XX:AOTCache=" + cache);

    machine.jdk("jvm/25", "25.0.2");
    assertThat(machine.run().calls()).singleElement().asString().doesNotContain("AOTCache");
  }

  @Test
  void java21GetsNoOptionThatItLacks() throws IOException {
    machine.jdk("jvm/21", "21.0.8");
    machine.node("usr", "24.0.0");

    assertThat(machine.run().calls().getLast()).contains("-jar").doesNotContain("AOT", "Compact");
  }

  @Test
  void prefersJavaHomeAndTheNodeOnPath() throws IOException {
    machine.jdk("jvm/temurin-25", "25");
    machine.jdk("my jdk", "21.0.1");
    machine.node("my node", "24.0.0");
    machine.environment.put("JAVA_HOME", machine.root.resolve("my jdk").toString());
    machine.environment.merge("PATH", machine.root + "/my node/bin:", (old, first) -> first + old);

    assertThat(machine.run("build").calls()).containsExactly(BUILD + "my jdk and my node/bin/node");
  }

  @ParameterizedTest
  @ValueSource(strings = {"micromamba", "mamba", "conda"})
  void getsFromCondaForgeWhatAptHasTooOldAndOnlyOnce(String conda) throws IOException {
    apt("nodejs) echo '  Candidate: 18.20.4+dfsg-1';;");
    conda(conda);
    String create = "create --yes --quiet --prefix " + TOOLS;

    assertThat(machine.run("build").calls())
        .containsExactly(
            "apt-get update -qq",
            create + "/jdk --override-channels --channel conda-forge openjdk>=21,<26",
            create + "/node --override-channels --channel conda-forge nodejs=24",
            BUILD + TOOLS + "/jdk/lib/jvm and " + TOOLS + "/node/bin/node");
    Files.delete(machine.checkout.resolve("target/aktuarium.jar"));
    assertThat(machine.run("build").calls()).singleElement().asString().startsWith(BUILD);
  }

  @Test
  void prefersTheSystemsPackages() throws IOException {
    apt(
        "openjdk-21*) echo '  Candidate: 21.0.8+9-1';; nodejs) echo '  Candidate: 2:24.1.0-1';; *) echo '  Candidate: (none)';;");
    conda("micromamba");

    assertThat(machine.run("build").calls())
        .containsExactly(
            "apt-get update -qq",
            "apt-get install -qy openjdk-21-jdk-headless",
            "apt-get install -qy nodejs",
            BUILD + "jvm/java-21 and usr/bin/node");
  }

  @Test
  void findsWhatHomebrewHasJustInstalledOffPath() throws IOException {
    String home = "openjdk@21/libexec/openjdk.jdk/Contents/Home";
    machine.jdk("formulae/" + home, "21.0.8");
    machine.node("formulae/node@24", "24.16.0");
    machine.program(
        "brew",
        """
        [ $1 = --prefix ] && echo "$ROOT/brew" && exit
        note "brew $*"; mkdir -p "$ROOT/brew/opt"; mv "$ROOT/formulae/$2" "$ROOT/brew/opt"
        """);

    assertThat(machine.run("build").calls())
        .containsExactly(
            "brew install openjdk@21",
            "brew install node@24",
            BUILD + "brew/opt/" + home + " and brew/opt/node@24/bin/node");
  }

  @ParameterizedTest
  @ValueSource(strings = {"20.20.2", "26.1.0"})
  void getsNodeFromNpmIfCondaFails(String installed) throws IOException {
    machine.jdk("jvm/21", "21");
    machine.node("usr", installed);
    machine.program("micromamba", "exit 1");
    machine.program("npm", "mkdir -p \"$4\"; cp -R \"$ROOT\"/packages/nodejs/* \"$4\"");

    assertThat(machine.run("build").calls())
        .containsExactly(BUILD + "jvm/21 and " + TOOLS + "/node/bin/node");
  }

  @Test
  void keepsVaadinsDownloadInTheCheckout() throws IOException {
    machine.jdk("jvm/21", "21");
    machine.node("downloads/node-v24.17.0", "24.17.0");

    assertThat(machine.run("build").calls())
        .containsExactly(BUILD + "jvm/21 and " + TOOLS + "/node/bin/node");
    assertThat(machine.root.resolve("home/.vaadin")).isEmptyDirectory();
  }

  @Test
  void replacesAMavenThatIsTooOld() throws IOException {
    machine.jdk("jvm/21", "21");
    machine.node("usr", "24.0.0");
    machine.program("mvn", "echo Apache Maven 3.6.3");
    conda("conda");

    assertThat(machine.run("build").calls()).hasSize(2).endsWith(BUILD + "jvm/21 and usr/bin/node");
  }

  @Test
  void saysWhatToInstallIfNothingHelps() throws IOException {
    Result result = machine.run();

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.output()).contains("A JDK 21 or newer is missing", "JAVA_HOME");
    assertThat(result.calls()).isEmpty();
  }

  @Test
  void aCurrentJarNeedsNeitherMavenNorNode() throws IOException {
    machine.jdk("jvm/21", "21");
    Files.delete(machine.root.resolve("usr/bin/mvn"));
    Files.createFile(
        Files.createDirectory(machine.checkout.resolve("target")).resolve("aktuarium.jar"));

    assertThat(machine.run("backup").calls())
        .containsExactly("jvm/21/bin/java -jar target/aktuarium.jar backup");
  }

  @ParameterizedTest
  @CsvSource({
    "test, -Pchecks clean verify",
    "test -Dx=1, -Pchecks clean verify -Dx=1",
    "test all -Dx=1, '-Pchecks,all-tests clean verify -Dx=1'"
  })
  void testsWithTheSweepsOnlyIfAsked(String arguments, String goals) throws IOException {
    machine.jdk("jvm/21", "21");
    machine.node("usr", "24.0.0");
    machine.program("chromium", "");

    Result result = machine.run(arguments.split(" ", -1));

    assertThat(result.status()).isZero();
    assertThat(result.calls())
        .containsExactly(
            "mvn --batch-mode --no-transfer-progress " + goals + " with jvm/21 and usr/bin/node");
  }

  @ParameterizedTest
  @ValueSource(strings = {"test", "build", "--server.port=9000"})
  void aFailedBuildFailsTheRunAndStartsNoServer(String argument) throws IOException {
    machine.jdk("jvm/21", "21");
    machine.node("usr", "24.0.0");
    machine.program("chromium", "");
    machine.program("mvn", "echo Apache Maven 3.9.9; exit 7");

    Result result = machine.run(argument);

    assertThat(result.status()).isEqualTo(7);
    assertThat(result.calls()).isEmpty();
  }

  private void conda(String name) throws IOException {
    machine.program(
        name,
        """
        note "$*"; mkdir -p "$5"; cp -R "$ROOT/packages/${9%%[=>]*}"/* "$5"
        """);
  }

  /**
   * @param candidates the cases of a shell's {@code case} over the package's name
   */
  private void apt(String candidates) throws IOException {
    machine.program("apt-cache", "case $2 in " + candidates + " esac");
    machine.program(
        "apt-get",
        """
        note "apt-get $*"
        case $3 in
          openjdk*) mkdir -p "$ROOT/jvm"; cp -R "$ROOT/packages/openjdk/lib/jvm" "$ROOT/jvm/java-21" ;;
          nodejs) cp -R "$ROOT"/packages/nodejs/* "$ROOT/usr" ;;
        esac
        """);
  }
}
