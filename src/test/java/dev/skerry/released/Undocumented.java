package dev.skerry.released;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds the types and members that a user can see and that have no Javadoc. An override inherits its text. */
final class Undocumented {
    private final Trees trees;
    private final List<String> found = new ArrayList<>();

    private Undocumented(Trees trees) {
        this.trees = trees;
    }

    static List<String> in(List<Path> sources) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager files =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, files, null, null, null, files.getJavaFileObjectsFromPaths(sources));
            Undocumented search = new Undocumented(Trees.instance(task));
            for (CompilationUnitTree unit : task.parse()) {
                unit.getTypeDecls().forEach(type -> search.visit(new TreePath(new TreePath(unit), type), ""));
            }
            return search.found;
        }
    }

    private void visit(TreePath path, String owner) {
        Tree tree = path.getLeaf();
        if (tree instanceof MethodTree method) {
            check(path, method.getModifiers(), owner, method.getName());
        } else if (tree instanceof VariableTree field) {
            check(path, field.getModifiers(), owner, field.getName());
        } else if (tree instanceof ClassTree type && visible(path, type.getModifiers())) {
            check(path, type.getModifiers(), owner, type.getSimpleName());
            type.getMembers().forEach(member -> visit(new TreePath(path, member), owner + type.getSimpleName() + "."));
        }
    }

    private void check(TreePath path, ModifiersTree modifiers, String owner, Name name) {
        boolean inherits = modifiers.getAnnotations().stream()
                .anyMatch(
                        annotation -> annotation.getAnnotationType().toString().equals("Override"));
        String comment = trees.getDocComment(path);
        if (visible(path, modifiers) && !inherits && (comment == null || comment.isBlank())) {
            found.add(owner + name);
        }
    }

    private static boolean visible(TreePath path, ModifiersTree modifiers) {
        Set<Modifier> flags = modifiers.getFlags();
        return path.getParentPath().getLeaf().getKind() == Tree.Kind.INTERFACE
                ? !flags.contains(Modifier.PRIVATE)
                : flags.contains(Modifier.PUBLIC) || flags.contains(Modifier.PROTECTED);
    }
}
