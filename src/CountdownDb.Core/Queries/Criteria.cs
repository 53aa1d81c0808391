using CountdownDb.Analysis;
using CountdownDb.Ratings;
using CountdownDb.Rules;
using CountdownDb.Sets;

namespace CountdownDb.Queries;

/// <summary>What is asked of a puzzle and its set. All criteria must hold.</summary>
internal sealed class Criteria
{
    private readonly Dictionary<string, string> _given = [];
    private readonly Func<UsedPuzzles>? _used;

    private Criteria(Func<string, string?> valueOf, Func<UsedPuzzles>? used)
    {
        Sets = new SetFilter
        {
            EachTile = Range("each-tile") ?? NumberRange.Any,
            Primes = Flag("primes"),
            Large = Range("large") ?? NumberRange.Any,
            Contains = Tiles("contains"),
            Without = Tiles("without"),
            NoPairs = Flag("no-pairs"),
        };
        Perfect = Flag("perfect");
        Solvable = Range("solvable");
        LeftOut = Flag("unused") ? used?.Invoke() : null;
        _used = LeftOut is { } fetched ? () => fetched : used;
        Target = Range("target") ?? NumberRange.Any;
        Distance = Range("distance") ?? NumberRange.Only(0);
        Operations = Range("ops");
        Peak = Range("peak");
        Solutions = Range("solutions");
        Difficulty = Range("difficulty");
        if (Range("level") is { } level)
            Difficulty = (Difficulty ?? NumberRange.Any).Intersect(DifficultiesAt(level));
        if (valueOf("technique") is { } technique)
        {
            Technique = Techniques.Parse(technique);
            _given["technique"] = Technique.Value.Name();
        }

        Chance = Range("chance");
        if (valueOf("tier") is { } tier)
        {
            Tier = Tiers.Parse(tier);
            _given["tier"] = Tiers.Names[Tier.Value];
        }

        NumberRange? Range(string name) => valueOf(name) is { } text ? Noted(name, NumberRange.Parse(text, name)) : null;

        bool Flag(string name)
        {
            bool isSet = valueOf(name) is { } text && Switch.Parse(text, name);
            if (isSet)
                _given[name] = "true";
            return isSet;
        }

        int[] Tiles(string name)
        {
            int[] tiles = valueOf(name) is { } text ? Numbers.ParseTiles(text, name) : [];
            if (tiles.Length > 0)
                _given[name] = string.Join(',', tiles);
            return tiles;
        }
    }

    public static Criteria None { get; } = Read(_ => null);

    public SetFilter Sets { get; }

    public bool Perfect { get; }

    public NumberRange? Solvable { get; }

    /// <summary>The used puzzles, if only others are wanted.</summary>
    public UsedPuzzles? LeftOut { get; }

    public NumberRange Target { get; }

    public NumberRange Distance { get; }

    public NumberRange? Operations { get; }

    public NumberRange? Peak { get; }

    public NumberRange? Solutions { get; }

    /// <summary>The difficulty and level criteria together.</summary>
    public NumberRange? Difficulty { get; private set; }

    public Technique? Technique { get; }

    public NumberRange? Chance { get; }

    /// <summary>Its place in <see cref="Tiers.Names"/>. A finder turns it into a range of difficulty.</summary>
    public int? Tier { get; }

    /// <summary>Each criterion that was given, in one spelling and in the order of <see cref="Criterion.All"/>.</summary>
    public IReadOnlyDictionary<string, string> Given => _given;

    public bool NeedsWholeRange => Perfect || Solvable is not null;

    public bool NeedsRatings =>
        Solutions is not null || Difficulty is not null || Technique is not null || Chance is not null || Tier is not null;

    public bool NeedsAnalysis => NeedsRatings || Peak is not null;

    public bool NeedsSolving => Distance != NumberRange.Any || Operations is not null || NeedsAnalysis || NeedsWholeRange;

    /// <summary>Reads criteria by name, from options, a query string or a recipe.</summary>
    /// <param name="used">Fetches the used puzzles. A pack needs none here, since its draw always leaves them out.</param>
    public static Criteria Read(Func<string, string?> valueOf, Func<UsedPuzzles>? used = null) => new(valueOf, used);

    public static Criteria From(IReadOnlyDictionary<string, string> values) => Read(values.GetValueOrDefault);

    /// <summary>A copy with one criterion replaced, or removed if the value is null.</summary>
    public Criteria With(string name, string? value) => Read(other => other == name ? value : _given.GetValueOrDefault(other), _used);

    /// <summary>A copy with only some of the criteria that were given, which admits unsolvable puzzles unless distance is among them.</summary>
    public Criteria Only(IReadOnlyCollection<string> names) =>
        Read(
            name =>
                names.Contains(name) ? _given.GetValueOrDefault(name)
                : name == "distance" ? "0.."
                : null,
            _used
        );

    /// <summary>A copy with the tier replaced by the difficulties that it stands for, which may be none.</summary>
    public Criteria WithTierAs(NumberRange difficulties)
    {
        Criteria copy = With("tier", null);
        copy.Difficulty = difficulties.Intersect(Difficulty ?? NumberRange.Any);
        return copy;
    }

    /// <summary>How many targets a set must reach.</summary>
    public NumberRange SolvableIn(Game game) =>
        (Solvable ?? NumberRange.Any).Intersect(Perfect ? NumberRange.Only(game.TargetCount) : NumberRange.Any);

    /// <summary>Refuses criteria on fields that the game does not have.</summary>
    public void Check(Game game)
    {
        game.Rules.Check(game.Size);
        if (Distance.Max > 0)
            game.RequireAnswers("a distance above 0");

        if (NeedsRatings && !game.HasAnalysis)
            throw new InputException($"Solution counts and difficulty exist {Analyser.Scope}, so not in {game}: choose by ops instead.");
        if (Chance is not null && game.Model == ModelNumber.First)
            throw new InputException("Model 1 has no chance: drop model, or choose by level instead.");
        if (Chance is not null && !TelevisedRound.Covers(game))
            throw new InputException(
                $"The chance exists for six of the show's own tiles under its rules, so not in {game}: choose by tier or level instead."
            );
        if (Peak is not null && game.Size > Limits.PeakTiles)
            throw new InputException($"The peak exists for up to {Limits.PeakTiles} tiles, so not in {game}: choose by ops instead.");
    }

    public string Describe(string name) =>
        _given.GetValueOrDefault(name, "0") is var value && value == "true" ? $"--{name}" : $"--{name} {value}";

    /// <summary>The criteria as flags.</summary>
    public override string ToString() => string.Join(' ', _given.Keys.Select(Describe));

    private static NumberRange DifficultiesAt(NumberRange levels) =>
        levels.Min > DifficultyModel.Levels || levels.Max < 1
            ? throw new InputException($"level cannot be {levels}: levels run from 1 to {DifficultyModel.Levels}.")
            : DifficultyModel.DifficultiesAt(levels);

    private NumberRange Noted(string name, NumberRange range)
    {
        _given[name] = range.ToString();
        return range;
    }
}
