using CountdownDb.Notation;
using CountdownDb.Packs;

namespace CountdownDb.Files.Reading;

/// <summary>Reads the rows of a file as broadcasts. A puzzle whose episode or date cannot be read is kept without it.</summary>
internal sealed class AiredRows(ReadOptions options)
{
    private const int MostPlaces = 10;

    private readonly Dictionary<string, List<string>> _doubts = [];
    private readonly Dictionary<string, DateOnly?> _dates = [];

    public List<Use> Read(List<(InputRow Row, Puzzle Puzzle)> rows)
    {
        ChooseDateOrder([.. rows.Select(row => row.Row.Airing?.Date ?? "").Distinct()]);
        List<Use> uses = [];
        foreach ((InputRow row, Puzzle puzzle) in rows)
            uses.Add(Read(row, puzzle, uses.LastOrDefault()));

        foreach ((string doubt, List<string> places) in _doubts)
        {
            string more = places.Count > MostPlaces ? $"; and {places.Count - MostPlaces:N0} more" : "";
            options.Warn($"Warning: {Plural.Of(places.Count, "row")} {doubt} ({string.Join("; ", places.Take(MostPlaces))}{more}).");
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

    /// <summary>One order holds for the whole file: whichever reads more of its dates, or else the day first.</summary>
    private void ChooseDateOrder(string[] cells)
    {
        DateOnly?[] dayFirst = Array.ConvertAll(cells, cell => AiringText.ReadDate(cell, isMonthFirst: false));
        DateOnly?[] monthFirst = Array.ConvertAll(cells, cell => AiringText.ReadDate(cell, isMonthFirst: true));
        int lead = monthFirst.Count(date => date is not null) - dayFirst.Count(date => date is not null);
        foreach ((string cell, DateOnly? date) in cells.Zip(lead > 0 ? monthFirst : dayFirst))
            _dates[cell] = date;

        if (
            lead >= 0
            && cells.Where((cell, at) => _dates[cell] is not null && dayFirst[at] != monthFirst[at]).FirstOrDefault() is { } example
        )
            options.Say(
                $"Dates are read with the {(lead > 0 ? "month" : "day")} first: {InputException.Quote(example)} is {_dates[example]!.Value.InWords()}."
            );
    }

    private void Doubt(string doubt, string place)
    {
        if (!_doubts.TryGetValue(doubt, out List<string>? places))
            _doubts[doubt] = places = [];

        places.Add(place);
    }
}
