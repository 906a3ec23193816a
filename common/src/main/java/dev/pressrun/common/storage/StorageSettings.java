package dev.pressrun.common.storage;

import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/** Where the bucket is. Without keys, requests are anonymous: no credential provider is ever asked. */
@ConfigurationProperties("pressrun.storage")
public record StorageSettings(
        @DefaultValue("") String endpoint,
        @DefaultValue("pressrun") String bucket,
        @DefaultValue("") String accessKey,
        @DefaultValue("") String secretKey,
        @DefaultValue("us-east-1") String region) {

    public StorageSettings {
        if (endpoint.isBlank()) {
            throw new IllegalArgumentException("set pressrun.storage.endpoint to the URL of an S3 server");
        }
    }

    @Override
    public String toString() {
        return endpoint + "/" + bucket;
    }
}
