namespace CountdownDb.Packs.Recipes;

/// <summary>The formats of the show. L is a letters round, N a numbers round and C a conundrum.</summary>
internal static class Show
{
    public const string Default = "uk15";

    private static readonly (string Name, string Rounds, string Words)[] Formats =
    [
        (Default, "LLNLLNLLNLLLLNC", "UK today"),
        ("uk15-classic", "LLLLNLLLLNLLLNC", "UK, older 15 rounds"),
        ("uk9", "LLLNLLLNC", "UK, 9 rounds"),
        ("uk14-final", "LLNLLNCLLNLLNC", "UK grand final"),
        ("australia", "LLNLLNLNC", "Australia"),
    ];

    public static IEnumerable<string> Names => Formats.Select(format => format.Name);

    /// <summary>Returns the label that a form shows for a format.</summary>
    public static string InWords(string name) =>
        $"{Array.Find(Formats, format => format.Name == name).Words}: rounds {string.Join(", ", NumbersRounds(name))}";

    /// <summary>Returns which rounds of an episode are numbers rounds, counting from 1.</summary>
    public static int[] NumbersRounds(string name)
    {
        string rounds = Array.Find(Formats, format => format.Name.Equals(name.Trim(), StringComparison.OrdinalIgnoreCase)).Rounds
            ?? throw new InputException(
                $"There is no show called {InputException.Quote(name)}: choose from {string.Join(", ", Names)}, or give a number of rounds."
            );
        return [.. Enumerable.Range(1, rounds.Length).Where(round => rounds[round - 1] == 'N')];
    }
}
