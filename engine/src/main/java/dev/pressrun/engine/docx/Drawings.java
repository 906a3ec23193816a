package dev.pressrun.engine.docx;

import dev.pressrun.engine.address.Addresses;
import dev.pressrun.engine.picture.Picture;
import dev.pressrun.engine.rich.Rich;
import dev.pressrun.engine.rich.Spec;
import dev.pressrun.engine.xml.Namespaces;
import dev.pressrun.engine.xml.Xml;

/** Writes a picture into a line of text. */
final class Drawings {
    private static final int EMU_PER_POINT = 12_700;

    private Drawings() {}

    /** An empty source gives no picture, so that a column of photos may have gaps. */
    static void image(Document document, Spec image, RunSlot slot) {
        String source = image.required(image.has("path") ? "path" : "src");
        if (!source.isBlank()) {
            write(document, document.shelf.image(source), image, image.text("alt"), slot);
        }
    }

    static void barcode(Document document, Spec code, RunSlot slot) {
        Picture picture = Rich.barcode(code);
        write(document, new Shelf.Image(picture), code, code.has("alt") ? code.text("alt") : code.text("text"), slot);
    }

    private static void write(Document document, Shelf.Image image, Spec size, String alt, RunSlot slot) {
        double ratio = image.picture().height() / image.picture().width();
        double width = size.points("width");
        double height = size.points("height");
        if (width == 0) {
            width = height > 0 ? height / ratio : Math.min(image.picture().width(), document.skeleton.textWidth / 20.0);
        }
        height = height > 0 ? height : width * ratio;
        String extent =
                " cx=\"" + Math.round(width * EMU_PER_POINT) + "\" cy=\"" + Math.round(height * EMU_PER_POINT) + "\"/>";
        Story story = document.story();
        int id = document.nextId();
        String name = " name=\"Picture " + id + "\" descr=\"" + Xml.escape(alt) + "\"";
        String address = Addresses.whole(size.text("url"));
        String link = address.isEmpty() ? "" : "<a:hlinkClick r:id=\"" + story.link(Resource.link(address)) + "\"/>";
        story.frames
                .content(Level.RUNS, slot.parent(), Frame.Block.NONE, Frame.Block.NONE)
                .append("<w:r>" + slot.format().properties.toXml() + "<w:drawing><wp:inline" + declare("wp")
                        + declare("a")
                        + declare("pic") + " distT=\"0\" distB=\"0\" distL=\"0\" distR=\"0\"><wp:extent" + extent
                        + "<wp:docPr id=\"" + id + "\"" + name + ">" + link + "</wp:docPr>"
                        + "<wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect=\"1\"/></wp:cNvGraphicFramePr>"
                        + "<a:graphic><a:graphicData uri=\"" + Namespaces.uri("pic") + "\"><pic:pic>"
                        + "<pic:nvPicPr><pic:cNvPr id=\"0\"" + name + "/><pic:cNvPicPr/></pic:nvPicPr>"
                        + "<pic:blipFill><a:blip r:embed=\"" + story.link(image.resource()) + "\"/>"
                        + "<a:stretch><a:fillRect/></a:stretch></pic:blipFill>"
                        + "<pic:spPr><a:xfrm><a:off x=\"0\" y=\"0\"/><a:ext" + extent + "</a:xfrm>"
                        + "<a:prstGeom prst=\"rect\"><a:avLst/></a:prstGeom></pic:spPr>"
                        + "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>");
    }

    private static String declare(String prefix) {
        return " xmlns:" + prefix + "=\"" + Namespaces.uri(prefix) + "\"";
    }
}
