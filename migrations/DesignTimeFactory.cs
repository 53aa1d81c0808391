using CountdownDb.Store.Model;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Design;

namespace CountdownDb.Migrations;

/// <summary>Lets <c>dotnet ef</c> see the model without a store.</summary>
internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<StoreContext>
{
    public StoreContext CreateDbContext(string[] args) => new(new SqliteConnection("Data Source=:memory:"));
}
