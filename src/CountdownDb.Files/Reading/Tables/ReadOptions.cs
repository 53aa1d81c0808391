using CountdownDb.Files.Reading.Cells;
using CountdownDb.Rules;

namespace CountdownDb.Files.Reading.Tables;

/// <summary>What the user has said about a file, and what the command needs from it.</summary>
/// <param name="Game">The game that the puzzles are expected to come from.</param>
/// <param name="Say">Told how the file is read, and of anything doubtful.</param>
internal sealed record ReadOptions(Game Game, Action<Message> Say)
{
    public GivenColumns Map { get; init; } = GivenColumns.None;

    /// <summary>For single sheets of a workbook, by their place from 0, maps that replace it. With the tiles "none", a sheet is left out.</summary>
    public IReadOnlyDictionary<int, GivenColumns> SheetMaps { get; init; } = new Dictionary<int, GivenColumns>();

    /// <summary>Columns to hand on with each row, each by its name or its position.</summary>
    public IReadOnlyList<string> Keep { get; init; } = [];

    public CancellationToken Cancellation { get; init; }

    /// <summary>The target for a row that gives none.</summary>
    public int? Target { get; init; }

    public bool NeedsAnswer { get; init; }

    /// <summary>Whether to look for each row's episode, date and round.</summary>
    public bool WantsAirings { get; init; }

    /// <summary>Told of bad and doubtful rows, if those are wanted apart from the rest.</summary>
    public Action<Message> Warn
    {
        get => field ?? Say;
        init;
    }

    /// <summary>Told of each table, with its columns if they could be told.</summary>
    public Action<Table, ColumnMap?>? Saw { get; init; }
}
