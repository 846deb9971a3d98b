package de.aktuarium.web;

import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.io.Resource;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpHeaders;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.EncodedResourceResolver;
import org.springframework.web.servlet.resource.ResourceResolverChain;

/**
 * Lets browsers keep the built scripts, styles and fonts for a year, since their names hold a hash
 * of their content. Vaadin would allow an hour, so Spring serves them, as the build has compressed
 * them.
 */
@Configuration(proxyBeanMethods = false)
class BundleCaching implements WebMvcConfigurer {
  @Override
  public void addResourceHandlers(ResourceHandlerRegistry registry) {
    registry
        .addResourceHandler("/VAADIN/build/**")
        .addResourceLocations("classpath:/META-INF/VAADIN/webapp/VAADIN/build/")
        .setCacheControl(CacheControl.maxAge(Duration.ofDays(365)).cachePublic().immutable())
        .resourceChain(true)
        .addResolver(new BrotliFirst());
  }

  /** Spring takes the first coding that a browser names, and browsers name gzip ahead of Brotli. */
  private static final class BrotliFirst extends EncodedResourceResolver {
    private final EncodedResourceResolver brotli = new EncodedResourceResolver();

    BrotliFirst() {
      brotli.setContentCodings(List.of("br"));
    }

    @Override
    protected @Nullable Resource resolveResourceInternal(
        @Nullable HttpServletRequest request,
        String path,
        List<? extends Resource> locations,
        ResourceResolverChain chain) {
      return request != null
              && Objects.toString(request.getHeader(HttpHeaders.ACCEPT_ENCODING), "").contains("br")
          ? brotli.resolveResource(request, path, locations, chain)
          : super.resolveResourceInternal(request, path, locations, chain);
    }
  }
}
