using CountdownDb.App.Options;
using CountdownDb.App.Packs;
using CountdownDb.App.Setup;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Recipes;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.Model;
using CountdownDb.Searching;
using CountdownDb.Store.Opening;
using Microsoft.Extensions.Configuration;

namespace CountdownDb.Web.Background;

/// <summary>
/// A pack that the settings ask for on a schedule. The entry is checked at start-up, so that a mistake does not wait until the pack
/// is due.
/// </summary>
internal sealed class ScheduledPack
{
    private readonly Workspace _workspace;
    private readonly OptionValues _entry;
    private readonly PackExport? _export;

    public ScheduledPack(Workspace workspace, IConfigurationSection entry)
    {
        _workspace = workspace;
        Name = entry.Key;
        _entry = new OptionValues(option => entry[option.Name]);
        Cron = entry["cron"]
            ?? throw new InputException($"The schedule {InputException.Quote(entry.Key)} has no Cron: add one, such as \"0 9 * * MON\".");
        _export = _entry.Get(OutputOptions.Out) is { } path
            ? ExportOptions.Read(OutputFormats.Parse(Path.GetExtension(path), PackExport.Formats), _entry)
            : null;
        _ = Read(name: null);
    }

    public string Name { get; }

    public string Cron { get; }

    /// <summary>Makes the pack, and returns a sentence that says what it did.</summary>
    public string Make(CancellationToken cancellation)
    {
        string today = $"{Name}-{_workspace.Clock.GetLocalNow():yyyy-MM-dd}";
        string name = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(count => count == 1 ? today : $"{today}-{count}")
            .First(name => !new BrowsePacks(_workspace).IsTaken(name));
        using SearchControl control = _workspace.NewControl(cancellation);
        Pack pack = Read(name).Run(control);
        if (_export is null)
            return $"Made the pack {name}.";

        string path = Path.GetFullPath(
            _entry.Get(OutputOptions.Out)!.Replace("{name}", name, StringComparison.Ordinal),
            _workspace.Settings.Folder
        );
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using OutputFile file = new(path, replace: false);
        file.Write(stream => _export.Write(stream, pack, cancellation: cancellation));
        return $"Made the pack {name}, and wrote {Path.GetFileName(path)}.";
    }

    // Reads the entry. This is done for each pack, since its recipe file may have been edited. Each pack has a new seed.
    private CreatePack Read(string? name)
    {
        PackRequest request = PackOptions.Read(_entry.With(PackOptions.Seed, null), (recipe, model) =>
            RecipeFile.Load(recipe, model, _workspace.Settings.Folder, _workspace.Log.Inform)
        );
        return new CreatePack(_workspace, request with { Name = name });
    }
}
