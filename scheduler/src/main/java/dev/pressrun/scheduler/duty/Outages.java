package dev.pressrun.scheduler.duty;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.fault.Outage;
import java.util.List;
import java.util.Optional;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.RecoverableDataAccessException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionException;

/** Recognises an outage, that of our own database included. */
public final class Outages {
    private static final List<Class<? extends RuntimeException>> OF_THE_DATABASE = List.of(
            DataAccessResourceFailureException.class,
            RecoverableDataAccessException.class,
            TransientDataAccessException.class,
            TransactionException.class);

    private Outages() {}

    public static Optional<Outage> behind(Throwable fault) {
        return Faults.find(fault, Outage.class).or(() -> OF_THE_DATABASE.stream()
                .filter(type -> Faults.find(fault, type).isPresent())
                .findAny()
                .map(type -> new Outage("the database (pressrun.database.url) cannot be reached", fault)));
    }
}
