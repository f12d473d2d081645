package dev.skerry.cli;

import picocli.CommandLine.Option;

/** {@code --allow-command}, as a mixin. */
final class CommandOption {
    @Option(names = "--allow-command", description = "Let a problem of kind command start its program on this machine.")
    boolean allowed;
}
