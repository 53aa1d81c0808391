using CountdownDb.Queries.Fields;
using CountdownDb.Queries.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb;

/// <summary>Maps the library's enums to what they stand for. It goes by name, so that neither side's order matters.</summary>
internal static class PublicNames
{
    public static PuzzleField FieldOf(QueryField field) =>
        field switch
        {
            QueryField.Tiles => PuzzleFields.Tiles,
            QueryField.Target => PuzzleFields.Target,
            QueryField.Large => PuzzleFields.Large,
            QueryField.Nearest => PuzzleFields.Nearest,
            QueryField.Distance => PuzzleFields.Distance,
            QueryField.Operations => PuzzleFields.Operations,
            QueryField.Peak => PuzzleFields.Peak,
            QueryField.Solutions => PuzzleFields.Solutions,
            QueryField.Difficulty => PuzzleFields.Difficulty,
            QueryField.Level => PuzzleFields.Level,
            QueryField.Technique => PuzzleFields.Technique,
            QueryField.Chance => PuzzleFields.Chance,
            QueryField.Smallest => PuzzleFields.Smallest,
            QueryField.Largest => PuzzleFields.Largest,
            QueryField.Primes => PuzzleFields.Primes,
            QueryField.Solvable => PuzzleFields.Solvable,
            QueryField.Perfect => PuzzleFields.Perfect,
            QueryField.Strain => PuzzleFields.Strain,
            QueryField.Tease => PuzzleFields.Tease,
            QueryField.Themes => PuzzleFields.Themes,
            _ => throw NoSuch<QueryField>(),
        };

    public static SortOrder<PuzzleRecord>? OrderOf(IReadOnlyList<SortKey>? keys) =>
        SortOrder<PuzzleRecord>.By((keys ?? []).Select(key => new SortColumn<PuzzleRecord>(FieldOf(key.Field), key.Descending)));

    /// <summary>Returns the themes that have some names, in the order of the enum.</summary>
    public static Theme[] ThemesOf(IReadOnlyList<string>? names) =>
        [.. Enum.GetValues<Theme>().Where(theme => names?.Any(name => IsNameOf(theme, name)) == true)];

    /// <summary>Returns the value of a criterion that takes names: the index of each chosen one in the list of all. Null if none is chosen.</summary>
    public static NumberList? IndexesOf<T>(IReadOnlyList<T>? chosen, IReadOnlyList<string> names)
        where T : struct, Enum
    {
        if (chosen is null or [])
            return null;

        return new NumberList(chosen.Select(value => NumberRange.Only(IndexOf(value, names))));
    }

    private static int IndexOf<T>(T value, IReadOnlyList<string> names)
        where T : struct, Enum
    {
        for (int index = 0; index < names.Count; index++)
        {
            if (IsNameOf(value, names[index]))
                return index;
        }

        throw NoSuch<T>();
    }

    /// <summary>Whether a name such as rule-937 is that of a member such as Rule937.</summary>
    private static bool IsNameOf<T>(T value, string name)
        where T : struct, Enum =>
        name.Replace("-", "", StringComparison.Ordinal).Equals(Enum.GetName(value), StringComparison.OrdinalIgnoreCase);

    private static InputException NoSuch<T>() => new(ProblemCode.BadValue, $"There is no such {typeof(T).Name}.");
}
