package dev.pressrun.cli.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pressrun.engine.opc.OpcPackage;
import dev.pressrun.engine.opc.Relationship;
import dev.pressrun.engine.xml.Namespaces;
import dev.pressrun.engine.xml.Xml;

/** Templates for the tests of the commands. */
final class Letters {

    private Letters() {}

    /** A document of one paragraph. */
    static byte[] saying(String text) {
        OpcPackage parts = new OpcPackage();
        parts.relationships("")
                .add(new Relationship("rId1", Relationship.OFFICE + "officeDocument", "word/document.xml", false));
        parts.types()
                .set(
                        "word/document.xml",
                        "application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml");
        parts.put(
                "word/document.xml",
                ("<w:document xmlns:w=\"" + Namespaces.uri("w") + "\"><w:body><w:p><w:r><w:t>" + Xml.escape(text)
                                + "</w:t></w:r></w:p></w:body></w:document>")
                        .getBytes(UTF_8));
        return parts.toBytes();
    }

    static String textOf(byte[] docx) {
        OpcPackage parts = OpcPackage.read(docx);
        return parts.xml(parts.main()).text();
    }
}
