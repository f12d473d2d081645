package dev.skerry.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public API, as docs/library.md lists it. */
class PublicApiTest {
    private static final List<String> WHOLE_PACKAGES = List.of("dev.skerry", "dev.skerry.problem");
    private static final List<String> SINGLE_TYPES = List.of(
            "dev.skerry.algorithm.Algorithm",
            "dev.skerry.algorithm.AlgorithmContract",
            "dev.skerry.algorithm.AlgorithmProvider",
            "dev.skerry.algorithm.Budget",
            "dev.skerry.algorithm.Parameters",
            "dev.skerry.algorithm.Replacement",
            "dev.skerry.algorithm.Rng",
            "dev.skerry.algorithm.StateIo",
            "dev.skerry.input.Fault",
            "dev.skerry.input.Fields",
            "dev.skerry.input.InputException",
            "dev.skerry.input.ProblemKind");

    @Test
    void nothingThatWasReleasedIsGone() throws IOException, ClassNotFoundException {
        Recorded.assertKept(
                "api.txt", types().stream().flatMap(PublicApiTest::signatures).collect(Collectors.toSet()));
    }

    @Test
    void itNamesNoInternalTypeAndNoLibrarys() throws IOException, ClassNotFoundException {
        List<Class<?>> types = types();
        Set<String> names = types.stream().map(Class::getName).collect(Collectors.toSet());
        Pattern typeName = Pattern.compile("(?:[a-z]\\w*\\.)+[A-Z][\\w$]*");
        assertThat(types.stream()
                        .flatMap(PublicApiTest::signatures)
                        .flatMap(line -> typeName.matcher(line).results())
                        .map(MatchResult::group)
                        .distinct())
                .allMatch(name -> name.startsWith("java.") || names.contains(name));
    }

    @Test
    void everyTypeAndMemberHasJavadoc() throws IOException, ClassNotFoundException {
        List<Path> sources = types().stream()
                .filter(type -> type.getEnclosingClass() == null)
                .map(type -> Path.of("src/main/java", type.getName().replace('.', '/') + ".java"))
                .toList();

        assertThat(Undocumented.in(sources)).isEmpty();
    }

    @Test
    void theJavadocCheckFindsWhatIsVisibleAndBare(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("Sample.java"), """
                /** Told. */
                public interface Sample {
                    void bare();
                    /** */ int EMPTY = 0;
                    private void hidden() {}
                    @Override String toString();
                    enum Kind { /** Told. */ ONE, TWO; Kind() {} }
                }
                """);

        assertThat(Undocumented.in(List.of(source)))
                .containsExactly("Sample.bare", "Sample.EMPTY", "Sample.Kind", "Sample.Kind.TWO");
    }

    private static List<Class<?>> types() throws IOException, ClassNotFoundException {
        List<String> names = new ArrayList<>(SINGLE_TYPES);
        for (String name : WHOLE_PACKAGES) {
            try (Stream<Path> files = Files.list(Path.of("src/main/java", name.split("\\.", -1)))) {
                files.map(file -> file.getFileName().toString())
                        .filter(file -> file.matches("[A-Z]\\w*\\.java"))
                        .forEach(file -> names.add(name + "." + file.replace(".java", "")));
            }
        }
        List<Class<?>> types = new ArrayList<>();
        for (String name : names) {
            addIfPublic(Class.forName(name), types);
        }
        return types;
    }

    private static void addIfPublic(Class<?> type, List<Class<?>> types) {
        if (Modifier.isPublic(type.getModifiers())) {
            types.add(type);
            Arrays.stream(type.getDeclaredClasses()).forEach(nested -> addIfPublic(nested, types));
        }
    }

    /** A type's line lists its abstract methods, since one more would break every implementation. */
    private static Stream<String> signatures(Class<?> type) {
        List<Method> methods = Arrays.stream(type.getDeclaredMethods())
                .filter(method -> !method.isSynthetic())
                .toList();
        List<String> toImplement = methods.stream()
                .filter(method -> Modifier.isAbstract(method.getModifiers()) && !type.isSealed())
                .map(Method::getName)
                .sorted()
                .toList();
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !Object.class.equals(parent))
                .map(Type::getTypeName)
                .map(parent -> "is a " + parent);
        return Stream.of(
                        Stream.of(type.isInterface() ? "interface, to implement " + toImplement : "class"),
                        supertypes,
                        Stream.of(
                                        Arrays.stream(type.getDeclaredConstructors())
                                                .map(Constructor::toGenericString),
                                        Arrays.stream(type.getDeclaredFields()).map(Field::toGenericString),
                                        methods.stream().map(Method::toGenericString))
                                .flatMap(lines -> lines)
                                .filter(line -> line.startsWith("public ")
                                        && !line.matches(".*\\.(equals|hashCode|toString)\\(.*"))
                                .map(line -> line.replace(type.getName() + ".", "")
                                        .replaceAll("\\b(public|abstract|default|final) ", "")))
                .flatMap(lines -> lines)
                .map(line -> type.getName() + ": " + line);
    }
}
