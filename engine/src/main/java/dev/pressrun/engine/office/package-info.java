/** LibreOffice: a supervised pool of processes, and the conversion of older formats to .docx. */
@NullMarked
package dev.pressrun.engine.office;

import org.jspecify.annotations.NullMarked;
