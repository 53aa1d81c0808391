using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;

namespace CountdownDb.Documents.Sites;

/// <summary>What a pack's site is to show.</summary>
/// <param name="Until">The last day that is shown. The days before it have their answers.</param>
/// <param name="BaseUrl">Where the site will be served, for the links in its feed. Without it, those are relative too.</param>
internal sealed record SiteChoice(DateOnly Until, Uri? BaseUrl);

/// <summary>The options that say what a site shows.</summary>
internal static class SiteOptions
{
    public static OptionInfo<DateOnly?> Until { get; } =
        Extending.Until with
        {
            Help = "The last day to show; earlier days have their answers (default: today)",
            Label = "Last day to show",
        };

    public static OptionInfo<Uri> BaseUrl { get; } =
        new("base-url", "URL", "Where the site will be served, for the links in its feed", ParseBaseUrl)
        {
            Label = "The site's address",
            Example = "https://example.org/daily/",
        };

    public static IReadOnlyList<OptionInfo> All { get; } = [Until, BaseUrl];

    public static SiteChoice Read(OptionValues given, TimeProvider clock) => new(given.Get(Until) ?? clock.Today(), given.Get(BaseUrl));

    private static Uri ParseBaseUrl(string text, OptionInfo option)
    {
        // Without a slash at its end, the last part of the address would be taken for a file.
        if (
            Uri.TryCreate($"{text.Trim().TrimEnd('/')}/", UriKind.Absolute, out Uri? url)
            && url is { Scheme: "http" or "https", Query: "", Fragment: "" }
        )
            return url;

        throw option.Refusal(text, "give the address of a folder, as in https://example.org/daily/");
    }
}
