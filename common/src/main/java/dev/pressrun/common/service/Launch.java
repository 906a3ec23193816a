package dev.pressrun.common.service;

import java.util.HashMap;
import java.util.Map;
import org.springframework.boot.Banner;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.context.event.ApplicationEnvironmentPreparedEvent;
import org.springframework.context.ApplicationListener;
import org.springframework.core.Ordered;
import org.springframework.core.env.CommandLinePropertySource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.MutablePropertySources;

/** Prepares a service so that it can share a JVM and a class path with the other. */
public final class Launch {

    private Launch() {}

    /**
     * An application that reads {@code NAME.yml} and not {@code application.yml}.
     *
     * @param settings they beat files and the environment, and yield to command-line arguments
     */
    public static SpringApplication of(Class<?> configuration, String name, Map<String, Object> settings) {
        SpringApplication application = new SpringApplication(configuration);
        application.setMainApplicationClass(configuration);
        application.setBannerMode(Banner.Mode.OFF);
        application.setDefaultProperties(
                Map.of("spring.config.name", "pressrun-service," + name, "spring.application.name", name));
        application.addListeners(new GivenSettings(settings));
        return application;
    }

    /** Runs before Spring Boot's own listeners, so that the settings reach logging too. */
    private record GivenSettings(Map<String, Object> settings)
            implements ApplicationListener<ApplicationEnvironmentPreparedEvent>, Ordered {

        @Override
        public void onApplicationEvent(ApplicationEnvironmentPreparedEvent event) {
            MutablePropertySources sources = event.getEnvironment().getPropertySources();
            MapPropertySource given = new MapPropertySource("given", new HashMap<>(settings));
            if (sources.contains(CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME)) {
                sources.addAfter(CommandLinePropertySource.COMMAND_LINE_PROPERTY_SOURCE_NAME, given);
            } else {
                sources.addFirst(given);
            }
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }
    }
}
