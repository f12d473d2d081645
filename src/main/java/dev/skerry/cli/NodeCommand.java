package dev.skerry.cli;

import com.typesafe.config.Config;
import dev.skerry.cluster.HostAndPort;
import dev.skerry.cluster.Network;
import dev.skerry.cluster.Node;
import dev.skerry.run.RunSettings;
import dev.skerry.web.Endpoint;
import dev.skerry.web.Watched;
import dev.skerry.web.WebServer;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "node", description = "Lend this machine to the runs and comparisons at an address, until stopped.")
final class NodeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--join", paramLabel = "HOST:PORT", required = true, description = "The coordinator's --listen.")
    private String join = "";

    @Mixin
    private NetworkOptions options;

    @Mixin
    private ConfigOptions config;

    @Override
    public Integer call() throws InterruptedException {
        Config settings = options.over(config.load());
        RunSettings.workers(settings);
        HostAndPort coordinator = HostAndPort.parse("--join", join);
        HostAndPort own = options.listen();
        if (coordinator.port() == 0 || coordinator.equals(own)) {
            throw new IllegalArgumentException(
                    "--join " + join + ": give the coordinator's address, which is not this node's own");
        }
        Network network = Network.joining(coordinator, own, options.insecure, settings);
        Endpoint endpoint = options.endpoint(settings);
        Logs.warnOnTerminal();
        StatusLine status = new StatusLine(spec.commandLine().getErr());
        Node node = new Node(network, coordinator, options.command.allowed, status::notice);
        try (Interruption interruption = Interruption.watch()) {
            interruption.then(node::stop);
            node.serve(engine -> endpoint == null
                    ? () -> {}
                    : WebServer.start(engine.system(), endpoint, Watched.node(node::status, node::serving))::close);
        }
        return Exit.INTERRUPTED;
    }
}
