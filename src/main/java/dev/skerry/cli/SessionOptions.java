package dev.skerry.cli;

import com.typesafe.config.Config;
import dev.skerry.cluster.HostAndPort;
import dev.skerry.cluster.Network;
import dev.skerry.input.ReadOptions;
import dev.skerry.run.RunSettings;
import java.io.PrintWriter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command that searches takes, as a mixin: its machines, its settings and the form of its output. */
final class SessionOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Mixin
    private NetworkOptions network;

    @Option(names = "--min-nodes", paramLabel = "N", description = "Wait for N nodes, this one included.")
    private int minNodes = 1;

    @Mixin
    private ConfigOptions settings;

    @Mixin
    private JsonOption json;

    /** Only the settings that the user gave. */
    Config changes() {
        return network.over(settings.changes());
    }

    StatusLine newStatusLine() {
        return new StatusLine(spec.commandLine().getErr());
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    boolean json() {
        return json.enabled;
    }

    ReadOptions readOptions(Config config) {
        return new ReadOptions(network.command.allowed, config);
    }

    /** Checks the options, and starts nothing: call it before any folder is made. */
    Machine check(Config config, StatusLine status) {
        HostAndPort listen = network.listen();
        if (minNodes < 1 || (minNodes > 1 && listen == null)) {
            throw new IllegalArgumentException("--min-nodes " + minNodes + ": give 1 or more, and above 1 also"
                    + " --listen HOST:PORT, where the nodes can join");
        }
        RunSettings.workers(config);
        return new Machine(
                config,
                listen == null ? null : Network.listening(listen, network.insecure, config),
                network.endpoint(config),
                minNodes,
                status);
    }
}
