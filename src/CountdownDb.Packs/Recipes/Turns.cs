using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb.Packs.Recipes;

/// <summary>A criterion of a round whose values the episodes take in turn, from the first.</summary>
/// <param name="Values">The text of each value, in the order that they were listed.</param>
internal sealed record Turns(OptionInfo Criterion, IReadOnlyList<string> Values)
{
    /// <summary>Returns each criterion of a round that lists several values. Themes are left to <see cref="RoundPlan"/>, which starts them by the seed.</summary>
    public static Turns[] ListedIn(IReadOnlyDictionary<string, string> round) =>
        [
            .. CriterionOptions
                .All.Where(option => option != PuzzleFields.Themes.Criterion && round.ContainsKey(option.Name))
                .Select(option => new Turns(option, ItemsOf(option, round[option.Name])))
                .Where(turns => turns.Values.Count > 1),
        ];

    public Criteria For(int episode) => CriteriaOf(Values[(episode - 1) % Values.Count]);

    /// <summary>Returns the same turns, with each value as it stands once the given function has checked and narrowed it.</summary>
    public Turns Settled(Func<Criteria, Criteria> settle) =>
        this with
        {
            Values =
            [
                .. Values.Select(value =>
                    settle(CriteriaOf(value)).Written.FirstOrDefault(one => one.Name == Criterion.Name)?.Text ?? value
                ),
            ],
        };

    private static string[] ItemsOf(OptionInfo option, string text)
    {
        const StringSplitOptions Tidily = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        if (option == SetCriterionOptions.Contains || option == SetCriterionOptions.Without)
            return text.Split([' ', ',', ';'], Tidily);
        if (option is not OptionInfo<NumberList> numbers)
            return [text];

        // The comma in 1,000 does not part two values.
        return numbers.Parse(text).AsThousands is null ? text.Split([',', ';'], Tidily) : text.Split(';', Tidily);
    }

    private Criteria CriteriaOf(string value) => CriterionOptions.Read(new Dictionary<string, string> { [Criterion.Name] = value });
}
