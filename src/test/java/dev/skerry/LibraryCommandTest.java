package dev.skerry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class LibraryCommandTest {
    @Test
    void aProblemStartsItsProgramOnlyWhereThatIsAllowed(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("model.sh"),
                "while IFS=':}' read -r _ _ n _; do echo \"{\\\"objective\\\": $n}\"; done");
        Path file = Files.writeString(folder.resolve("least.conf"), """
                format = 1, kind = command, command = [sh, model.sh], constraint-count = 0
                variables = [{ name = n, values = [3, 5, 8] }]
                """);

        assertThatThrownBy(() -> Skerry.load(file).run()).hasMessageContaining("starts the program");
        assertThat(Skerry.loadAllowingCommand(file)
                        .workers(1)
                        .analyses(60)
                        .run()
                        .objective())
                .isEqualTo(3);
    }
}
