using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace CountdownDb.Tests.Packaging;

/// <summary>Writes THIRD-PARTY-NOTICES.txt from what the program really ships with. packaging/licences holds the licences that are allowed.</summary>
[Trait(TestTier.Name, TestTier.Unit)]
public class NoticesTests
{
    // These link to their licence instead of naming it. Each is listed by version, so that an upgrade is looked at again.
    private static readonly Dictionary<string, string> Linked = new() { ["K4os.Compression.LZ4/1.3.8"] = "MIT" };

    private static readonly JsonNode Dependencies = JsonNode.Parse(
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "countdowndb.deps.json"))
    );

    [Fact]
    public void Every_shipped_package_has_a_permissive_licence() =>
        Assert.All(Shipped(), package => Assert.True(Permissive(package.Licence) is not null, $"{package.Name}: {package.Licence}"));

    [Theory]
    [InlineData("MS-PL OR Apache-2.0", "Apache-2.0")]
    [InlineData("AGPL-3.0-only", null)]
    [InlineData("MIT AND GPL-2.0-only", null)]
    [InlineData("(MIT OR Apache-2.0 OR BSD-3-Clause) AND MPL-2.0", null)]
    [InlineData("", null)]
    public void A_licence_passes_only_if_a_permissive_one_is_enough(string expression, string? expected) =>
        Assert.Equal(expected, Permissive(expression));

    [Fact]
    public void Fonts_that_may_not_be_redistributed_are_left_out()
    {
        Assert.Contains("PdfSharp.dll", Dependencies.ToJsonString());
        Assert.DoesNotContain("WPFonts", Dependencies.ToJsonString());
    }

    [Fact]
    public void The_notices_are_those_of_the_shipped_packages()
    {
        var packages = Shipped();
        var text = new StringBuilder(
            """
            The CountdownDb tool and downloads include the work below, under these terms.
            The library CountdownDb.Core includes none of it.


            """
        );
        foreach (var package in packages)
            text.Append($"{package.Name}\n  Copyright: {package.Copyright}\n  Licence: {Permissive(package.Licence)}\n");
        text.Append("SQLite, inside SQLitePCLRaw.lib.e_sqlite3, is in the public domain.\n");

        void Section(string heading, string body) => text.Append($"\n==== {heading} ====\n\n{body.ReplaceLineEndings("\n").Trim('\n')}\n");
        Section("DejaVu Sans", Repository.Read("src/CountdownDb.Documents/Pdf/Fonts/LICENSE"));
        foreach (string licence in packages.Select(package => Permissive(package.Licence)).Distinct().Order(StringComparer.Ordinal))
            Section($"The {licence} licence", Repository.Read($"packaging/licences/{licence}.txt"));
        foreach (
            var notice in packages.SelectMany(package => package.Notices, (package, body) => (package.Name, body)).GroupBy(x => x.body)
        )
            Section($"Notices that come with {string.Join(", ", notice.Select(owner => owner.Name))}", notice.Key);
        Repository.AssertPinned("THIRD-PARTY-NOTICES.txt", text.ToString());
    }

    private static string Permissive(string expression) =>
        expression.Contains(" AND ")
            ? null
            : expression.Split(" OR ").FirstOrDefault(name => File.Exists(Repository.PathOf($"packaging/licences/{name}.txt")));

    private static List<Package> Shipped()
    {
        var folders = JsonNode.Parse(Repository.Read("src/CountdownDb.Cli/obj/project.assets.json"))["packageFolders"].AsObject();
        List<Package> packages =
        [
            .. from library in Dependencies["libraries"].AsObject()
            where (string)library.Value["type"] == "package"
            let places = folders.Select(folder => Path.Combine(folder.Key, (string)library.Value["path"]))
            select Read(library.Key, places.First(Directory.Exists)),
        ];
        Assert.NotEmpty(packages);
        return [.. packages.OrderBy(package => package.Name, StringComparer.OrdinalIgnoreCase)];
    }

    private static Package Read(string key, string folder)
    {
        var facts = XDocument.Load(Directory.GetFiles(folder, "*.nuspec").Single()).Descendants().ToList();
        string Fact(string name) => facts.Find(fact => fact.Name.LocalName == name)?.Value;
        var notices = Directory.GetFiles(folder).Where(file => Regex.IsMatch(Path.GetFileName(file), "notice", RegexOptions.IgnoreCase));
        return new Package(
            key.Replace('/', ' '),
            Fact("license") ?? Linked.GetValueOrDefault(key, ""),
            Fact("copyright") ?? Fact("authors"),
            [.. notices.Order(StringComparer.Ordinal).Select(File.ReadAllText)]
        );
    }

    private sealed record Package(string Name, string Licence, string Copyright, string[] Notices);
}
