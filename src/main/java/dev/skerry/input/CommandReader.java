package dev.skerry.input;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import dev.skerry.kind.command.Command;
import dev.skerry.kind.command.CommandProblem;
import dev.skerry.problem.Sense;
import dev.skerry.structure.Units;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** Reads a problem of kind {@code command}. */
final class CommandReader implements KindReader {
    @Override
    public List<String> keys() {
        return List.of("variables", "command", "sense", "constraint-count");
    }

    @Override
    public Draft read(Block file, Optional<Units> units, ReadOptions options) {
        VariablesReader variables = new VariablesReader(file);
        Sense sense =
                file.choice("sense", Map.of("minimize", Sense.MINIMIZE, "maximize", Sense.MAXIMIZE), Sense.MINIMIZE);
        OptionalInt constraints = file.has("constraint-count")
                ? OptionalInt.of((int) file.whole("constraint-count", 0, Caps.VALUES))
                : OptionalInt.empty();
        List<String> words = file.verbatim("command");
        if (words.isEmpty() || words.get(0).isBlank()) {
            file.fault(
                    "command",
                    "give the program and each of its arguments in a list, such as [\"python3\", \"model.py\"]");
        } else if (!options.allowCommand()) {
            file.fault(
                    "command",
                    "this problem starts the program " + Words.quote(String.join(" ", words))
                            + "; if you trust it, add --allow-command");
        }
        return new Draft(
                variables.space(),
                () -> new CommandProblem(
                        variables.space().orElseThrow(),
                        sense,
                        command(words, file.source().folder(), options.withDefaults()),
                        constraints));
    }

    private static Command command(List<String> words, String folder, Config settings) {
        try {
            Duration timeout = settings.getDuration("command.timeout");
            int failures = settings.getInt("command.failures-in-a-row");
            int retries = settings.getInt("command.final-retries");
            if (timeout.isNegative() || timeout.isZero() || failures < 1 || retries < 0) {
                throw new InputException("The settings command.timeout and command.failures-in-a-row must be above 0,"
                        + " and command.final-retries at least 0");
            }
            return new Command(words, folder, timeout, failures, retries);
        } catch (ConfigException e) {
            throw new InputException("A setting under command is wrong: " + e.getMessage());
        }
    }
}
