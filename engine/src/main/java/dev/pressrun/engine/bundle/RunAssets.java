package dev.pressrun.engine.bundle;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A template's files, with a folder of the run's own seen as part of {@code assets/}. The template's files win. */
record RunAssets(Store template, DiskStore assets) implements Store {
    private static final String FOLDER = "assets/";

    @Override
    public byte @Nullable [] read(String path) {
        byte[] own = template.read(path);
        return own != null || !path.startsWith(FOLDER) ? own : assets.read(path.substring(FOLDER.length()));
    }

    @Override
    public List<String> list(String folder) {
        return template.list(folder);
    }

    @Override
    public List<String> top() {
        return template.top();
    }

    /** The frozen files of the template, and all of the run's. */
    SortedMap<String, byte[]> addTo(SortedMap<String, byte[]> frozen) {
        SortedMap<String, byte[]> files = new TreeMap<>(frozen);
        long size = files.values().stream().mapToLong(content -> content.length).sum();
        for (String path : assets.list("")) {
            byte[] content = assets.read(path);
            if (content != null && files.putIfAbsent(FOLDER + path, content) == null) {
                size += content.length;
                Budget.check(assets.root().toString(), files.size(), size);
            }
        }
        return files;
    }
}
