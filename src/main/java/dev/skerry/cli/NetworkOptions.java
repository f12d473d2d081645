package dev.skerry.cli;

import com.typesafe.config.Config;
import dev.skerry.cluster.HostAndPort;
import dev.skerry.web.Endpoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What any process of a cluster is told about its machine, as a mixin. */
final class NetworkOptions {
    @Option(names = "--workers", paramLabel = "N", description = "Evaluators on this machine. Default: one a core.")
    private @Nullable String workers;

    @Mixin
    CommandOption command;

    @Option(names = "--listen", paramLabel = "HOST:PORT", description = "This machine's address in the cluster.")
    private @Nullable String listen;

    @Option(names = "--http", paramLabel = "HOST:PORT", description = "Serve the dashboard, the API and metrics.")
    private @Nullable String http;

    @Option(names = "--tls", paramLabel = "DIR", description = "This machine's folder from `skerry certs`.")
    private @Nullable String tls;

    @Option(names = "--insecure", description = "Allow a cluster without TLS, and HTTP without a token, off loopback.")
    boolean insecure;

    Config over(Config config) {
        return Flags.over(Flags.over(config, "run.workers", workers), "cluster.tls", tls);
    }

    @Nullable
    HostAndPort listen() {
        return listen == null ? null : HostAndPort.parse("--listen", listen);
    }

    @Nullable
    Endpoint endpoint(Config config) {
        return http == null ? null : Endpoint.of(http, insecure, config, System.getenv());
    }
}
