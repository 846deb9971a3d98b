package de.aktuarium;

import java.net.Inet4Address;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.env.Environment;

/** Says where to open the course, on this machine and on the other devices in the room. */
@org.springframework.stereotype.Component
class AddressPrinter implements ApplicationListener<ApplicationReadyEvent> {
  @Override
  public void onApplicationEvent(ApplicationReadyEvent event) {
    Environment settings = event.getApplicationContext().getEnvironment();
    String port = settings.getProperty("local.server.port");
    if (port == null) {
      return;
    }
    String rest = ":" + port + settings.getProperty("server.servlet.context-path", "") + "/";
    String bound = settings.getProperty("server.address", "0.0.0.0");
    boolean everywhere = bound.equals("0.0.0.0") || bound.equals("::");
    StringBuilder text = new StringBuilder("\nAktuarium ist bereit.\n");
    text.append("  Auf diesem Rechner: http://")
        .append(everywhere ? "localhost" : bound)
        .append(rest)
        .append('\n');
    if (everywhere) {
      networkAddresses()
          .forEach(
              host ->
                  text.append("  Im Netzwerk:        http://")
                      .append(host)
                      .append(rest)
                      .append('\n'));
    }
    System.out.println(text);
  }

  private static List<String> networkAddresses() {
    try {
      List<String> hosts = new ArrayList<>();
      for (NetworkInterface device : Collections.list(NetworkInterface.getNetworkInterfaces())) {
        if (device.isUp() && !device.isLoopback()) {
          device
              .inetAddresses()
              .filter(Inet4Address.class::isInstance)
              .forEach(address -> hosts.add(address.getHostAddress()));
        }
      }
      return hosts;
    } catch (SocketException unknown) {
      return List.of();
    }
  }
}
