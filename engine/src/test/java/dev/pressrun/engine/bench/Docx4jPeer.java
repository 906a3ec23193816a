package dev.pressrun.engine.bench;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.docx4j.TraversalUtil;
import org.docx4j.finders.ClassFinder;
import org.docx4j.model.datastorage.migration.VariablePrepare;
import org.docx4j.openpackaging.packages.WordprocessingMLPackage;
import org.docx4j.openpackaging.parts.Part;
import org.docx4j.wml.ContentAccessor;
import org.docx4j.wml.Text;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Load, replace, save. It runs no loop and no condition, so it does less work than the others. */
final class Docx4jPeer implements Callable<Integer> {
    private static final Pattern TAG = Pattern.compile("\\{\\{ *(\\w+) *}}");

    private final byte[] template;
    private final List<String> records;
    private int next;

    Docx4jPeer(Path file, Path records) throws Exception {
        WordprocessingMLPackage document = WordprocessingMLPackage.load(file.toFile());
        VariablePrepare.prepare(document);
        this.template = save(document);
        this.records = Files.readAllLines(records);
    }

    @Override
    public Integer call() throws Exception {
        JsonNode record = JsonMapper.shared().readTree(records.get(next++ % records.size()));
        WordprocessingMLPackage document = WordprocessingMLPackage.load(new ByteArrayInputStream(template));
        for (Part part : document.getParts().getParts().values()) {
            if (part instanceof ContentAccessor story) {
                ClassFinder texts = new ClassFinder(Text.class);
                TraversalUtil.visit(story.getContent(), texts);
                for (Object found : texts.results) {
                    Text text = (Text) found;
                    text.setValue(TAG.matcher(text.getValue())
                            .replaceAll(tag -> Matcher.quoteReplacement(
                                    record.path(tag.group(1)).asString(""))));
                }
            }
        }
        return save(document).length > 0 ? 1 : 0;
    }

    private static byte[] save(WordprocessingMLPackage document) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }
}
