package de.aktuarium.web;

import de.aktuarium.web.protocol.Packing;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Serves the built scripts, styles and fonts from memory. Their names hold a hash of their content,
 * so browsers may keep them for good. Vaadin would allow an hour, and over plain http, where
 * browsers take no Brotli, have each of them compressed anew for every pupil.
 */
@org.springframework.stereotype.Component
@ConditionalOnWebApplication
class StaticFiles extends OncePerRequestFilter {
  private static final Pattern BUILT =
      Pattern.compile("/VAADIN/build/[\\w-]+\\.(js|css|ttf|woff2?)");
  private static final String ROOT = "META-INF/VAADIN/webapp";
  private static final String FOR_GOOD =
      CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable().getHeaderValue();
  private static final Map<String, String> TYPES =
      Map.of(
          "js",
          "text/javascript;charset=UTF-8",
          "css",
          "text/css;charset=UTF-8",
          "ttf",
          "font/ttf",
          "woff",
          "font/woff",
          "woff2",
          "font/woff2");

  /** By path, and by encoding, the smallest first. Only files that exist are entered. */
  private final Map<String, Map<String, byte[]>> files = new ConcurrentHashMap<>();

  @Override
  protected void doFilterInternal(
      HttpServletRequest request, HttpServletResponse response, FilterChain chain)
      throws ServletException, IOException {
    String path = request.getRequestURI().substring(request.getContextPath().length());
    Matcher built = BUILT.matcher(path);
    Map<String, byte[]> forms =
        built.matches() && request.getMethod().matches("GET|HEAD")
            ? files.computeIfAbsent(path, StaticFiles::load)
            : null;
    if (forms == null) {
      chain.doFilter(request, response);
      return;
    }
    List<String> accepted = Packing.accepted(request.getHeader(HttpHeaders.ACCEPT_ENCODING));
    String encoding = forms.keySet().stream().filter(accepted::contains).findFirst().orElse("");
    byte[] bytes = Objects.requireNonNull(forms.get(encoding));
    if (!encoding.isEmpty()) {
      response.setHeader(HttpHeaders.CONTENT_ENCODING, encoding);
    }
    response.setHeader(HttpHeaders.CACHE_CONTROL, FOR_GOOD);
    response.setHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT_ENCODING);
    response.setContentType(TYPES.get(built.group(1)));
    response.setContentLength(bytes.length);
    response.getOutputStream().write(bytes);
  }

  private static @Nullable Map<String, byte[]> load(String path) {
    ClassPathResource file = new ClassPathResource(ROOT + path);
    if (!file.exists()) {
      return null;
    }
    try {
      byte[] plain = file.getContentAsByteArray();
      Map<String, byte[]> forms = new LinkedHashMap<>();
      ClassPathResource brotli = new ClassPathResource(ROOT + path + ".br");
      if (brotli.exists()) {
        forms.put("br", brotli.getContentAsByteArray());
      }
      // WOFF is compressed already.
      if (!path.contains(".woff")) {
        forms.put(Packing.GZIP, Packing.gzip(plain, Deflater.DEFAULT_COMPRESSION));
      }
      forms.put("", plain);
      return forms;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
