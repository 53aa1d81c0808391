using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;
using CountdownDb.Store.Saving;

namespace CountdownDb.Store.History;

/// <summary>A use as a query selects it, before its text is parsed. A column that the query lacks has its default.</summary>
internal sealed record StoredUse(long Id, string Puzzle, string Status, long? Number, string? Date, long? Round, long? ImportId)
{
    public long? PackId { get; init; }

    public string? PackName { get; init; }

    public long? PackSeed { get; init; }

    public string? PackCreated { get; init; }

    /// <summary>The value of <see cref="UseTable.HasSibling"/>, in a search of the history.</summary>
    public bool HasSibling { get; init; }

    /// <summary>This and the next two give the slot of the waiting puzzle that this is another use of.</summary>
    public int OwnEpisode { get; init; }

    public int OwnRound { get; init; }

    public int? OwnPick { get; init; }

    public static Puzzle ParsePuzzle(string id) => Parsed(() => CountdownDb.Puzzle.FromId(id));

    public Use ToUse() =>
        Parsed(() =>
            new Use(ParsePuzzle(Puzzle), UseStatuses.Parse(Status), checked((int?)Number), Dates.FromIso(Date), checked((int?)Round))
            {
                Pack = PackName,
                Import = ImportId,
                Row = Id,
                PackKey = PackId is { } pack ? PackKey.Of(pack, PackSeed ?? 0, PackCreated ?? "") : null,
            }
        );

    // A search checks no checksum, so damage may show first as a value that cannot be parsed.
    private static TValue Parsed<TValue>(Func<TValue> parse)
    {
        try
        {
            return parse();
        }
        catch (Exception error) when (error is FormatException or OverflowException or InputException)
        {
            throw new System.Data.DataException("A use cannot be read.", error);
        }
    }
}
