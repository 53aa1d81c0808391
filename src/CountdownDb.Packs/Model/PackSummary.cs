using CountdownDb.Packs.Calendars;
using CountdownDb.Tables;

namespace CountdownDb.Packs.Model;

/// <summary>A line of the list of packs.</summary>
/// <param name="Clashes">How many of the pack's waiting puzzles have aired elsewhere.</param>
internal sealed record PackSummary(
    PackLabels Labels,
    long Episodes,
    long Puzzles,
    long Seed,
    string Created,
    string? Released,
    long Revision,
    long Clashes,
    string Key
)
{
    /// <summary>Whether the pack is a class's worksheets, which were kept so that their questions do not come again.</summary>
    public bool IsWorksheets { get; init; }

    public string Name => Labels.Name;

    public static FieldList<PackSummary> Fields { get; } =
        new(
            new("name", CellKind.Text, pack => pack.Name),
            new("title", CellKind.Text, pack => pack.Labels.Title),
            new("episodes", CellKind.Integer, pack => pack.Episodes),
            new("puzzles", CellKind.Integer, pack => pack.Puzzles),
            new("seed", CellKind.Integer, pack => pack.Seed),
            new("created", CellKind.Text, pack => pack.Created),
            new("released", CellKind.Text, pack => pack.Released),
            new("first_episode", CellKind.Integer, pack => pack.Labels.Numbering.FirstEpisode),
            new("first_date", CellKind.Text, pack => pack.Labels.Numbering.FirstDate?.Iso()) { IsDate = true },
            new("revision", CellKind.Integer, pack => pack.Revision),
            new("clashes", CellKind.Integer, pack => pack.Clashes),
            new("key", CellKind.Text, pack => pack.Key)
        );
}
