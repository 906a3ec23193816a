package dev.pressrun.engine.problem;

import java.util.Locale;

/** The kind of a problem. There are few, so that they can label metrics and group failures. */
public enum Code {
    /** The file is not a template: encrypted, damaged, empty or of another type. */
    TEMPLATE_UNUSABLE,
    /** A tag or a field is malformed. */
    TEMPLATE_SYNTAX,
    /** A picture, subdocument or component is absent or unreadable. */
    FILE_UNUSABLE,
    FONT_MISSING,
    /** The file of records as a whole cannot be read. */
    DATA_UNUSABLE,
    /** One row or line cannot be read. */
    RECORD_UNREADABLE,
    FIELD_MISSING,
    /** A value does not fit what the template does with it. */
    VALUE_INVALID,
    /** The record breaks a rule of the contract, or reaches one of its errors. */
    RULE_BROKEN,
    /** The template's config is malformed or contradicts itself. */
    CONFIG_INVALID,
    /** Not a fault: something that a contract or a template's folder gives cause to say. */
    NOTICE,
    OPTION_INVALID,
    LIMIT_EXCEEDED,
    /** LibreOffice could not convert this document. */
    CONVERSION_FAILED,
    /** The services gave up on this record, or on its job, after repeated faults. */
    ABANDONED;

    /** The spelling in manifests, messages and metrics. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
