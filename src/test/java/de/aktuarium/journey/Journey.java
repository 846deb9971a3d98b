package de.aktuarium.journey;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.PlaywrightAssertions;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** One packaged jar and one Chromium for a test class, and a fresh device for each test. */
abstract class Journey {
  static PackagedJar server;
  static Chromium chromium;

  Device device;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException, InterruptedException {
    PlaywrightAssertions.setDefaultAssertionTimeout(30_000);
    server = new PackagedJar(folder, PackagedJar.QUICK_START);
    chromium = new Chromium();
  }

  @AfterAll
  static void stop() {
    server.close();
    chromium.close();
  }

  @BeforeEach
  void takeDevice() {
    device = chromium.newDevice(server);
  }

  @AfterEach
  void leavesNoErrorBehind() throws IOException {
    device.close();
    assertThat(device.problems()).isEmpty();
    assertThat(server.output()).doesNotContain("ERROR");
  }
}
