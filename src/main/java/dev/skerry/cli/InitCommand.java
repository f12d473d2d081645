package dev.skerry.cli;

import dev.skerry.input.InputException;
import dev.skerry.input.Templates;
import dev.skerry.run.DurableFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Iterator;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Write a commented problem file to start from, which runs as it is.")
final class InitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            index = "0",
            paramLabel = "KIND",
            completionCandidates = Names.class,
            description = "One of: ${COMPLETION-CANDIDATES}.")
    private String kind;

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "A new file. Default: standard output.")
    private @Nullable Path file;

    @Override
    public Integer call() {
        String text = Templates.text(kind);
        if (file == null) {
            spec.commandLine().getOut().print(text);
            return Exit.OK;
        }
        try {
            Files.createDirectories(file.toAbsolutePath().resolveSibling("."));
            Files.writeString(file, text, StandardCharsets.UTF_8, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(String.valueOf(e.getFile()), "this exists already; choose another name");
        } catch (IOException e) {
            throw new InputException(
                    file.toString(), "cannot be written (" + DurableFiles.reason(e) + "); choose another place");
        }
        spec.commandLine().getErr().println("Wrote " + file + ". Edit it, then use skerry check and skerry run on it.");
        return Exit.OK;
    }

    static final class Names implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Templates.NAMES.iterator();
        }
    }
}
