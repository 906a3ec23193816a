/** LibreOffice: a supervised pool of processes. */
@NullMarked
package dev.pressrun.engine.office;

import org.jspecify.annotations.NullMarked;
