using System.Diagnostics.CodeAnalysis;
using CountdownDb.Analysis;
using CountdownDb.Notation;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Rules;

namespace CountdownDb.Files.Printing;

/// <summary>What the printed copies and the pages say about a puzzle, in the same words.</summary>
internal static class Wording
{
    public const string ChanceByPick = "it is the strong players who call the unusual picks";

    public static string Heading(this PackPuzzle puzzle) => Phrases.English.Heading(puzzle);

    public static string Heading(this Pack pack, int episode) => Phrases.English.Heading(pack, episode);

    /// <summary>A range such as 3.. or 2..5, or a list of them, in words. Any other text is left as it is.</summary>
    public static string Range(string text) =>
        string.Join(
            ", ",
            text.Split([',', ';'], StringSplitOptions.TrimEntries)
                .Select(item =>
                    item.Split("..") switch
                    {
                        [var min, ""] => $"{min} or more",
                        ["", var max] => $"up to {max}",
                        [var min, var max] => $"{min} to {max}",
                        _ => item,
                    }
                )
        );

    /// <summary>Such as "1 to 10 (2 of each), 25, 50".</summary>
    public static string Of(Pool pool)
    {
        string[][] runs = [.. $"{pool}".Split(',').Select(run => run.Split('x'))];
        if (pool.Copies.Distinct().ToArray() is [var all])
            return string.Join(", ", runs.Select(run => Tiles(run[0], ", "))) + (all > 1 ? $" ({all} of each)" : "");

        return string.Join(", ", runs.Select(run => Tiles(run[0], " and ") + (run is [_, var copies] ? $" ({copies} of each)" : "")));

        static string Tiles(string run, string betweenTwo) =>
            NumberRange.Parse(run, "A run of tiles") is var (first, last) && last == first + 1 ? $"{first}{betweenTwo}{last}" : Range(run);
    }

    /// <summary>A built-in game's name as a form lists it. Any other name is left as it is.</summary>
    public static string Game(string name) =>
        name switch
        {
            GameCatalog.StandardName => "the show's",
            "specials" => "large are 12, 37, 62, 87",
            "primes" => "prime tiles",
            "extended" => "any tiles to 100",
            "seven" or "eight" or "nine" or "ten" => $"{name} tiles",
            "squares" => "with squaring",
            "squares-large" => "squaring, targets to 9,999",
            "twenty-four" => "the 24 game",
            _ => name,
        };

    /// <summary>A technique's name as a phrase. Any other text is left as it is.</summary>
    [return: NotNullIfNotNull(nameof(name))]
    public static string? Technique(string? name) =>
        Techniques.Names.ToList().IndexOf(name ?? "") is >= 0 and var index ? Techniques.Labels[index] : name;

    /// <summary>The solution with the fewest steps, unless that is the method over again.</summary>
    public static string? OtherShortest(string shortest, string? method) =>
        method is null || MethodShape.Of(method) != MethodShape.Of(shortest) ? shortest : null;

    /// <summary>The chance in words, if it is known and the target can be made.</summary>
    public static string[] Chance(int? percent) =>
        percent switch
        {
            null or 0 => [],
            < 5 => ["solved in fewer than 1 televised round of 20"],
            >= 95 => ["solved in nearly every televised round"],
            _ => [$"solved in about {Plural.Of((percent.Value + 5) / 10, "televised round")} of 10"],
        };

    public static string Facts(this PackPuzzle puzzle) =>
        string.Join(" · ", [puzzle.BriefFacts(), .. Multiplying(puzzle.Strain), .. Chance(puzzle.Chance)]);

    /// <summary>The strain in words, if there is a method.</summary>
    public static string[] Multiplying(int? strain) => strain is { } grade ? [Strain.Labels[grade]] : [];

    /// <summary>The level and the chance alone, or the steps in a game that has neither.</summary>
    public static string Rating(this PackPuzzle puzzle) =>
        string.Join(
            " · ",
            [Facts(puzzle.Level, puzzle.Level is null ? puzzle.Operations : null, null, null, []), .. Chance(puzzle.Chance)]
        );

    /// <summary>Without the chance, for where that has a line of its own.</summary>
    /// <param name="withThemes">False if those have a line of their own too.</param>
    public static string BriefFacts(this PackPuzzle puzzle, bool withThemes = true)
    {
        string[] themes = ThemeWords.Of(puzzle);
        return Facts(
            puzzle.Level,
            puzzle.Solutions is null ? puzzle.Operations : null,
            themes is [] ? puzzle.Technique : null,
            puzzle.Solutions,
            withThemes ? themes : []
        );
    }

    /// <summary>Why a puzzle can have a higher level than another and a higher chance too, if any two of these have. Otherwise null.</summary>
    public static string? WhyChanceDiffers(IReadOnlyCollection<(int? Level, int? Chance)> shown) =>
        shown.Any(one => shown.Any(other => IsHarderYetLikelier(one, other)))
            ? $"A higher level can have the better chance, because {ChanceByPick}."
            : null;

    public static bool IsHarderYetLikelier((int? Level, int? Chance) one, (int? Level, int? Chance) other) =>
        one.Level > other.Level && one.Chance > other.Chance && other.Chance > 0;

    public static string Facts(this PuzzleRecord puzzle) =>
        (puzzle.Distance > 0 ? $"Impossible: {puzzle.Distance} away · " : "")
        + string.Join(
            " · ",
            [
                Facts(puzzle.Level, puzzle.Operations, puzzle.Technique?.Name(), puzzle.Solutions, ThemeWords.Of(puzzle)),
                .. Multiplying(puzzle.Strain),
                .. Chance(puzzle.Chance),
            ]
        );

    public static IEnumerable<string> MainSteps(this PuzzleRecord puzzle) =>
        Printed(puzzle.MethodSteps ?? ExpressionWriter.Steps(puzzle.Simplest), puzzle.Nearest);

    /// <summary>The likely method, or the shortest in a game that has no ratings.</summary>
    public static IEnumerable<string> MainSteps(this PackPuzzle puzzle) => Printed(puzzle.AnswerSteps, puzzle.Nearest);

    public static string Equation(this PackPuzzle puzzle, string expression) =>
        $"{ExpressionWriter.ForPrint(expression)} = {puzzle.Nearest}";

    private static IEnumerable<string> Printed(IEnumerable<string> steps, int nearest) =>
        steps.DefaultIfEmpty(Phrases.English["is-a-tile", nearest]).Select(ExpressionWriter.ForPrint);

    private static string Facts(int? level, int? steps, string? technique, long? solutions, string[] themes)
    {
        string?[] facts =
        [
            level is null ? null : $"Level {level}",
            steps is null ? null : Plural.Of(steps.Value, "step"),
            themes is [] ? Technique(technique) : string.Join(" · ", themes),
            solutions is null || themes.Contains(ThemeWords.Label("one-way")) || themes is [ThemeWords.TargetIsTile]
                ? null
                : Plural.Of(solutions.Value, "solution"),
        ];
        return string.Join(" · ", facts.OfType<string>());
    }
}
