using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Tests.ManyUsers;

/// <summary>Gives a store's facts as they are now. It reads them again only when something has been written, since it is asked at every step.</summary>
internal sealed class StoreWatcher : IDisposable
{
    private readonly SqliteConnection _connection;
    private (long Version, StoreFacts Facts) _lastRead;

    public StoreWatcher(string store)
    {
        _connection = new SqliteConnection($"Data Source={store};Pooling=false");
        _connection.Open();
    }

    public StoreFacts Now
    {
        get
        {
            long version = _connection.ExecuteScalar<long>("PRAGMA data_version");
            if (_lastRead.Facts is null || version != _lastRead.Version)
                _lastRead = (version, StoreFacts.Of(_connection));
            return _lastRead.Facts;
        }
    }

    public void Dispose() => _connection.Dispose();
}
