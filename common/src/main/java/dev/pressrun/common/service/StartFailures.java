package dev.pressrun.common.service;

import java.sql.SQLException;
import org.apache.kafka.common.config.ConfigException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.UnboundConfigurationPropertiesException;
import org.springframework.boot.diagnostics.FailureAnalysis;
import org.springframework.boot.diagnostics.FailureAnalyzer;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/**
 * Has a wrong setting or an absent database told in a sentence, without a stack trace. It goes before Spring Boot's own
 * analysers, which would quote the value of a misspelt secret.
 */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class StartFailures implements FailureAnalyzer {

    @Override
    public @Nullable FailureAnalysis analyze(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof SQLException) {
                return new FailureAnalysis(cause.getMessage(), "Check the database and pressrun.database.*", failure);
            }
            if (isOfASetting(cause)) {
                return new FailureAnalysis(cause.getMessage(), "Correct the setting.", failure);
            }
        }
        return null;
    }

    private static boolean isOfASetting(Throwable cause) {
        return cause instanceof UnboundConfigurationPropertiesException
                || cause instanceof ConfigException
                || (cause instanceof IllegalArgumentException
                        && String.valueOf(cause.getMessage()).contains("pressrun."));
    }
}
