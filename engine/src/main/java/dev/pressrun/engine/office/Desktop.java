package dev.pressrun.engine.office;

import com.sun.star.beans.PropertyValue;
import com.sun.star.bridge.XBridge;
import com.sun.star.bridge.XBridgeFactory;
import com.sun.star.comp.helper.Bootstrap;
import com.sun.star.container.XIndexAccess;
import com.sun.star.container.XNameAccess;
import com.sun.star.document.MacroExecMode;
import com.sun.star.document.UpdateDocMode;
import com.sun.star.frame.XComponentLoader;
import com.sun.star.frame.XStorable;
import com.sun.star.lang.XComponent;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.text.XDocumentIndex;
import com.sun.star.text.XDocumentIndexesSupplier;
import com.sun.star.ucb.ContentProviderInfo;
import com.sun.star.ucb.XContentProviderManager;
import com.sun.star.uno.XComponentContext;
import com.sun.star.util.XCloseable;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.jodconverter.local.office.utils.Lo;

/** The UNO calls that convert a file, over one connection. */
final class Desktop {
    private static final Pattern LOCAL_SCHEME = Pattern.compile(
            "file|private|vnd\\.sun\\.star\\.(expand|tdoc|pkg|zip|hier|extension)|vnd\\.libreoffice\\.image");

    private final XComponentLoader loader;

    Desktop(OfficePipe pipe) throws Exception {
        XComponentContext local = Bootstrap.createInitialComponentContext((Map<String, Object>) null);
        Object bridges =
                local.getServiceManager().createInstanceWithContext("com.sun.star.bridge.BridgeFactory", local);
        XBridge bridge = Lo.qi(XBridgeFactory.class, bridges).createBridge("", "urp", pipe, null);
        XMultiServiceFactory services =
                Lo.qi(XMultiServiceFactory.class, bridge.getInstance("StarOffice.ServiceManager"));
        loader = Lo.qi(XComponentLoader.class, services.createInstance("com.sun.star.frame.Desktop"));
        if (!Lo.qi(XNameAccess.class, services.createInstance("com.sun.star.document.FilterFactory"))
                .hasByName("MS Word 97")) {
            throw Installation.lacksWriter();
        }
        forgetNetwork(Lo.qi(
                XContentProviderManager.class, services.createInstance("com.sun.star.ucb.UniversalContentBroker")));
    }

    /** Returns false if the file cannot be read as the format that the task names. */
    boolean convert(Path from, Path to, Task task) throws com.sun.star.uno.Exception {
        String url = from.toUri().toASCIIString();
        XComponent document = loader.loadComponentFromURL(
                url,
                "_blank",
                0,
                properties(Map.of(
                        "FilterName",
                        task.importFilter(),
                        "Hidden",
                        true,
                        "ReadOnly",
                        !task.updateContents(),
                        "MacroExecutionMode",
                        MacroExecMode.NEVER_EXECUTE,
                        "UpdateDocMode",
                        UpdateDocMode.NO_UPDATE)));
        if (document == null) {
            return false;
        }
        if (task.updateContents()) {
            updateContents(document);
        }
        Lo.qi(XStorable.class, document)
                .storeToURL(
                        to.toUri().toASCIIString(),
                        properties(Map.of(
                                "FilterName", task.exportFilter(), "FilterData", properties(task.exportOptions()))));
        Lo.qi(XCloseable.class, document).close(true);
        return true;
    }

    /** Every URL is opened through a content provider. Without these, no document can cause a request. */
    private static void forgetNetwork(XContentProviderManager providers) {
        for (ContentProviderInfo provider : providers.queryContentProviders()) {
            if (!LOCAL_SCHEME.matcher(provider.Scheme).matches()) {
                providers.deregisterContentProvider(provider.ContentProvider, provider.Scheme);
            }
        }
    }

    private static void updateContents(XComponent document) throws com.sun.star.uno.Exception {
        XIndexAccess indexes = Lo.qi(XDocumentIndexesSupplier.class, document).getDocumentIndexes();
        // A table that grows pushes its own headings down, so the second pass is the one that is right.
        for (int pass = 0; pass < 2; pass++) {
            for (int i = 0; i < indexes.getCount(); i++) {
                Lo.qi(XDocumentIndex.class, indexes.getByIndex(i)).update();
            }
        }
    }

    private static PropertyValue[] properties(Map<String, Object> values) {
        return values.entrySet().stream()
                .map(entry -> {
                    PropertyValue property = new PropertyValue();
                    property.Name = entry.getKey();
                    property.Value = entry.getValue();
                    return property;
                })
                .toArray(PropertyValue[]::new);
    }
}
