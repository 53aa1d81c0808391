using System.Text;
using CountdownDb.Files.Components;
using CountdownDb.Web.Api;

namespace CountdownDb.Web.Layout;

/// <summary>A page inside the site's frame, or the way on to another.</summary>
/// <param name="IsStudio">The board fills the screen, with no navigation.</param>
internal sealed record Page(string Title, Html Body, bool IsStudio = false, int? Status = null)
{
    private static readonly (string Path, string Name)[] Sections =
    [
        ("/", "Find"),
        ("/packs", "Packs"),
        ("/studio", "Studio"),
        ("/stats", "Statistics"),
        ("/worker", "Worker"),
    ];

    private string? Location { get; init; }

    public static Page Redirect(string location) => new("", Html.None, Status: StatusCodes.Status303SeeOther) { Location = location };

    public Task WriteAsync(HttpContext context)
    {
        context.Response.StatusCode = Status ?? context.Response.StatusCode;
        if (Location is not null)
        {
            context.Response.Headers.Location = Location;
            return Task.CompletedTask;
        }

        Html navigation = $"""
            <a class="skip" href="#content">Skip to the content</a>
            <header><nav aria-label="Sections"><b>CountdownDb</b>{Sections.Select(section =>
                Html.Of($"<a href=\"{section.Path}\"{Html.When(context.Request.Path == section.Path, $" aria-current=\"page\"")}>{section.Name}</a>"))}</nav></header>
            """;
        Html page = $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{Title} · CountdownDb</title>
            <link rel="icon" href="/icon.svg">
            <link rel="stylesheet" href="/site.css">
            <script src="/site.js" defer></script>
            </head>
            <body class="{(IsStudio ? "studio" : "site")}">
            {Html.When(!IsStudio, navigation)}
            <main id="content">{Body}</main>
            </body>
            </html>
            """;
        return JsonReply.WriteAsync(context, "text/html; charset=utf-8", Encoding.UTF8.GetBytes(page.ToString()));
    }
}
