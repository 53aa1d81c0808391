using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CountdownDb.Documents.Components;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Sites;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;
using CountdownDb.Packs.Model;

namespace CountdownDb.Documents.Sites;

/// <summary>One page of a site that shows a day.</summary>
/// <param name="Root">The path from the page to the site's top.</param>
internal sealed record DayView(string Title, SiteDay Day, SiteDay? Before, SiteDay? After, string Root);

/// <summary>
/// A pack as a static site. It keeps only the days that are shown, and no seed, so no file can tell of a later day. The same days always
/// give the same bytes.
/// </summary>
internal sealed class PackSite : IPackSite
{
    public const string HomePath = "index.html";
    public const string ArchivePath = "archive.html";
    public const string FeedPath = "feed.xml";

    public PackSite(Pack pack, SiteChoice choice)
    {
        if (WhyNotFor(pack) is { } reason)
            throw new EditRefusedException(reason);

        Id = IdOf(pack);
        Title = pack.Title;
        Choice = choice;
        Days = ListDays(pack, choice.Until);
    }

    public string Id { get; }

    public string Title { get; }

    public SiteChoice Choice { get; }

    public IReadOnlyList<SiteDay> Days { get; }

    // The latest day comes first, so a new day is whole before any older page, or the home page, links to it.
    public IReadOnlyList<SiteFile> Files =>
        [
            .. Enumerable.Range(0, Days.Count).Reverse().SelectMany(FilesOfDay),
            new("index.json", output =>
                WriteJson(
                    output,
                    new() { ["title"] = Title, ["days"] = new JsonArray([.. Days.Select(day => JsonValue.Create(day.Date.Iso()))]) }
                )
            ),
            new(FeedPath, output => AtomFeed.Write(output, this)),
            new(ArchivePath, WriteArchive),
            new(HomePath, Days.Count == 0 ? WriteArchive : output => WritePage(output, Days.Count - 1, root: "")),
        ];

    /// <summary>Returns why a pack can have no site, or null if it can.</summary>
    public static string? WhyNotFor(Pack pack)
    {
        if (pack.HasAllPicks)
            return "A pack with all picks has five puzzles for each round, and a site shows one: publish a pack with one pick.";

        return pack.Numbering.Calendar.Stretches.All(stretch => stretch.Date is null)
            ? "A site has a page for each day, and this pack has no dates: give its first episode a date."
            : null;
    }

    public void WriteZip(Stream output, CancellationToken cancellation)
    {
        using ZipArchive zip = new(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (SiteFile file in Files)
        {
            cancellation.ThrowIfCancellationRequested();
            using Stream entry = zip.CreateEntry(file.Path).Open();
            file.Write(entry);
        }
    }

    // The seed is left out, since a small one could be found again from its hash.
    private static string IdOf(Pack pack)
    {
        string firstName = pack.Changes.Select(change => change.Replaced.Labels?.Name).FirstOrDefault(name => name is not null)
            ?? pack.Name;
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{firstName}\n{pack.Created}\n{pack.Recipe.Json}"));
        return Convert.ToHexStringLower(hash.AsSpan(0, 16));
    }

    private static List<SiteDay> ListDays(Pack pack, DateOnly until)
    {
        SortedDictionary<DateOnly, SiteDay> days = [];
        foreach (IGrouping<int, PackPuzzle> episode in pack.Puzzles.GroupBy(puzzle => puzzle.Episode))
        {
            if (pack.Numbering.DateOf(episode.Key) is not { } date || date > until)
                continue;

            SiteDay day = new(date, pack.Numbering.NumberOf(episode.Key), [.. episode], HasAnswers: date < until);
            if (!days.TryAdd(date, day))
                throw new EditRefusedException(
                    $"Episodes {days[date].Number} and {day.Number} are both on {date.InWords()}, and a site has one for each day: change a date."
                );
        }

        return [.. days.Values];
    }

    private static void WriteJson(Stream output, JsonObject json)
    {
        using Utf8JsonWriter writer = new(output, new() { Indented = true, NewLine = "\n" });
        json.WriteTo(writer);
    }

    private IEnumerable<SiteFile> FilesOfDay(int index)
    {
        SiteDay day = Days[index];
        foreach (PackPuzzle round in day.Rounds)
            yield return new(day.PicturePath(round), output => BoardPicture.Write(output, round.Dealt, round.Target, hasBackground: true));

        yield return new(day.JsonPath, output => WriteJson(output, day.ToJson(Title)));
        yield return new(day.PagePath, output => WritePage(output, index, root: "../"));
    }

    private void WritePage(Stream output, int index, string root) =>
        HtmlFile.Write<DayPage, DayView>(
            output,
            new(Title, Days[index], Days.ElementAtOrDefault(index - 1), Days.ElementAtOrDefault(index + 1), root)
        );

    private void WriteArchive(Stream output) => HtmlFile.Write<ArchivePage, PackSite>(output, this);
}
