using System.Net;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace CountdownDb.Tests.ManyUsers;

/// <summary>A page that a user has open, and what the store held when it was drawn.</summary>
internal sealed class Window(HttpStatusCode status, string html, StoreFacts drawnFrom)
{
    private readonly IHtmlDocument _page = new HtmlParser().ParseDocument(html);

    public HttpStatusCode Status => status;

    public StoreFacts DrawnFrom => drawnFrom;

    /// <summary>If the page came back with a refusal: the form that was refused, and what its user knew when they filled it in.</summary>
    public (FilledForm Form, StoreFacts Known)? Refused { get; init; }

    /// <summary>Every form that posts, but for those that need a file.</summary>
    public IHtmlFormElement[] Forms => [.. _page.Forms.Where(form => form.Method == "post" && form.QuerySelector("[type=file]") is null)];

    public string Alert => string.Join(' ', _page.QuerySelectorAll("[role=alert]").Select(TextOf));

    /// <summary>What the page says has been done.</summary>
    public IEnumerable<string> Notices => _page.QuerySelectorAll("[role=status]").Select(TextOf).Where(text => text.Length > 0);

    public string[] Links(string within) => [.. _page.QuerySelectorAll($"{within} a[href^='/']").Select(link => link.GetAttribute("href"))];

    /// <summary>
    /// What the user of one of its forms has seen. That is the store as the page was drawn from it, unless the form carries
    /// on from one that was refused, and the refusal said nothing of what others had done.
    /// </summary>
    public StoreFacts KnownAt(IHtmlFormElement form)
    {
        const string TellsOfOthers = "has changed|This takes back|This changes the record|Another search is called";
        if (Refused is not (var refused, var known) || Regex.IsMatch(Alert, TellsOfOthers) || form.GetAttribute("action") != refused.Action)
            return drawnFrom;

        bool hasBoxes = form.QuerySelector("select, input:not([type=hidden])") is not null;
        bool repeatsTyping = refused.Touched.Any(name => FilledForm.ShownIn(form, name) == refused[name]);
        return hasBoxes || repeatsTyping ? known : drawnFrom;
    }

    private static string TextOf(IElement element) => Regex.Replace(element.TextContent, @"\s+", " ").Trim();
}
