package dev.pressrun.engine.bundle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A template on the user's own disk.
 *
 * @param ownsFolder whether it was given as a folder, so that all in there belongs to it
 */
record LocalStore(DiskStore folder, SharedComponents shared, boolean ownsFolder) implements Store {

    LocalStore(DiskStore folder, boolean ownsFolder) {
        this(folder, SharedComponents.of(folder), ownsFolder);
    }

    @Override
    public byte @Nullable [] read(String path) {
        byte[] own = folder.read(path);
        return own == null ? shared.read(path) : own;
    }

    @Override
    public List<String> list(String name) {
        SortedSet<String> paths = new TreeSet<>(folder.list(name));
        paths.addAll(shared.list(name));
        return List.copyOf(paths);
    }

    @Override
    public List<String> top() {
        return folder.top();
    }

    /** The files of a stored version; see {@link TemplateFiles#freeze}. */
    SortedMap<String, byte[]> freeze(String name, byte[] template, Collection<Path> runFiles) {
        DiskStore rest = new DiskStore(folder.root(), realPathsInside(runFiles));
        Set<String> paths = new TreeSet<>(ownsFolder ? rest.list("") : Companions.of(name, template, rest, runFiles));
        paths.addAll(shared.list(""));
        paths.remove(name);
        SortedMap<String, byte[]> files = new TreeMap<>(Map.of(name, template));
        long size = template.length;
        for (String path : paths) {
            byte[] content = read(path);
            if (content != null) {
                files.put(path, content);
                size += content.length;
                Budget.check(folder.root().toString(), files.size(), size);
            }
        }
        return files;
    }

    private Set<Path> realPathsInside(Collection<Path> paths) {
        Set<Path> real = new HashSet<>();
        for (Path path : paths) {
            try {
                if (Files.exists(path) && !folder.root().startsWith(path.toRealPath())) {
                    real.add(path.toRealPath());
                }
            } catch (IOException e) {
                throw DiskStore.unreadable(path, e);
            }
        }
        return real;
    }
}
