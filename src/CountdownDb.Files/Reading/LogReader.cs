using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Packs.History;

namespace CountdownDb.Files.Reading;

/// <summary>The puzzles of a file, each with its place in the file and with its episode, date and round.</summary>
/// <param name="Incomplete">The puzzles that lack an episode or a date, though the file has those.</param>
internal sealed record Log(List<(string Place, Use Use)> Rows, int BadRows, RowPlaces Incomplete);

/// <summary>Reads a file as a log of broadcasts. A puzzle whose episode or date cannot be told is kept without it, and reported.</summary>
internal sealed class LogReader(ReadOptions options, SolveRules rules)
{
    private readonly Dictionary<string, RowPlaces> _doubts = [];
    private readonly RowPlaces _incomplete = new();

    public Log Read(Func<Stream> open, string name)
    {
        List<InputRow> rows = [.. PuzzleFile.Read(open, name, options with { WantsAirings = true }).Select(WithOwnLabels)];
        rows = CarryDown.Fill(rows, options);
        bool hasEpisodes = rows.Exists(row => row.Airing!.Episode.Length > 0);
        bool hasDates = rows.Exists(row => row.Airing!.Date.Length > 0);

        PuzzleReader reader = new(options, rules);
        List<(InputRow Row, Puzzle Puzzle)> good = [.. reader.ReadGood(rows)];
        Dictionary<string, DateOnly?> dates = LogDates.Read([.. good.Select(row => row.Row.Airing!.Date).Distinct()], options);
        List<(string Place, Use Use)> uses = [];
        foreach ((InputRow row, Puzzle puzzle) in good)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            if (puzzle.Set.Count == options.Game.Size && !options.Game.Pool.CanDeal(puzzle.Set))
                Doubt("with tiles that the game does not have", row.Place);

            AiringText text = row.Airing!;
            int? episode = ReadCell(row, text.Episode, AiringText.ReadNumber, "the episode", isExpected: hasEpisodes);
            DateOnly? date = ReadCell(row, text.Date, cell => dates[cell], "the date", isExpected: hasDates);
            int? round = ReadCell(row, text.Round, AiringText.ReadNumber, "the round", isExpected: false);
            if ((hasEpisodes && episode is null) || (hasDates && date is null))
                _incomplete.Add(row.Place);

            uses.Add((row.Place, new Use(puzzle, UseStatus.Aired, episode, date, round)));
        }

        foreach ((string doubt, RowPlaces places) in _doubts)
            options.Warn(Message.Warning($"{places.Rows} {doubt} ({places})."));

        return new Log(uses, reader.BadRows, _incomplete);
    }

    /// <summary>A typed puzzle may carry its episode, date and round as labels, where no column has them.</summary>
    private static InputRow WithOwnLabels(InputRow row) =>
        row.Airing == AiringText.None ? row with { Airing = AiringText.InLabels(row.Puzzle) } : row;

    private TValue? ReadCell<TValue>(InputRow row, string cell, Func<string, TValue?> read, string what, bool isExpected)
        where TValue : struct
    {
        if (cell.Length == 0)
        {
            if (isExpected)
                Doubt($"kept without {what}, which is blank and cannot be told from the rows above", row.Place);

            return null;
        }

        TValue? value = read(cell);
        if (cell == AiringText.UnsavedFormula)
            Doubt($"kept without {what}, which is {SheetRow.UnsavedAdvice}", row.Place);
        else if (value is null)
            Doubt($"kept without {what}, which cannot be read", $"{row.Place} has {InputException.Quote(cell)}");

        return value;
    }

    private void Doubt(string doubt, string place)
    {
        _doubts.TryAdd(doubt, new RowPlaces());
        _doubts[doubt].Add(place);
    }
}
