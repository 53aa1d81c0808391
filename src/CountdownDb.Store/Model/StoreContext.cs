using System.Data.Common;
using System.Text.Json;
using CountdownDb.Analysis;
using CountdownDb.Store.Results;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;

namespace CountdownDb.Store.Model;

/// <summary>
/// The schema, from which the migrations are generated, and the way to the tables that only the service uses. Starting
/// EF Core takes about half a second, which a service pays once and a command would pay every time.
/// </summary>
internal sealed class StoreContext(DbConnection connection) : DbContext
{
    public DbSet<ContestRow> Contests => Set<ContestRow>();

    public DbSet<SecretRow> Secrets => Set<SecretRow>();

    /// <summary>A context that works inside the transaction that its connection has open, if there is one.</summary>
    public static StoreContext On(SqliteConnection connection)
    {
        // Only a command that the connection makes can tell which transaction is open.
        using SqliteCommand command = connection.CreateCommand();
        StoreContext context = new(connection);
        context.Database.UseTransaction(command.Transaction);
        return context;
    }

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseSqlite(connection, sqlite => sqlite.MigrationsAssembly("CountdownDb.Migrations"));

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<GameRow>(game => game.ToTable("games").HasIndex(row => row.Definition).IsUnique());
        modelBuilder.Entity<TargetRow>(target =>
        {
            target.ToTable("targets").HasKey(row => row.Target);
            target.Property(row => row.Target).ValueGeneratedNever();
        });
        modelBuilder.Entity<SetResultsRow>(set =>
        {
            set.ToTable("set_results").HasOne<GameRow>().WithMany().HasForeignKey(row => row.GameId);
            set.HasIndex(row => new { row.GameId, row.Tiles }).IsUnique();

            // This index holds every fact that sets are filtered by, so a scan reads the blobs of the matching sets only.
            var facts = set.HasIndex(row => new
            {
                row.GameId,
                row.Ordinal,
                row.Large,
                row.Smallest,
                row.Largest,
                row.Primes,
                row.Pairs,
                row.Solvable,
                row.Tiles,
            });
            facts.HasDatabaseName("IX_set_results_facts");
        });
        foreach (AnalysisTable table in AnalysisTable.All)
        {
            modelBuilder.SharedTypeEntity<SetAnalysisRow>(table.Name, analysis =>
            {
                analysis.ToTable(table.Name).HasKey(row => row.SetId);
                analysis.HasOne<SetResultsRow>().WithOne().HasForeignKey(table.Name, nameof(SetAnalysisRow.SetId));
                foreach (AnalysisColumn column in table.Columns)
                    analysis.Property<byte[]>(column.Name).IsRequired();
                if (table.HasChances)
                    analysis.Property<byte[]?>("chances");
            });
        }

        modelBuilder.Entity<JobRow>(job =>
        {
            job.ToTable("jobs").HasOne<GameRow>().WithMany().HasForeignKey(row => row.GameId);
            job.HasIndex(row => row.Definition).IsUnique();
        });
        modelBuilder.Entity<JobUnitRow>(unit =>
        {
            unit.ToTable("job_units").HasKey(row => new { row.JobId, row.Unit });
            unit.HasOne<JobRow>().WithMany().HasForeignKey(row => row.JobId);
        });
        modelBuilder.Entity<PackRow>(pack =>
        {
            pack.ToTable("packs").HasMany<PackPuzzleRow>().WithOne().HasForeignKey(row => row.PackId);
            pack.HasMany<PackChangeRow>().WithOne().HasForeignKey(row => row.PackId);
            pack.Property(row => row.Name).UseCollation("NOCASE");
            pack.HasIndex(row => row.Name).IsUnique().HasFilter("released IS NULL");
        });
        modelBuilder.Entity<SecretRow>().ToTable("secrets").HasKey(row => row.Name);
        modelBuilder.Entity<RestoredCopyRow>(copy =>
        {
            copy.ToTable("restored_copies").HasKey(row => row.Fingerprint);
            copy.Property(row => row.Fingerprint).ValueGeneratedNever();
        });
        modelBuilder.Entity<PackPuzzleRow>(puzzle =>
        {
            puzzle.ToTable("pack_puzzles").HasIndex(row => row.PackId);

            // A trigger keeps the slots unique. A unique index could not be added to an older store that has a slot twice.
            var places = puzzle.HasIndex(row => new
            {
                row.PackId,
                row.Episode,
                row.Round,
                row.Pick,
            });
            places.HasDatabaseName("IX_pack_puzzles_place");
        });
        modelBuilder.Entity<PackChangeRow>().ToTable("pack_changes");
        modelBuilder.Entity<ImportRow>().ToTable("imports");
        modelBuilder.Entity<ForgottenRow>().ToTable("forgotten");
        modelBuilder.Entity<ContestRow>(contest => contest.ToTable("contests").HasIndex(row => row.BoardKey).IsUnique());
        modelBuilder.Entity<SearchRow>(search => search.ToTable("searches").HasIndex(row => row.Name).IsUnique());
        modelBuilder.Entity<UseRow>(use =>
        {
            use.ToTable("uses").HasIndex(row => row.Puzzle);
            use.HasIndex(row => new { row.Date, row.Number });
            use.HasIndex(row => row.Id).HasFilter("pack_id IS NULL AND import_id IS NULL").HasDatabaseName("IX_uses_ownerless");
            use.HasOne<PackRow>().WithMany().HasForeignKey(row => row.PackId);
            use.HasOne<ImportRow>().WithMany().HasForeignKey(row => row.ImportId);
        });

        foreach (IMutableProperty property in modelBuilder.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
            property.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
    }
}
