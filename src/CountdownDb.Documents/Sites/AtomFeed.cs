using System.Text;
using System.Xml;
using System.Xml.Linq;
using CountdownDb.Files.Sites;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Model;

namespace CountdownDb.Documents.Sites;

/// <summary>A site's Atom feed, with an entry for each day. An entry has the puzzles, and links to the page for the answers.</summary>
internal static class AtomFeed
{
    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";

    public static void Write(Stream output, PackSite site)
    {
        string title = XmlCharacters.MakeLegal(site.Title);
        XElement feed = new(
            Atom + "feed",
            new XElement(Atom + "id", $"urn:countdowndb:{site.Id}"),
            new XElement(Atom + "title", title),
            new XElement(Atom + "author", new XElement(Atom + "name", title)),
            Updated(site.Days is [.., var last] ? last.Date : site.Choice.Until),
            Link(site, "self", PackSite.FeedPath),
            Link(site, "alternate", PackSite.HomePath),
            site.Days.Reverse().Select(day => Entry(site, title, day))
        );
        using XmlWriter writer = XmlWriter.Create(
            output,
            new()
            {
                Indent = true,
                NewLineChars = "\n",
                Encoding = new UTF8Encoding(false),
            }
        );
        feed.Save(writer);
    }

    private static XElement Entry(PackSite site, string title, SiteDay day) =>
        new(
            Atom + "entry",
            new XElement(Atom + "id", $"urn:countdowndb:{site.Id}:{day.Date.Iso()}"),
            new XElement(Atom + "title", $"{title}: {day.Date.InWords()}"),
            Updated(day.Date),
            Link(site, "alternate", day.PagePath),
            new XElement(Atom + "content", new XAttribute("type", "html"), string.Concat(day.Rounds.Select(Paragraph)))
        );

    private static string Paragraph(PackPuzzle round) => $"<p>Make <b>{round.Target}</b> from {string.Join(", ", round.Dealt)}.</p>";

    // Noon in UTC falls on the same date almost everywhere, so a reader shows the entry under its own day.
    private static XElement Updated(DateOnly date) => new(Atom + "updated", $"{date.Iso()}T12:00:00Z");

    private static XElement Link(PackSite site, string relation, string path) =>
        new(Atom + "link", new XAttribute("rel", relation), new XAttribute("href", $"{site.Choice.BaseUrl?.AbsoluteUri}{path}"));
}
