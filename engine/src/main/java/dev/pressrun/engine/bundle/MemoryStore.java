package dev.pressrun.engine.bundle;

import java.util.List;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;

/** Files that no longer depend on a disk. */
record MemoryStore(SortedMap<String, byte[]> files) implements Store {

    @Override
    public byte @Nullable [] read(String path) {
        String name = InnerPath.of(path);
        return name == null ? null : files.get(name);
    }

    @Override
    public List<String> list(String folder) {
        String name = InnerPath.of(folder);
        return files.keySet().stream()
                .filter(path -> name != null && (name.isEmpty() || path.startsWith(name + "/")))
                .toList();
    }
}
