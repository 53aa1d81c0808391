using CountdownDb.Packs.Calendars;
using CountdownDb.Tables;

namespace CountdownDb.Packs.History;

internal enum UseStatus
{
    Scheduled,
    Aired,

    /// <summary>The pick was not called, or its pack was released, so the puzzle may be drawn again.</summary>
    Freed,

    /// <summary>The puzzle was swapped out, or shown in the studio and taken back. It is not drawn again.</summary>
    Withdrawn,

    /// <summary>The puzzle is scheduled, but has aired elsewhere.</summary>
    Clash,
}

internal static class UseStatuses
{
    public static IReadOnlyList<string> Names { get; } = ["scheduled", "aired", "freed", "withdrawn", "clash"];

    public static string Name(this UseStatus status) => Names[(int)status];

    public static UseStatus Parse(string text) =>
        Enum.GetValues<UseStatus>()
            .Cast<UseStatus?>()
            .FirstOrDefault(status => status!.Value.Name().Equals(text.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException($"status cannot be {InputException.Quote(text)}: choose from {string.Join(", ", Names)}.");
}

/// <summary>A line of the history: a puzzle's place in a pack, or a broadcast that was imported.</summary>
/// <param name="Number">The episode's number.</param>
internal sealed record Use(Puzzle Puzzle, UseStatus Status, int? Number, DateOnly? Date, int? Round)
{
    /// <summary>The name of the pack that the puzzle is in, or null for an imported broadcast.</summary>
    public string? Pack { get; init; }

    /// <summary>That pack's key.</summary>
    public string? PackKey { get; init; }

    /// <summary>The id of the row in the store, or 0 if the use has not been saved.</summary>
    public long Row { get; init; }

    /// <summary>The number of the import that recorded the use, if one did.</summary>
    public long? Import { get; init; }

    public bool IsWaiting => Status is UseStatus.Scheduled or UseStatus.Clash;

    /// <summary>The place and date in words, as far as they are known, such as " in episode 8101, round 3, on Monday 4 January 2027".</summary>
    public string PlaceInWords
    {
        get
        {
            string?[] parts =
            [
                Pack is null ? null : $"the pack {InputException.Quote(Pack)}",
                Number is null ? null : $"episode {Number}",
                Round is null ? null : $"round {Round}",
            ];
            string place = string.Join(", ", parts.OfType<string>());
            if (Date is not { } date)
                return place.Length == 0 ? "" : $" in {place}";

            return place.Length == 0 ? $" on {date.InWords()}" : $" in {place}, on {date.InWords()}";
        }
    }

    /// <summary>The words that follow the puzzle in a sentence, such as "aired in episode 7001".</summary>
    public string StatusInWords =>
        Status switch
        {
            UseStatus.Aired => PlaceInWords.Length == 0 ? "has aired before" : $"aired{PlaceInWords}",
            UseStatus.Freed => $"was drawn{PlaceInWords}, and is free again",
            UseStatus.Withdrawn when Import is not null => $"was shown in the studio and taken back{PlaceInWords}",
            UseStatus.Withdrawn => $"was swapped out{PlaceInWords}",
            _ => $"is scheduled{PlaceInWords}",
        };

    /// <summary>Whether two records of a puzzle could be of one broadcast, because no episode number or date tells them apart.</summary>
    public bool MayBeSameBroadcast(Use other)
    {
        bool numbersAgree = Number is null || other.Number is null || Number == other.Number;
        bool datesAgree = Date is null || other.Date is null || Date == other.Date;
        return numbersAgree && datesAgree;
    }

    /// <summary>Whether two records could be of one broadcast, and also have an episode number or a date in common.</summary>
    public bool IsSameBroadcast(Use other) =>
        MayBeSameBroadcast(other) && ((Number is not null && Number == other.Number) || (Date is not null && Date == other.Date));

    public static FieldList<Use> Fields { get; } =
        new(
            new("id", CellKind.Text, use => use.Puzzle.Id),
            new("status", CellKind.Text, use => use.Status.Name()),
            new("number", CellKind.Integer, use => (long?)use.Number),
            new("date", CellKind.Text, use => use.Date?.Iso()) { IsDate = true },
            new("round", CellKind.Integer, use => (long?)use.Round),
            new("pack", CellKind.Text, use => use.Pack),
            new("import", CellKind.Integer, use => use.Import)
        );
}
