using CountdownDb.Queries.Model;
using CountdownDb.Rules;

namespace CountdownDb;

/// <summary>Words messages for a C# program, by the names of the library's properties and methods.</summary>
/// <param name="parameters">The options that the method which was called takes as parameters, and not as properties of a record.</param>
internal sealed class CSharpVoice(params string[] parameters) : Voice
{
    public static CSharpVoice Default { get; } = new();

    public override string BetweenSettings => ", ";

    public override string Option(string name, string? label)
    {
        string property = name switch
        {
            "picks" => nameof(PackRecipe.AllPicks),
            "mix" => nameof(PackRecipe.BroadcastMix),
            "order" => nameof(PackRecipe.VariedOrder),
            "force" => "Replace",
            _ => string.Concat(name.Split('-').Select(word => char.ToUpperInvariant(word[0]) + word[1..])),
        };
        return parameters.Contains(name) ? char.ToLowerInvariant(property[0]) + property[1..] : property;
    }

    public override string Setting(string name, string? label, string? value)
    {
        if (value is null)
            return Option(name, label);

        string separator = parameters.Contains(name) ? ": " : " = ";
        return Option(name, label) + separator + ToCSharp(name, value);
    }

    public override string? Advise(Remedy remedy, string about) =>
        remedy switch
        {
            Remedy.WaitLonger => $"raise {nameof(PuzzleDatabaseOptions)}.{nameof(PuzzleDatabaseOptions.TimeLimit)}",
            Remedy.DrawInstead => $"call {nameof(PuzzleDatabase.Draw)}",
            Remedy.BuildGame => $"call {nameof(PuzzleDatabase.Build)} or {nameof(PuzzleDatabase.BuildPart)} with {about}",
            Remedy.ListPacks => $"{nameof(PuzzleDatabase.Packs)}.{nameof(PackShelf.All)}() gives the names",
            _ => base.Advise(remedy, about),
        };

    private static string ToCSharp(string option, string value)
    {
        if (option == GameOptions.Game.Name)
            return $"new(\"{value}\")";
        if (option == CriterionOptions.Where.Name)
            return $"\"{value}\"";
        if (NumberRange.TryParse(value) is not { } range || value.Contains(',', StringComparison.Ordinal))
            return value;

        if (option == GameOptions.Range.Name)
            return $"({range.Min}, {range.Max})";
        if (range.Min == range.Max || option == GameOptions.Pool.Name)
            return value;
        if (range.Max == NumberRange.Open)
            return $"{nameof(NumberSet)}.{nameof(NumberSet.AtLeast)}({range.Min})";
        return $"{nameof(NumberSet)}.{nameof(NumberSet.Between)}({range.Min}, {range.Max})";
    }
}
