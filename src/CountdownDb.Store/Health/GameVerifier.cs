using System.Security.Cryptography;
using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.JobUnits;
using CountdownDb.Notation;
using CountdownDb.OneTarget;
using CountdownDb.Queries.Planning;
using CountdownDb.Rules;
using CountdownDb.Sets;
using CountdownDb.Store.Opening;
using CountdownDb.Store.Results;
using Dapper;
using Microsoft.Data.Sqlite;

namespace CountdownDb.Store.Health;

/// <summary>Checks a game's results or analysis: every row's checksum, the published digest, and a sample by another solver.</summary>
internal sealed class GameVerifier(Database database, JobSpec spec, CancellationToken cancellation)
{
    private const int SearchedTargets = 20;

    private Game Game => spec.Game;

    private bool OfAnalysis => spec.Stage == Stage.Analysis;

    /// <summary>Returns the SHA-256 of the blobs of every set in order, as db/checksums.txt lists it.</summary>
    public static string Digest(IEnumerable<SetResults> sets)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (SetResults set in sets)
        {
            foreach (Column column in set.Analysis?.Columns ?? [set.Operations!, set.Misses])
                hash.AppendData(column.Bytes);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    /// <summary>Runs the checks, and returns a line that says what was checked.</summary>
    public string Run(int sample)
    {
        using StoredGame stored = new(database, spec.Part);
        if (OfAnalysis ? !stored.HasAnalysis : !stored.HasResults)
            return "from another version, or being rebuilt, so not in use";

        string digest = Digest(stored.Scan(spec.Sets.TileFilter, null, OfAnalysis ? Fetch.Analysis : Fetch.Results).Select(RequireInPart));
        string? published = Schema
            .Resource("checksums.txt")
            .Split('\n')
            .FirstOrDefault(line => line.EndsWith($"  {spec.Key}", StringComparison.Ordinal));
        if (published?.StartsWith(digest, StringComparison.Ordinal) == false)
            throw StoreException.Damaged(database.Path, $"the {spec.StageName} of {Game} differ from the published digest");
        TileSet[] sets = CheckFacts();

        // The sample is new each time, so that repeated checks cover more.
        TileSet[] chosen = [.. sets.Shuffle().Take(sample)];
        foreach (TileSet tiles in chosen)
            SolveAgain(stored.Find(tiles)!);
        return $"{sets.Length:N0} sets match their checksums{(published is null ? "" : " and the published digest")}; {chosen.Length} agree with an independent solver";
    }

    private SetResults RequireInPart(SetResults results)
    {
        if (!spec.Sets.SolvableIn(Game).Contains(results.Solvable))
            throw StoreException.Damaged(database.Path, $"the set {results.Set} does not belong to {spec.Part}");

        return results;
    }

    /// <summary>
    /// Checks the columns that sets are filtered by, and their chances, and returns the sets. These follow from the tiles, so they
    /// have no checksum.
    /// </summary>
    private TileSet[] CheckFacts()
    {
        // The values are quoted, so that one of the wrong type cannot pass for a number.
        string sql = $"""
            SELECT tiles, format('%s %s %s %s %s %s', quote(ordinal), quote(large), quote(smallest), quote(largest), quote(primes), quote(pairs)) AS facts,
              {(OfAnalysis ? "(SELECT hex(chances) FROM set_themes WHERE set_id = id)" : "''")} AS chances
            FROM set_results WHERE game_id = (SELECT id FROM games WHERE definition = @Key)
            """;
        using SqliteConnection connection = database.OpenToRead()!;
        SetSpace space = spec.Part.Space;
        TileSet Checked(StoredFacts row)
        {
            TileSet tiles = TileSet.FromText(row.Tiles);
            bool hasRightFacts = space.RankOf(tiles) is not null && row.Facts == string.Join(' ', SetWriter.Facts(tiles, space));
            bool hasRightChances = !OfAnalysis || row.Chances == Convert.ToHexString(SetWriter.Chances(tiles, Game) ?? []);
            if (!hasRightFacts || !hasRightChances)
                throw StoreException.Damaged(database.Path, $"the facts of the set {row.Tiles} are wrong");

            return tiles;
        }
        return [.. connection.Query<StoredFacts>(sql, new { spec.Part.Key }, buffered: false).Select(Checked)];
    }

    // Compares a set's results with another solver's. The plain solver would take minutes on a large set, so there the backward search is
    // used. Neither shares code with the sweep.
    private void SolveAgain(SetResults results)
    {
        cancellation.ThrowIfCancellationRequested();
        ReferenceSolver? plain =
            Game.Squares == 0 && Game.Size <= (Game.Rules.Fractions ? 5 : 6) ? new ReferenceSolver(results.Set, Game.Rules) : null;
        TargetSearch search = TargetSearch.For(results.Set, Game.Rules, cancellation);
        int stride = plain is null ? Math.Max(1, results.Count / SearchedTargets) : 1;
        for (int index = 0; index < results.Count; index += stride)
        {
            int target = Game.FirstTarget + index;
            var (nearest, operations, peak) = plain?.Solve(target) ?? SearchFor(search, target);
            if (
                nearest != results.Nearest(index)
                || operations != results.Operations![index]
                || (OfAnalysis && long.CreateSaturating(peak) != AnalysisColumn.Peaks.In(results.Analysis!)[index])
            )
                throw StoreException.Damaged(database.Path, $"an independent solver disagrees on {new Puzzle(results.Set, target)}");
        }
    }

    private static (int Nearest, int Operations, UInt128 Peak) SearchFor(TargetSearch search, int target)
    {
        Expression best = search.Nearest(target);
        return ((int)best.Value, best.Operations, best.Peak);
    }

    internal sealed record StoredFacts(string Tiles, string Facts, string Chances);
}
