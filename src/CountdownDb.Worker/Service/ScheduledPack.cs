using CountdownDb.Files.Exports;
using CountdownDb.Files.Recipes;
using CountdownDb.Files.Writing;
using CountdownDb.Packs;
using CountdownDb.Packs.Recipes;
using CountdownDb.Queries;
using CountdownDb.Store.Packs;
using Microsoft.Extensions.Configuration;

namespace CountdownDb.Worker.Service;

/// <summary>A pack that the settings ask for on a schedule. A mistake in the entry is found at start-up, not on Monday.</summary>
internal sealed class ScheduledPack
{
    private readonly Settings _settings;
    private readonly IConfigurationSection _entry;
    private readonly PackExport? _export;

    public ScheduledPack(Settings settings, IConfigurationSection entry)
    {
        (_settings, _entry) = (settings, entry);
        Cron = entry["cron"]
            ?? throw new InputException($"The schedule {InputException.Quote(entry.Key)} has no Cron: add one, such as \"0 9 * * MON\".");
        _export = entry["out"] is { } path
            ? new PackExport(OutputFormats.Parse(Path.GetExtension(path), PackExport.Formats), name => entry[name])
            : null;
        ReadRecipe();
    }

    public string Name => _entry.Key;

    public string Cron { get; }

    /// <summary>Returns what it did, in a sentence.</summary>
    public string Make(PackStore store, GameCache games, CancellationToken cancellation)
    {
        string today = $"{Name}-{DateTime.Now:yyyy-MM-dd}";
        string name = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(count => count == 1 ? today : $"{today}-{count}")
            .First(name => !store.IsTaken(name));
        using SearchControl search = new(_settings.Threads, _settings.TimeLimit, cancellation);
        Pack pack = new PackMaker(store, _settings.Catalog, games.Open, search).Create(name, ReadRecipe(), Shuffle.NewSeed());
        if (_export is null)
            return $"Made the pack {name}.";

        string path = Path.GetFullPath(_entry["out"]!.Replace("{name}", name, StringComparison.Ordinal), _settings.Folder);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        using OutputFile file = new(path, replace: false);
        _export.Write(file.Stream, pack);
        file.Commit();
        return $"Made the pack {name}, and wrote {Path.GetFileName(path)}.";
    }

    private Recipe ReadRecipe() =>
        Recipe.Resolve(
            _entry["recipe"] is { } recipe ? RecipeFile.Load(recipe, _settings.Folder) : WrittenRecipe.Empty,
            name => _entry[name],
            _settings.Catalog
        );
}
