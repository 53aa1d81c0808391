using CountdownDb.Cli.Running;
using CountdownDb.Store.Model;
using CountdownDb.Store.Opening;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace CountdownDb.Tests.Promises;

/// <summary>What programs depend on is committed, so that a change to it shows in a diff and fails here unless it is meant.</summary>
[Trait(TestTier.Name, TestTier.Integration)]
public class InterfaceTests
{
    [Fact]
    public void The_reference_is_the_programs_own_help() => Repository.AssertPinned("docs/reference.md", ReferencePage.Write());

    [Fact]
    public void The_help_of_every_command_has_examples() =>
        Assert.All(ReferencePage.Commands.Select(ToolCommand.FullName), name =>
            Assert.Contains($"Examples:\n  {name}", Sandbox.Run([.. name.Split(' ').Skip(1), "--help"]).Output)
        );

    [Fact]
    public async Task The_OpenAPI_document_is_pinned()
    {
        await using var service = await Service.StartAsync(new Sandbox());
        Repository.AssertPinned("docs/openapi.json", await service.Client.GetStringAsync("openapi.json"));
    }

    [Fact]
    public void The_schema_is_that_of_the_migrations_and_the_model()
    {
        using var connection = new SqliteConnection("Data Source=:memory:");
        connection.Open();
        Schema.Upgrade(connection, "memory");
        using var context = new StoreContext(connection);
        Assert.Equal(
            (false, Schema.Version, Schema.Version),
            (context.Database.HasPendingModelChanges(), context.Database.GetMigrations().Count(), Schema.VersionOf(connection, "memory"))
        );
        Assert.Empty(context.Database.GetPendingMigrations());

        string generated = context.GetService<IMigrator>().GenerateScript(null, null, MigrationsSqlGenerationOptions.NoTransactions);
        Assert.Equal(Schema.Script.Trim(), generated.ReplaceLineEndings("\n").Trim());
    }

    [Theory]
    [InlineData(1, "draws.txt")]
    [InlineData(2, "draws-2.txt")]
    public void A_seed_draws_what_it_always_has(int model, string pinned)
    {
        using var sandbox = new Sandbox();
        Repository.AssertPinned(
            $"tests/CountdownDb.Tests/Promises/{pinned}",
            sandbox.Text("query --game extended --random --seed 1 --limit 3 --split test --format csv --columns id,expression")
                + sandbox.Text($"pack create --recipe primes-special --model {model} --seed 1 --format csv --columns id,method")
        );
    }
}
