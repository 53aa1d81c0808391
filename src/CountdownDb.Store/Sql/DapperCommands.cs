using System.Data;
using System.Data.Common;
using CountdownDb.Store.Sql;
using Dapper;
using Microsoft.Data.Sqlite;

// Dapper.AOT writes Dapper's mappers when the project is built, since making them as it runs would slow every command.
// It passes over a call in a constructor, in a property or after "?.", which then makes its mapper the slow way.
// It takes a byte[] parameter for a list of numbers, so a blob is passed as an object.
[module: DapperAot]
[module: CommandFactory<DapperCommands<object>>]

// SQLite converts a row's values, and .NET does not. So damage shows as a failed checksum or parse, and never as a failed cast.
[module: StrictTypes]

namespace CountdownDb.Store.Sql;

/// <summary>
/// Makes the commands that Dapper runs, with their connection's transaction and its time to wait for a lock. Dapper.AOT
/// would clear both, and a command would then be refused inside a transaction, or wait for ever for a locked store.
/// </summary>
internal class DapperCommands<TArgs> : CommandFactory<TArgs>
{
    public override DbCommand GetCommand(DbConnection connection, string sql, CommandType commandType, TArgs args)
    {
        // Only a command that the connection makes can tell which transaction is open.
        using DbCommand generated = base.GetCommand(connection, sql, commandType, args);
        ConnectionBoundCommand command = new(
            generated.CommandText,
            (SqliteConnection)connection,
            (SqliteTransaction?)generated.Transaction
        );
        command.Parameters.AddRange(generated.Parameters.Cast<SqliteParameter>());
        return command;
    }

    /// <summary>
    /// A command that ignores the transaction and the timeout that Dapper.AOT sets afterward. So no call may pass either of its own.
    /// </summary>
    private sealed class ConnectionBoundCommand(string sql, SqliteConnection connection, SqliteTransaction? transaction)
        : SqliteCommand(sql, connection, transaction)
    {
        public override int CommandTimeout
        {
            get => Connection!.DefaultTimeout;
            set { }
        }

        protected override DbTransaction? DbTransaction
        {
            get => Transaction;
            set { }
        }

        /// <summary>
        /// Runs every statement to its end. The library stops at the first one that gives a row, as many a PRAGMA does, and
        /// runs the rest while it tidies up, where it drops their errors.
        /// </summary>
        public override int ExecuteNonQuery()
        {
            using SqliteDataReader reader = ExecuteReader();
            while (reader.Read() || reader.NextResult())
            {
                // The rows are not wanted.
            }

            return reader.RecordsAffected;
        }
    }
}
