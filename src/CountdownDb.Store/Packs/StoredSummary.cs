using CountdownDb.Packs.Model;
using CountdownDb.Store.Saving;

namespace CountdownDb.Store.Packs;

/// <summary>A line of the list of packs, as its query selects it.</summary>
internal sealed record StoredSummary(
    long Id,
    string Name,
    string Title,
    int FirstEpisode,
    string? FirstDate,
    string? Calendar,
    long Seed,
    string Created,
    string? Released,
    long Episodes,
    long Puzzles,
    long Revision,
    long Clashes,
    bool IsWorksheets
)
{
    public PackSummary ToSummary() =>
        new(
            new PackLabels(Name, Title, SavedNumbering.Read(FirstEpisode, FirstDate, Calendar)),
            Episodes,
            Puzzles,
            Seed,
            Created,
            Released,
            Revision,
            Clashes,
            PackKey.Of(Id, Seed, Created)
        )
        {
            IsWorksheets = IsWorksheets,
        };
}
