using CountdownDb.Notation;

namespace CountdownDb.Packs;

/// <summary>The labels that can be changed without regard to one another.</summary>
[Flags]
internal enum LabelParts
{
    None = 0,
    Name = 1,
    Title = 2,
    Numbers = 4,
    Dates = 8,
}

/// <summary>What a pack and its episodes are called.</summary>
internal sealed record PackLabels(string Name, string Title, Numbering Numbering)
{
    public const string UsualTitle = "Numbers rounds";

    private const int LongestName = 80;
    private const int LongestTitle = 120;

    public static string ReadName(string text)
    {
        if (OneLine.Read(text, "A pack's name", LongestName) is var name && name is "." or "..")
            throw new InputException($"A pack cannot be called '{name}', which no link could name: choose another name.");

        return name;
    }

    public static string ReadTitle(string text) => OneLine.Read(text, "A pack's title", LongestTitle);

    /// <summary>With whichever of the name, the title and the numbering are given.</summary>
    public PackLabels With(string? name, string? title, NumberingChange numbering, int fromEpisode) =>
        new(name is null ? Name : ReadName(name), title is null ? Title : ReadTitle(title), Numbering.With(numbering, fromEpisode));

    /// <summary>With these parts taken from other labels.</summary>
    public PackLabels With(LabelParts parts, PackLabels from)
    {
        PackLabels Source(LabelParts part) => parts.HasFlag(part) ? from : this;
        return new PackLabels(
            Source(LabelParts.Name).Name,
            Source(LabelParts.Title).Title,
            new Numbering(Source(LabelParts.Numbers).Numbering.Runs, Source(LabelParts.Dates).Numbering.Calendar)
        );
    }

    public LabelParts PartsUnlike(PackLabels other) =>
        Enum.GetValues<LabelParts>().Where(part => With(part, other) != this).Aggregate(LabelParts.None, (all, part) => all | part);

    /// <summary>The first of pack-1, pack-2 and so on that no pack has had.</summary>
    public static string NextName(IEnumerable<string> taken, string stem = "pack")
    {
        HashSet<string> names = new(taken, StringComparer.OrdinalIgnoreCase);
        return Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{stem}-{number}").First(name => !names.Contains(name));
    }
}
