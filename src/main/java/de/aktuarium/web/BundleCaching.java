package de.aktuarium.web;

import java.time.Duration;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.resource.EncodedResourceResolver;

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
        .addResolver(new EncodedResourceResolver());
  }
}
