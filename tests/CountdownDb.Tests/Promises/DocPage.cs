using System.Text.RegularExpressions;

namespace CountdownDb.Tests.Promises;

/// <summary>One page of the manual, and the examples in it.</summary>
/// <param name="Name">Its path from the root of the repository.</param>
internal sealed record DocPage(string Name)
{
    public static IEnumerable<DocPage> All =>
        Directory
            .GetFiles(Repository.PathOf("docs"), "*.md")
            .Select(file => $"docs/{Path.GetFileName(file)}")
            .Order(StringComparer.Ordinal)
            .Prepend("README.md")
            .Select(name => new DocPage(name));

    public string Text => Repository.Read(Name);

    /// <summary>The commands of its console blocks.</summary>
    public List<(string Command, string Shown)> Examples => [.. Blocks("console").SelectMany(CommandsIn)];

    /// <summary>What a link may have after its #.</summary>
    public IEnumerable<string> Anchors =>
        Regex
            .Matches(Text, "(?m)^#+ (.*)$")
            .Select(heading => Regex.Replace(heading.Groups[1].Value.ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));

    /// <summary>Each line that begins with a dollar sign is a command, and the lines below it are what it prints.</summary>
    public static List<(string Command, string Shown)> CommandsIn(string transcript) =>
        [.. Regex.Matches(transcript, @"(?m)^\$ (.*)\n((?:(?!\$ ).*\n)*)").Select(found => (found.Groups[1].Value, found.Groups[2].Value))];

    public IEnumerable<string> Blocks(string language) =>
        Regex.Matches(Text, $"(?ms)^```{language}\n(.*?)^```$").Select(block => block.Groups[1].Value);
}
