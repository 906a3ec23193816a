/**
 * The entry point: {@link dev.pressrun.engine.Engine} compiles a template, which takes in records and renders them.
 *
 * <p>The public API is this package and the types that its signatures expose or throw: a few each of {@code bundle},
 * {@code manifest}, {@code office}, {@code pdf}, {@code problem} and {@code records}. The published Javadoc has just
 * those. Any other type is public only for the sake of Pressrun's other packages, and may change in any release.
 */
@NullMarked
package dev.pressrun.engine;

import org.jspecify.annotations.NullMarked;
