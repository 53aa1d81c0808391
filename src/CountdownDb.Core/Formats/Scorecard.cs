using CountdownDb.Queries.Measures;
using CountdownDb.Tables;

namespace CountdownDb.Formats;

/// <summary>The figures of one format, or of one of its picks.</summary>
/// <param name="Format">The format, as it was named.</param>
/// <param name="Large">The pick, or null if the card is of them all.</param>
/// <param name="Figures">The figures by their names. Those that the game lacks are left out.</param>
internal sealed record Scorecard(
    string Format,
    int? Large,
    Figure Sets,
    long? HardestTarget,
    IReadOnlyDictionary<string, Figure> Figures,
    bool IsExact
)
{
    /// <summary>The format in words, for a report.</summary>
    public string Title { get; init; } = Format;

    /// <summary>Whether it has ratings of rounds that the show could not deal. The model was fitted to the show's own.</summary>
    public bool IsExtrapolated => this[Score.Difficulty].Mean is not null && this[Score.Chance].Mean is null;

    public Figure this[Score score] => Figures.GetValueOrDefault(score.Name);

    /// <param name="isByPick">Whether the cards are of picks.</param>
    public static FieldList<Scorecard> Fields(bool isByPick)
    {
        List<Field<Scorecard>> fields = [new("format", CellKind.Text, card => card.Format)];
        if (isByPick)
            fields.Add(new("large", CellKind.Integer, card => (long?)card.Large));

        fields.Add(new("sets", CellKind.Integer, card => card.Sets.Cell));
        foreach (Score score in Score.All)
        {
            if (score == Score.Hardest)
                fields.Add(new("hardest_target", CellKind.Integer, card => card.HardestTarget));
            fields.Add(new(score.Name, CellKind.Real, card => card[score].Cell));
        }

        fields.Add(new("exact", CellKind.Flag, card => card.IsExact));
        fields.AddRange(
            Score.All.Select(score => new Field<Scorecard>($"{score.Name}_error", CellKind.Real, card => card[score].ErrorCell))
        );
        return new FieldList<Scorecard>(fields);
    }
}

/// <summary>A round that shows what a format is like.</summary>
/// <param name="Method">The likely method, or the shortest solution in a game that has no ratings.</param>
internal sealed record TypicalRound(Puzzle Puzzle, string Method, long Nearest, int? Level);

/// <summary>All that a comparison says about one format.</summary>
internal sealed record ScoredFormat(string Name, IReadOnlyList<Scorecard> Cards, IReadOnlyList<TypicalRound> Rounds)
{
    public string Title { get; private init; } = Name;

    public ScoredFormat Entitled(string title) =>
        this with
        {
            Title = title,
            Cards = [.. Cards.Select(card => card with { Title = title })],
        };
}

/// <summary>How formats are to be scored.</summary>
internal sealed record ScoringChoice(long Seed)
{
    public bool IsByPick { get; init; }

    /// <summary>Whether nothing may be sampled, however long that takes.</summary>
    public bool IsExact { get; init; }

    /// <summary>Whether typical rounds are wanted too.</summary>
    public bool WantsRounds { get; init; }
}
