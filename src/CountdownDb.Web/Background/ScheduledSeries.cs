using CountdownDb.App.Editing;
using CountdownDb.App.Setup;
using CountdownDb.Documents.Sites;
using CountdownDb.Packs.Calendars;
using CountdownDb.Packs.Editing;
using CountdownDb.Searching;
using Microsoft.Extensions.Configuration;

namespace CountdownDb.Web.Background;

/// <summary>
/// A pack that the settings keep filled some days ahead, and publish. Each run works from today's date and from the pack alone, so it
/// makes up for any runs that were missed, and a second run finds nothing to do.
/// </summary>
internal sealed class ScheduledSeries
{
    // An hourly run finds each new day however the clocks change, even where midnight is the hour that is skipped.
    public const string DefaultCron = "0 * * * *";

    private const int DefaultDaysAhead = 14;

    private static readonly OptionInfo<string> PackName = OptionInfo.Text("Extend", "NAME", "The pack");
    private static readonly OptionInfo<int?> DaysAhead = OptionInfo.Number("Ahead", "How many days ahead to keep it filled", 0, 3_660);
    private static readonly OptionInfo<string> Folder = OptionInfo.Text("Publish", "FOLDER", "The folder to publish it to");

    private readonly Workspace _workspace;
    private readonly EditTarget _pack;
    private readonly int _daysAhead;
    private readonly string? _folder;
    private readonly Uri? _baseUrl;

    public ScheduledSeries(Workspace workspace, IConfigurationSection entry)
    {
        OptionValues given = ValuesOf(entry);
        _workspace = workspace;
        _pack = new EditTarget(
            given.Get(PackName)
                ?? throw new InputException(
                    $"The schedule {InputException.Quote(entry.Key)} names no pack: add Extend, with a pack's name."
                )
        );
        _daysAhead = given.Get(DaysAhead) ?? DefaultDaysAhead;
        _folder = given.Get(Folder) is { } folder ? Path.GetFullPath(folder, workspace.Settings.Folder) : null;
        _baseUrl = given.Get(SiteOptions.BaseUrl);
    }

    public string Purpose => $"Keep the pack {_pack.Pack} filled{(_folder is null ? "" : " and published")}";

    public static bool IsAskedBy(IConfigurationSection entry) => new OptionInfo[] { PackName, DaysAhead, Folder }.Any(ValuesOf(entry).Has);

    /// <summary>Extends and publishes the pack, and returns sentences that say what it did.</summary>
    public string Run(CancellationToken cancellation)
    {
        DateOnly today = _workspace.Clock.Today();
        using SearchControl control = _workspace.NewControl(cancellation);
        EditedPack extended;
        try
        {
            extended = new ExtendPack(_workspace, _pack, new Extent(null, today.AddDays(_daysAhead))).Run(control);
        }
        catch (ProblemException)
        {
            // Readers still get the days that the pack has.
            Publish(today, control);
            throw;
        }

        string[] said =
        [
            extended.Change?.Summary ?? "No episode was lacking.",
            .. extended.Change?.Warnings ?? [],
            .. Publish(today, control),
        ];
        return string.Join(' ', said);
    }

    private static OptionValues ValuesOf(IConfigurationSection entry) =>
        new(option => entry[option.Name] ?? entry[option.Name.Replace("-", "", StringComparison.Ordinal)]);

    private string[] Publish(DateOnly today, SearchControl control)
    {
        if (_folder is null)
            return [];

        PublishPack publish = new(_workspace, _pack, _folder, pack => new PackSite(pack, new SiteChoice(today, _baseUrl)));
        EditedPack aired = publish.Run(control);
        return [publish.Summary, .. aired.Change?.Warnings ?? []];
    }
}
