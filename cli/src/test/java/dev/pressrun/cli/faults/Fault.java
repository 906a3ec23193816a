package dev.pressrun.cli.faults;

/** What can befall a cluster; {@link Mishaps} brings each about. */
enum Fault {
    KILL_WORKER,
    TERMINATE_WORKER,
    FREEZE_WORKER,
    KILL_SCHEDULER_WHILE_IT_SLICES,
    KILL_LIBREOFFICE,
    RESTART_KAFKA,
    RESTART_S3,
    RESTART_POSTGRES,
    FILL_TEMPORARY_FOLDER,
    REPEAT_AND_REORDER_MESSAGES
}
