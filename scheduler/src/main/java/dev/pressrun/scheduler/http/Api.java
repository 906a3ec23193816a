package dev.pressrun.scheduler.http;

import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.annotations.OpenAPIDefinition;
import io.swagger.v3.oas.annotations.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import jakarta.servlet.http.HttpServletRequest;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.MediaType;
import org.springframework.web.accept.HeaderContentNegotiationStrategy;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.JsonNode;

/** The API's root, and what holds for all its routes. */
@Configuration(proxyBeanMethods = false)
@OpenAPIDefinition(info = @Info(title = "Pressrun", version = "1"))
public class Api implements WebMvcConfigurer {
    public static final String ROOT = "/api/v1";

    private static final int LONGEST_PAGE = 1_000;
    private static final int LONGEST_WAIT_SECONDS = 60;

    Api() {}

    /** The {@code limit} of a list. */
    public static int page(int limit) {
        if (limit < 1 || limit > LONGEST_PAGE) {
            throw Refusal.malformed("limit must be from 1 to " + LONGEST_PAGE);
        }
        return limit;
    }

    /** The {@code wait} of a long poll. */
    public static Duration waiting(int seconds) {
        if (seconds < 0 || seconds > LONGEST_WAIT_SECONDS) {
            throw Refusal.malformed("wait must be from 0 to " + LONGEST_WAIT_SECONDS + " seconds");
        }
        return Duration.ofSeconds(seconds);
    }

    /** The embedded S3 server brings an XML mapper to the class path, which a browser's Accept header would pick. */
    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
        negotiation.strategies(List.of(request -> {
            HttpServletRequest servlet = Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class));
            return servlet.getRequestURI().startsWith(servlet.getContextPath() + ROOT)
                    ? List.of(MediaType.APPLICATION_JSON, MediaType.ALL)
                    : new HeaderContentNegotiationStrategy().resolveMediaTypes(request);
        }));
    }

    @Bean
    OpenApiCustomizer problemResponses() {
        SpringDocUtils.getConfig().replaceWithClass(JsonNode.class, Object.class);
        return api -> {
            ModelConverters.getInstance(true).readAll(Problems.Body.class).forEach(api::schema);
            ApiResponse problem = new ApiResponse()
                    .description("A problem, as RFC 9457 describes it")
                    .content(new Content()
                            .addMediaType(
                                    MediaType.APPLICATION_PROBLEM_JSON_VALUE,
                                    new io.swagger.v3.oas.models.media.MediaType()
                                            .schema(new Schema<>().$ref("ProblemDetails"))));
            api.getPaths().values().stream()
                    .flatMap(path -> path.readOperations().stream())
                    .forEach(operation -> operation.getResponses().addApiResponse("default", problem));
        };
    }
}
