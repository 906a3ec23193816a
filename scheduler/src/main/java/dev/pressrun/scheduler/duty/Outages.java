package dev.pressrun.scheduler.duty;

import dev.pressrun.common.fault.Faults;
import dev.pressrun.common.fault.Outage;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.dao.DataAccessException;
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

    /** A database that has become a replica in a failover, and one that has withdrawn our rights. */
    private static final Set<String> REFUSING_STATES = Set.of("25006", "42501");

    private Outages() {}

    public static Optional<Outage> behind(Throwable fault) {
        return Faults.find(fault, Outage.class).or(() -> ofTheDatabase(fault)
                .map(how -> new Outage("the database (pressrun.database.url) " + how, fault)));
    }

    /** A source of records is not read through Spring, so its refusals are not mistaken for these. */
    private static Optional<String> ofTheDatabase(Throwable fault) {
        if (OF_THE_DATABASE.stream().anyMatch(type -> Faults.find(fault, type).isPresent())) {
            return Optional.of("cannot be reached");
        }
        return Faults.find(fault, DataAccessException.class)
                .flatMap(ours -> Faults.find(ours, SQLException.class))
                .map(SQLException::getSQLState)
                .filter(REFUSING_STATES::contains)
                .map(state -> "is read-only or denies permission (SQL state " + state + ")");
    }
}
