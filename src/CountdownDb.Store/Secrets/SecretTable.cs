using CountdownDb.Store.Model;
using CountdownDb.Store.Opening;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Secrets;

/// <summary>Keeps the secret parts of addresses that need no token. A new secret can be made at any time, so they are in no backup.</summary>
internal static class SecretTable
{
    public static string? Read(Database database, string name)
    {
        using SqliteConnection? connection = database.OpenToRead();
        if (connection is null || Schema.VersionOf(connection) < Schema.FirstWithParts)
            return null;

        using StoreContext context = StoreContext.On(connection);
        return context.Secrets.Find(name)?.Value;
    }

    /// <summary>
    /// Replaces a secret, or removes it if the new value is null. Returns false, and changes nothing, if the old value is not the
    /// expected one.
    /// </summary>
    public static bool Replace(Database database, string name, string? expected, string? value)
    {
        using SqliteConnection connection = database.OpenToWrite();
        using SqliteTransaction transaction = connection.BeginTransaction();
        using StoreContext context = StoreContext.On(connection);
        SecretRow? old = context.Secrets.Find(name);
        if (old?.Value != expected)
            return false;

        if (old is not null)
            context.Secrets.Remove(old);
        if (value is not null)
            context.Secrets.Add(new SecretRow { Name = name, Value = value });
        context.SaveChanges();
        transaction.Commit();
        return true;
    }
}
