package dev.pressrun.engine.bundle;

import dev.pressrun.engine.problem.Code;
import dev.pressrun.engine.problem.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files under one folder, read when they are asked for.
 *
 * @param root a real path, so that where a symbolic link leads can be compared with it
 * @param leftOut real paths of files and folders that are not the template's
 */
record DiskStore(Path root, Set<Path> leftOut) implements Store {

    @Override
    public byte @Nullable [] read(String path) {
        Path file = find(path);
        return file == null || !Files.isRegularFile(file) ? null : readFile(file);
    }

    @Override
    public List<String> list(String folder) {
        List<String> paths = new ArrayList<>();
        String name = InnerPath.of(folder);
        if (name != null) {
            collect(name, new HashSet<>(), paths);
        }
        return paths.stream().sorted().toList();
    }

    /** The files directly in the root. */
    @Override
    public List<String> top() {
        return names(root).stream().filter(this::hasFile).sorted().toList();
    }

    boolean hasFile(String path) {
        Path file = find(path);
        return file != null && Files.isRegularFile(file);
    }

    static byte[] readFile(Path file) {
        try {
            Budget.check(String.valueOf(file.getFileName()), 1, Files.size(file));
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    static ProblemException unreadable(Path file, IOException cause) {
        String reason = !Files.exists(file)
                ? "does not exist"
                : Files.isReadable(file) ? "cannot be read: " + cause.getMessage() : "cannot be read: no permission";
        return new ProblemException(Code.FILE_UNUSABLE, file + " " + reason);
    }

    private void collect(String path, Set<Path> above, List<String> paths) {
        Path found = find(path);
        if (found != null && Files.isRegularFile(found)) {
            paths.add(path);
            Budget.check(root.toString(), paths.size(), 0);
        } else if (found != null && Files.isDirectory(found) && above.add(found)) {
            names(found).forEach(name -> collect(path.isEmpty() ? name : path + "/" + name, above, paths));
            above.remove(found);
        }
    }

    private static List<String> names(Path folder) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.map(
                            child -> Normalizer.normalize(child.getFileName().toString(), Normalizer.Form.NFC))
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }

    private @Nullable Path find(String path) {
        String name = InnerPath.of(path);
        if (name == null) {
            return null;
        }
        try {
            Path file = root.resolve(name);
            Path real = (Files.exists(file) ? file : root.resolve(Normalizer.normalize(name, Normalizer.Form.NFD)))
                    .toRealPath();
            return real.startsWith(root) && leftOut.stream().noneMatch(real::startsWith) ? real : null;
        } catch (IOException | InvalidPathException e) {
            return null;
        }
    }
}
