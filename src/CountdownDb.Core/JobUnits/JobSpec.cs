using CountdownDb.Queries;
using CountdownDb.Rules;

namespace CountdownDb.JobUnits;

internal enum Stage
{
    Results,
    Analysis,
    Census,
}

/// <summary>A piece of long work. Its <see cref="Key"/> says all of it, so a checkpoint or another machine can take it up.</summary>
internal sealed record JobSpec(Stage Stage, Game Game)
{
    /// <summary>Raise it with any change to how work is cut into units, or to what a unit gives.</summary>
    public const int EngineVersion = 1;

    /// <summary>The sets of a census.</summary>
    public Criteria Criteria { get; init; } = Criteria.None;

    public bool NearestInRange { get; init; }

    /// <summary>Count only this many sets, drawn at random. 0 counts all.</summary>
    public int Sample { get; init; }

    public long Seed { get; init; }

    public string StageName => Stage.ToString().ToLowerInvariant();

    /// <summary>The flags that say which sets a census counts, and how.</summary>
    public string Selection =>
        $"{Criteria}{(NearestInRange ? " --nearest-in-range" : "")}{(Sample > 0 ? $" --sample {Sample} --seed {Seed}" : "")}".Trim();

    public string Key =>
        string.Join(
            ' ',
            (
                (string[])
                    [
                        $"stage={StageName}",
                        Game.Key,
                        .. Criteria.Given.Select(criterion => $"{criterion.Key}={criterion.Value}"),
                        NearestInRange ? "nearest-in-range=true" : "",
                        Sample > 0 ? $"sample={Sample} seed={Seed}" : "",
                        Stage == Stage.Analysis ? $"model={Game.Model}" : "",
                    ]
            ).Where(part => part.Length > 0)
        );

    public static JobSpec FromKey(string key, GameCatalog catalog)
    {
        Dictionary<string, string> values = key.Split(' ').Select(part => part.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        return new JobSpec(Enum.Parse<Stage>(values["stage"], ignoreCase: true), catalog.Read(values.GetValueOrDefault))
        {
            Criteria = Criteria.From(values),
            NearestInRange = values.ContainsKey("nearest-in-range"),
            Sample = (int)Number("sample"),
            Seed = Number("seed"),
        };

        long Number(string name) => long.Parse(values.GetValueOrDefault(name, "0"), System.Globalization.CultureInfo.InvariantCulture);
    }
}
