using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.History;

namespace CountdownDb.Files.Reading;

/// <summary>Reads the rows of a file as broadcasts. A puzzle whose episode or date cannot be read is kept without it.</summary>
internal sealed class AiredRows(ReadOptions options)
{
    private const int MaxPlaces = 10;

    private readonly Dictionary<string, List<string>> _doubts = [];
    private readonly Dictionary<string, DateOnly?> _dates = [];

    public List<Use> Read(List<(InputRow Row, Puzzle Puzzle)> rows)
    {
        ChooseDateOrder([.. rows.Select(row => row.Row.Airing?.Date ?? "").Distinct()]);
        List<Use> uses = [];
        foreach ((InputRow row, Puzzle puzzle) in rows)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            uses.Add(Read(row, puzzle, uses.LastOrDefault()));
        }

        foreach ((string doubt, List<string> places) in _doubts)
        {
            string more = places.Count > MaxPlaces ? $"; and {places.Count - MaxPlaces:N0} more" : "";
            options.Warn(Message.Warning($"{Plural.Of(places.Count, "row")} {doubt} ({string.Join("; ", places.Take(MaxPlaces))}{more})."));
        }

        return uses;
    }

    private Use Read(InputRow row, Puzzle puzzle, Use? above)
    {
        if (puzzle.Set.Count == options.Game.Size && !options.Game.Pool.CanDeal(puzzle.Set))
            Doubt("with tiles that the game does not have", row.Place);

        if (row.Airing is not { } text)
            return new Use(puzzle, UseStatus.Aired, null, null, null);

        TValue? Cell<TValue>(string cell, Func<string, TValue?> read, string what)
            where TValue : struct
        {
            TValue? value = cell.Length == 0 ? null : read(cell);
            if (value is null && cell.Length > 0)
                Doubt($"kept without {what}, which cannot be read", $"{row.Place} has {InputException.Quote(cell)}");

            return value;
        }

        Use use = new(
            puzzle,
            UseStatus.Aired,
            Cell(text.Episode, AiringText.ReadNumber, "the episode"),
            Cell(text.Date, cell => _dates[cell], "the date"),
            Cell(text.Round, AiringText.ReadNumber, "the round")
        );

        // An episode's number and date are often merged over its rows, or written on the first alone.
        return text is { Episode: "", Date: "" } && use.Round > above?.Round ? use with { Number = above!.Number, Date = above.Date } : use;
    }

    /// <summary>One order holds for the whole file: whichever reads most of its dates, or else the day first.</summary>
    private void ChooseDateOrder(string[] cells)
    {
        var readings = Enum.GetValues<DateOrder>()
            .Select(order => (Order: order, Dates: Array.ConvertAll(cells, cell => AiringText.ReadDate(cell, order))))
            .OrderByDescending(reading => reading.Dates.Count(date => date is not null))
            .ToArray();
        (DateOrder chosen, DateOnly?[] dates) = readings[0];
        foreach ((string cell, DateOnly? date) in cells.Zip(dates))
            _dates[cell] = date;

        // The usual order goes without saying, unless another would read the whole file too.
        var otherUses = readings
            .Skip(1)
            .Where(other =>
                chosen != DateOrder.DayFirst || other.Dates.Count(date => date is not null) == dates.Count(date => date is not null)
            )
            .ToArray();
        if (
            cells
                .Where((_, index) => dates[index] is not null && otherUses.Any(other => other.Dates[index] != dates[index]))
                .FirstOrDefault()
            is not { } example
        )
            return;

        string first = chosen switch
        {
            DateOrder.DayFirst => "day",
            DateOrder.MonthFirst => "month",
            _ => "year",
        };
        options.Say(
            $"Dates are read with the {first} first: {InputException.Quote(example)} is {_dates[example]!.Value.InWords()}. If it is not, write them as in 2025-03-04."
        );
    }

    private void Doubt(string doubt, string place)
    {
        if (!_doubts.TryGetValue(doubt, out List<string>? places))
            _doubts[doubt] = places = [];

        places.Add(place);
    }
}
