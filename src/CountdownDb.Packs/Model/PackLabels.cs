using CountdownDb.Notation;
using CountdownDb.Packs.Calendars;

namespace CountdownDb.Packs.Model;

/// <summary>The labels of a pack that can be changed independently of one another.</summary>
[Flags]
internal enum LabelParts
{
    None = 0,
    Name = 1,
    Title = 2,
    Numbers = 4,
    Dates = 8,
}

/// <summary>A pack's name and title, and the numbers and dates of its episodes.</summary>
internal sealed record PackLabels(string Name, string Title, Numbering Numbering)
{
    public const string DefaultTitle = "Numbers rounds";

    private const int MaxNameLength = 80;
    private const int MaxTitleLength = 120;

    public static string ReadName(string text)
    {
        string name = OneLine.Read(text, "A pack's name", MaxNameLength);
        if (name is "." or "..")
            throw new InputException($"A pack cannot be called '{name}', which no link could name: choose another name.");

        return name;
    }

    public static string ReadTitle(string text) => OneLine.Read(text, "A pack's title", MaxTitleLength);

    /// <summary>Returns the labels with a new name, title or numbering. A null name or title stays as it is.</summary>
    public PackLabels With(string? name, string? title, NumberingChange numbering, int fromEpisode) =>
        new(name is null ? Name : ReadName(name), title is null ? Title : ReadTitle(title), Numbering.With(numbering, fromEpisode));

    /// <summary>Returns the labels with these parts taken from other labels.</summary>
    public PackLabels With(LabelParts parts, PackLabels from)
    {
        PackLabels Source(LabelParts part) => parts.HasFlag(part) ? from : this;
        return new PackLabels(
            Source(LabelParts.Name).Name,
            Source(LabelParts.Title).Title,
            new Numbering(Source(LabelParts.Numbers).Numbering.Runs, Source(LabelParts.Dates).Numbering.Calendar)
        );
    }

    public LabelParts PartsThatDiffer(PackLabels other) =>
        Enum.GetValues<LabelParts>().Where(part => With(part, other) != this).Aggregate(LabelParts.None, (all, part) => all | part);

    /// <summary>Returns the first of pack-1, pack-2 and so on that is not taken.</summary>
    public static string NextName(IEnumerable<string> taken, string stem = "pack")
    {
        HashSet<string> names = new(taken, StringComparer.OrdinalIgnoreCase);
        return Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{stem}-{number}").First(name => !names.Contains(name));
    }
}
