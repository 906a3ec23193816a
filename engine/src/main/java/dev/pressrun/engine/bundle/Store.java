package dev.pressrun.engine.bundle;

import java.util.List;

/** Where a template's files are kept. */
interface Store extends Assets {

    /** The paths of all files in a folder and below it, sorted. The empty name is the template's own folder. */
    List<String> list(String folder);

    /** The files that lie in the template's own folder, not below it. */
    default List<String> top() {
        return list("").stream().filter(path -> !path.contains("/")).toList();
    }
}
