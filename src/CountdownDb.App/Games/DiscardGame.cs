using CountdownDb.App.Setup;
using CountdownDb.Notation;
using CountdownDb.Queries.Model;
using CountdownDb.Store.Jobs;

namespace CountdownDb.App.Games;

/// <summary>Removes a stored or half-built game or part, with any censuses of it. Packs keep their puzzles.</summary>
internal sealed class DiscardGame(Workspace workspace, string name)
{
    public GamePart Part { get; } = Find(new StoredParts(workspace), name);

    public Discarded Run()
    {
        Discarded discarded = Discarder.Remove(workspace.Database, Part);
        if (Part.IsWhole)
            workspace.Games.Forget(Part.Game);
        return discarded;
    }

    public Message Summary(Discarded discarded)
    {
        // Sizes are given in whole megabytes, so a smaller one would be overstated.
        const long WorthSaying = 500_000;
        string freed = discarded.BytesFreed < WorthSaying ? "" : $", which gave back {Roughly.Bytes(discarded.BytesFreed)}";
        string kept =
            discarded.BytesKept < WorthSaying
                ? ""
                : $" The file keeps {Roughly.Bytes(discarded.BytesKept)} of empty room, since it is being read or the disk is too full to rewrite it. The next build uses that room.";
        return $"Discarded {Part}{freed}.{kept} Its puzzles are solved as they are asked for, and no pack has changed.";
    }

    private static GamePart Find(StoredParts parts, string name) =>
        parts.Find(name)?.Part
        ?? throw new InputException(
            ProblemCode.BadValue,
            parts.All.Count == 0
                ? $"Nothing is stored, so {InputException.Quote(name)} cannot be discarded."
                : $"Nothing called {InputException.Quote(name)} is stored: choose from {string.Join(", ", parts.All.Select(build => build.Name))}."
        );
}
