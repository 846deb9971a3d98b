package de.aktuarium.web.frame;

import com.vaadin.flow.server.VaadinServletRequest;
import java.net.Inet4Address;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** The operator's settings for the site; docs/operation.md lists them. */
@ConfigurationProperties("aktuarium")
public record SiteSettings(
    @DefaultValue("") String publicUrl,
    @DefaultValue("") String imprint,
    @DefaultValue("") String privacy) {
  public Optional<String> configuredRoot() {
    return publicUrl.isBlank() ? Optional.empty() : Optional.of(publicUrl.replaceFirst("/*$", "/"));
  }

  /**
   * The site's root as other devices reach it. A teacher's "localhost" would lead pupils nowhere.
   */
  public String rootForOthers() {
    ServletUriComponentsBuilder root =
        ServletUriComponentsBuilder.fromContextPath(VaadinServletRequest.getCurrent());
    if (VaadinServletRequest.getCurrent().getServerName().matches("localhost|127\\..*|\\[::1]")) {
      networkHosts().stream().findFirst().ifPresent(root::host);
    }
    return configuredRoot().orElse(root.toUriString() + "/");
  }

  /** This machine's IPv4 addresses, those of containers and virtual machines last. */
  public static List<String> networkHosts() {
    try {
      List<NetworkInterface> devices = Collections.list(NetworkInterface.getNetworkInterfaces());
      devices.sort(
          Comparator.comparing(
              device -> device.getName().matches("(docker|br-|veth|virbr|vmnet|vbox|tun|utun).*")));
      List<String> hosts = new ArrayList<>();
      for (NetworkInterface device : devices) {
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
