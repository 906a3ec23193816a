package dev.pressrun.engine.compose;

import dev.pressrun.engine.bundle.Assets;
import dev.pressrun.engine.bundle.TemplateFiles;
import dev.pressrun.engine.docx.DocxOptions;
import dev.pressrun.engine.docx.DocxTemplate;
import dev.pressrun.engine.jinja.Library;
import dev.pressrun.engine.jinja.Program;
import dev.pressrun.engine.prose.ProseTemplate;

/** Compiles the files of one template with the same options. */
record Compiler(TemplateFiles files, DocxOptions options, Library library) {

    DocxTemplate word(byte[] docx, String name) {
        return DocxTemplate.compile(docx, name, assets(), options, library);
    }

    ProseTemplate prose(byte[] text, String name) {
        return ProseTemplate.compile(text, name, options.delimiters(), library);
    }

    Program component(DocxTemplate host, byte[] docx, String name) {
        return host.component(docx, name, options.delimiters(), library);
    }

    /** A path may leave out the folder {@code assets}. */
    Assets assets() {
        return path -> {
            byte[] content = files.read(path);
            return content != null ? content : files.read("assets/" + path);
        };
    }
}
