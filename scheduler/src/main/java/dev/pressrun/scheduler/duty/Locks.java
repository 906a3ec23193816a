package dev.pressrun.scheduler.duty;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import javax.sql.DataSource;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.stereotype.Component;

/** Locks among schedulers. Each is a database session's, so it is free the moment its holder dies. */
@Component
public final class Locks {
    private final DataSource database;

    Locks(DataSource database) {
        this.database = database;
    }

    /** Does the work under the named lock, unless another thread or scheduler holds it. */
    public void ifFree(String name, Runnable work) {
        try (Connection session = database.getConnection()) {
            if (ask(session, "select pg_try_advisory_lock(hashtextextended(?, 0))", name)) {
                try {
                    work.run();
                } finally {
                    ask(session, "select pg_advisory_unlock(hashtextextended(?, 0))", name);
                }
            }
        } catch (SQLException e) {
            throw new DataAccessResourceFailureException("the lock " + name + " is lost", e);
        }
    }

    private static boolean ask(Connection session, String question, String name) throws SQLException {
        try (PreparedStatement statement = session.prepareStatement(question)) {
            statement.setString(1, name);
            try (ResultSet answer = statement.executeQuery()) {
                return answer.next() && answer.getBoolean(1);
            }
        }
    }
}
