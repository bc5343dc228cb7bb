package dev.soba.backend.postgres;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.POJONode;
import dev.soba.backend.refusal.Reason;
import dev.soba.backend.sql.Sql;
import dev.soba.backend.sql.Statements;
import dev.soba.backend.store.StoreFailure;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;

/** One connection to PostgreSQL. One thread uses it at a time. */
final class Link implements Statements {
    private static final int ROWS_AT_ONCE = 500;

    private final Connection connection;

    /** Goes out with the first statement, which saves a round trip. */
    private String opening;

    /** A write would have given two rows the same value in a unique index. */
    static final class Duplicate extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final String index;

        private Duplicate(SQLException cause) {
            super(cause);
            ServerErrorMessage report = cause instanceof PSQLException known ? known.getServerErrorMessage() : null;
            index = report == null ? "" : String.valueOf(report.getConstraint());
        }

        String index() {
            return index;
        }
    }

    /** Content that is sent as it is read. */
    record Bytes(InputStream content, long size) {}

    Link(Connection connection, String opening) {
        this.connection = connection;
        this.opening = opening;
    }

    /** A parameter that the driver binds as it is, such as an array or a stream. */
    static JsonNode raw(Object value) {
        return new POJONode(value);
    }

    /** Texts as one array parameter. */
    static JsonNode array(Collection<String> texts) {
        return raw(texts.stream().map(Documents::escaped).toArray(String[]::new));
    }

    @Override
    public Sql list(Collection<String> texts) {
        return new Sql("(SELECT unnest(").value(array(texts)).add("::text[]) AS value)");
    }

    @Override
    public String text(ResultSet row, int column) throws SQLException {
        return Documents.unescaped(row.getString(column));
    }

    @Override
    public void forEach(Sql sql, RowAction action) {
        String text = opening + sql.text();
        opening = "";
        try (PreparedStatement statement = connection.prepareStatement(text)) {
            int place = 1;
            for (JsonNode value : sql.values()) {
                bind(statement, place++, value);
            }
            statement.setFetchSize(ROWS_AT_ONCE);
            boolean hasRows = statement.execute();
            while (!hasRows && statement.getUpdateCount() != -1) {
                hasRows = statement.getMoreResults();
            }
            if (hasRows) {
                ResultSet rows = statement.getResultSet();
                while (rows.next()) {
                    action.take(rows);
                }
            }
        } catch (SQLException failure) {
            throw translated(failure);
        }
    }

    private static void bind(PreparedStatement statement, int place, JsonNode value) throws SQLException {
        if (value instanceof POJONode holder && holder.getPojo() instanceof Bytes bytes) {
            statement.setBinaryStream(place, bytes.content(), bytes.size());
        } else if (value instanceof POJONode holder) {
            statement.setObject(place, holder.getPojo());
        } else if (value.isIntegralNumber()) {
            statement.setLong(place, value.longValue());
        } else {
            statement.setString(place, value.isTextual() ? Documents.escaped(value.asText()) : value.toString());
        }
    }

    /** Whether the failure lies in the connection, or in the server's stopping or starting. */
    static boolean isLoss(SQLException failure) {
        return String.valueOf(failure.getSQLState()).matches("08...|57P0.|25P03");
    }

    static RuntimeException translated(SQLException failure) {
        if (isLoss(failure)) {
            return unreachable(failure);
        }
        return switch (String.valueOf(failure.getSQLState())) {
            case "23505" -> new Duplicate(failure);
            case "53100" -> new StoreFailure(failure, true);
            case "54000" -> Reason.TOO_LARGE.because("An id or a record is larger than PostgreSQL can keep.");
            // Too many connections, a lock's time limit, a deadlock, a cancelled query, and a table that has just gone.
            case "53300", "55P03", "40P01", "57014", "42P01" -> busy(failure);
            default -> new StoreFailure(failure, false);
        };
    }

    static StoreFailure unreachable(@Nullable Exception cause) {
        return StoreFailure.passing(
                "The backend cannot reach its database, so nothing was saved. Try again in a moment.", cause);
    }

    static StoreFailure busy(@Nullable Exception cause) {
        return StoreFailure.passing(
                "The backend's database is busy, so nothing was saved. Try again in a moment.", cause);
    }
}
