using System.Buffers;
using System.Text.RegularExpressions;
using CountdownDb.Rules;

namespace CountdownDb.Notation;

/// <summary>Reads a puzzle as people type it: an id, a list with an arrow or a label, a line from a recap.</summary>
internal static partial class PuzzleText
{
    public const int MaxTextLength = 1_000;

    /// <summary>A larger number at either end of a bare list is taken for the target.</summary>
    public const int LargestUsualTile = 100;

    private const string Number = @"[0-9]{1,3}(?:[,'\u2009][0-9]{3})+(?![0-9,])|[0-9]+(?:\.0+)?";
    private static readonly int[] FourLarge = [25, 50, 75, 100];
    private static readonly SearchValues<char> DigitsAndSpace = SearchValues.Create("0123456789 ");

    /// <summary>Reads the tiles, and the target if there is one.</summary>
    /// <param name="target">The target, if it was given separately. A bare list is then all tiles.</param>
    public static TypedPuzzle Parse(string text, int? target = null)
    {
        if (text.Length > MaxTextLength)
            throw new InputException(
                $"A typed puzzle has at most {MaxTextLength:N0} characters: give one puzzle{Remedy.GiveFile.Joined(", or ")}."
            );
        if (TryParsePlainList(text, target) is { } plain)
            return plain;

        (List<long> numbers, int? marked) = Read(text, hasTarget: target is not null);
        if (marked is not null && target is not null && marked != target)
            throw new InputException($"{InputException.Quote(text)} has the target {marked}, but {target} was given too: give only one.");
        return ToTypedPuzzle(numbers, marked ?? target);
    }

    /// <summary>Whether text is a puzzle that marks its target by a sign or a word, and not only by its size.</summary>
    public static bool MarksTarget(string text)
    {
        try
        {
            if (text.Length > MaxTextLength)
                return false;

            (List<long> numbers, int? marked) = Read(text, hasTarget: true);
            return numbers.Count > 0 && marked is not null;
        }
        catch (InputException)
        {
            return false;
        }
    }

    /// <summary>The numbers in the order written, if the text is a list with no target marked in it.</summary>
    public static List<long>? BareList(string text)
    {
        try
        {
            if (text.Length > MaxTextLength)
                return null;

            (List<long> numbers, int? marked) = Read(text, hasTarget: false);
            return marked is null ? numbers : null;
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Returns the puzzle whose target is the number at one index, and whose tiles are the others.</summary>
    public static Puzzle WithTargetAt(List<long> numbers, Index index)
    {
        int position = index.GetOffset(numbers.Count);
        IEnumerable<long> tiles = numbers.Where((_, other) => other != position);
        return new Puzzle(TileSet.Of(tiles.Select(Limits.CheckTile)), Limits.CheckTarget(numbers[position]));
    }

    /// <summary>Returns the number at either end of a list that is above every other and every usual tile, or null if there is none.</summary>
    public static long? EvidentTarget(List<long> numbers)
    {
        if (numbers.Count < 2)
            return null;

        long highest = numbers.Max();
        bool isAtAnEnd = numbers[0] == highest || numbers[^1] == highest;
        return highest > LargestUsualTile && isAtAnEnd && numbers.Count(number => number == highest) == 1 ? highest : null;
    }

    /// <summary>Returns the target of a line that has nothing else, such as "Target: 643" or "→ 643". It is null for any other line.</summary>
    public static int? TargetAlone(string text)
    {
        if (text.Length > MaxTextLength)
            return null;

        string plain = Typing.Plain(text).Trim(' ', ',', ';', '"');
        Match named = NamedTarget().Match(plain);
        Match found = named.Success && named.Length == plain.Length ? named : LoneTarget().Match(plain);
        string digits = string.Concat(found.Groups["target"].Value.TakeWhile(letter => letter != '.').Where(char.IsAsciiDigit));
        return int.TryParse(digits, out int target) && target is >= 1 and <= Limits.Target ? target : null;
    }

    /// <summary>
    /// Reads a puzzle that was typed for a game. A bare list with one number too many has its target at an end, even if that is
    /// no larger than a tile, as long as only one end leaves a puzzle that the game could deal.
    /// </summary>
    public static TypedPuzzle ParseFor(Game game, string text, int? target = null)
    {
        TypedPuzzle typed = Parse(text, target);
        if (typed.Target is not null || typed.Tiles.Count != game.Size + 1 || BareList(text) is not { } numbers)
            return typed;

        Puzzle[] readings = [WithTargetAt(numbers, 0), WithTargetAt(numbers, ^1)];
        Puzzle[] dealt = [.. readings.Where(puzzle => game.Targets.Contains(puzzle.Target) && game.Pool.CanDeal(puzzle.Set)).Distinct()];
        return dealt is [var only] ? new TypedPuzzle(only.Set, only.Target) : typed;
    }

    /// <summary>Reads a puzzle that must have a target.</summary>
    /// <param name="text">The puzzle as it was typed.</param>
    /// <param name="target">The target, if it was given separately.</param>
    /// <param name="game">The game that it was typed for, if that may help to find its target.</param>
    public static Puzzle ParseWhole(string text, int? target = null, Game? game = null)
    {
        TypedPuzzle typed = game is null ? Parse(text, target) : ParseFor(game, text, target);
        if (typed.Target is not { } found)
            throw new InputException($"{InputException.Quote(text)} has no target: write it as in '25 50 75 100 3 6 -> 952'.");

        return new Puzzle(typed.Tiles, found);
    }

    /// <summary>Reads a target by itself, as a spreadsheet or a log may have it: 1,325 or 1 325 or 952.0 or "Wanted: 952".</summary>
    public static int ParseTarget(string text)
    {
        if (Numbers.TryParse(text, out long number))
            return Limits.CheckTarget(number);
        string bare = text.Length > MaxTextLength ? "" : Cards.ToNumbers(CellLabel().Replace(Typing.Plain(text), "").Trim());
        Match cell = TargetCell().Match(bare);
        if (!cell.Success)
            throw new InputException(
                $"{InputException.Quote(text)} cannot be a target: use a whole number from 1 to {Limits.Target:N0}, in digits."
            );

        if (AmbiguousPoint().IsMatch(bare))
            throw new InputException(
                $"The target {InputException.Quote(text)} may be a decimal or have a mark for thousands: write it in plain digits."
            );

        return Limits.CheckTarget(ParseNumber(cell.Groups["whole"].Value, text));
    }

    /// <summary>Finds the numbers in the order written, and the target if a sign or a word marks one.</summary>
    /// <param name="hasTarget">Whether the caller has a target already, so that the list need not hold one.</param>
    private static (List<long> Numbers, int? MarkedTarget) Read(string text, bool hasTarget)
    {
        string plain = Typing.Plain(text).Trim();
        return TryReadCards(plain, text, hasTarget) ?? ReadNormalised(plain, text, hasTarget);
    }

    /// <summary>Takes letters for playing cards, but only where that makes a hand of them, since "Q 3" may also number a question.</summary>
    private static (List<long> Numbers, int? MarkedTarget)? TryReadCards(string plain, string text, bool hasTarget)
    {
        string inNumbers = Cards.ToNumbers(plain);
        if (inNumbers == plain)
            return null;

        try
        {
            (List<long> numbers, int? marked) = ReadNormalised(inNumbers, text, hasTarget);
            return Cards.CouldBeHand(numbers) ? (numbers, marked) : null;
        }
        catch (InputException)
        {
            // Reading the text as it stands gives the better message.
            return null;
        }
    }

    /// <summary>Reads a list of numbers or, failing that, a puzzle inside prose.</summary>
    /// <param name="text">The text as it was typed, to quote in an error.</param>
    private static (List<long> Numbers, int? MarkedTarget) ReadNormalised(string plain, string text, bool hasTarget)
    {
        PuzzleLabels labels = PuzzleLabels.Split(plain);
        string rest = labels.Rest;
        if (labels.StrayDate is { Length: > 0 } date)
            throw new InputException(
                $"{InputException.Quote(date)} is a date: if a spreadsheet made it from tiles, type them again as text."
            );
        if (Tally().Match(rest) is { Success: true } tally)
            throw new InputException(
                $"{InputException.Quote(tally.Value)} looks like a tally, and not a tile and a target: mark a target with ->."
            );
        try
        {
            int? marked = TakeTarget(ref rest, text);
            return (ReadNumbers(ListLabel().Replace(rest, " "), text, mayHoldTarget: marked is null && !hasTarget), marked);
        }
        catch (InputException)
        {
            if (PuzzleSentence.Find(plain) is not { } found || (found.Target is null && !hasTarget))
                throw;

            List<long> tiles = ReadNumbers(found.Tiles, text, mayHoldTarget: false);
            return (tiles, found.Target is null ? null : Limits.CheckTarget(ParseNumber(found.Target, text)));
        }
    }

    /// <summary>Reads text of digits and spaces alone, and gives null for any other. Most input is like that, and needs no patterns.</summary>
    private static TypedPuzzle? TryParsePlainList(string text, int? target)
    {
        if (text.AsSpan().ContainsAnyExcept(DigitsAndSpace))
            return null;

        string[] items = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return ToTypedPuzzle([.. items.Select(item => ParseNumber(item, text))], target);
    }

    /// <summary>Makes the puzzle. If it has no target yet, a number at either end that is above every other and every usual tile is the target.</summary>
    private static TypedPuzzle ToTypedPuzzle(List<long> numbers, int? target)
    {
        if (target is null && EvidentTarget(numbers) is { } evident)
        {
            numbers.Remove(evident);
            target = Limits.CheckTarget(evident);
        }

        return new TypedPuzzle(TileSet.Of(numbers.Select(Limits.CheckTile)), target);
    }

    /// <summary>Cuts a marked target out of the text and returns it, or returns null if none is marked.</summary>
    private static int? TakeTarget(ref string rest, string text)
    {
        Match found = NamedTarget().Match(rest);
        if (found.Success && found.NextMatch().Success)
            throw new InputException($"{InputException.Quote(text)} names two targets: give one puzzle at a time.");

        if (!found.Success)
            found = TargetLast().Match(rest);
        if (!found.Success)
            found = TargetFirst().Match(rest);
        if (!found.Success)
            return null;

        rest = $"{rest[..found.Index]} {rest[(found.Index + found.Length)..]}";
        return Limits.CheckTarget(ParseNumber(found.Groups["target"].Value, text));
    }

    private static List<long> ReadNumbers(string rest, string text, bool mayHoldTarget)
    {
        List<long> numbers = [];
        bool hasFourLarge = false;

        // Where spaces separate the numbers, 1,325 is one number, though 75,100 is two tiles. Where commas separate them, both are two.
        if (mayHoldTarget)
            rest = SpacedThousands().Replace(rest.Trim(), match => match.Value.Replace(",", "", StringComparison.Ordinal));
        foreach (Match token in Token().Matches(rest))
        {
            if (token.Groups["large"].Success)
                hasFourLarge = true;
            else if (token.Groups["tile"].Success)
                numbers.Add(ParseNumber(token.Groups["tile"].Value, text));
            else if (token.Groups["other"].Success)
                throw new InputException(
                    $"{InputException.Quote(token.Value)} cannot be a tile: write whole numbers in digits, as in '25 50 75 100 3 6 -> 952'."
                );
        }

        // "4L" may stand for the four tiles, or only describe a list that has them. A target stays at its end.
        if (hasFourLarge)
        {
            long[] missing = [.. FourLarge.Select(tile => (long)tile).Except(numbers)];
            bool beginsWithTarget = numbers.Count > 0 && numbers[0] > LargestUsualTile;
            numbers.InsertRange(beginsWithTarget ? 1 : 0, missing);
        }
        return numbers;
    }

    /// <summary>Reads a matched number, without its marks for thousands or its ".0".</summary>
    private static long ParseNumber(string number, string text)
    {
        string digits = string.Concat(number.TakeWhile(letter => letter != '.').Where(char.IsAsciiDigit));
        if (Numbers.TryParse(digits, out long value))
            return value;

        throw new InputException(
            $"{InputException.Quote(text)} has a number that is far too large: tiles go to {Limits.Tile:N0} and targets to {Limits.Target:N0}."
        );
    }

    // A number by itself is a target if a sign points to it, or if it is above any usual tile.
    [GeneratedRegex($@"^(?:(?:-+>|=+>?) *(?<target>{Number})|(?!100$)(?<target>[1-9][0-9]{{2,}}))$")]
    private static partial Regex LoneTarget();

    // 57/899 after a whole set of tiles, or set apart from them. In "25 50 75 100 3 6/952" the slash marks the target.
    [GeneratedRegex(@"(?<=^[^/]*[0-9\])](?: {2,}| *[:(=] *)|^\W*(?:[0-9]+[ ,\])]+){6,})(?<![0-9]  +[0-9]+  +)[0-9]+/[0-9]+(?![0-9/])")]
    private static partial Regex Tally();

    [GeneratedRegex(
        $@"(?:\b(?:target(?: number| card| \p{{L}}+(?= ?[:=]))?(?: is| of)?|goal|total|to make|to get|to reach|make|get|reach|cible|objectif|objetivo|obiettivo|ziel|t(?= *[:=0-9]))|@|🎯)[ :=""]*(?:->)? *(?<target>{Number})"
    )]
    // A target after a word or a sign that names it, as in "target: 952" or "make 952".
    private static partial Regex NamedTarget();

    [GeneratedRegex(
        $@"(?<=[0-9].*)(?:-+>|=+>?|>+|:|\bfor\b|\bto\b|(?<=[0-9l][ ,]+[0-9]+[\])]? +)[-/|]) *(?<target>{Number})[ .!?)\]""']*$"
    )]
    // A target at the end, as in "3 6 25 -> 952".
    private static partial Regex TargetLast();

    // A target at the start, as in "952 from 3 6 25".
    [GeneratedRegex($@"^(?<target>{Number}) *(?:from\b|using\b|with\b|<-+|←|=|:|[-/|](?= +[0-9]+[ ,]+[0-9]))")]
    private static partial Regex TargetFirst();

    // A number such as 1,325 at either end of a list that spaces separate.
    [GeneratedRegex(@"^[0-9]{1,3}(?!,100 )(?:,[0-9]{3})+(?=(?: +[0-9]+){2,}$)|(?<=^(?:[0-9]+ +){2,})[0-9]{1,3}(?!,100$)(?:,[0-9]{3})+$")]
    private static partial Regex SpacedThousands();

    [GeneratedRegex(
        """
            (?<large>\b(?:4\ ?l|(?:4|four)\ (?:large|big)(?:\ ones)?)\b)
            | (?<other>(?<![0-9\ ]|^)(?<![0-9]\ )-[0-9]+(?=[,\ ]|$) | (?<=^|[0-9]\ +)-[0-9]+ | [0-9]+\.[0-9]*[1-9][0-9]*)
            | (?<tile>[0-9]+(?:\.0+)?)(?![a-z0-9])
            | \b(?:and|numbers?|nums|tiles?|selection|cards|hand|from|using|with|use|the|are|plaques|can|you|how|do|i|solve)\b
            | \b(?:[0-3]l|6s)\b
            | [-\ \u2009,;:./|&+=()\[\]{}"'!?]
            | (?<other>[^\ ,;]+)
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    // One item of a list: "4 large", a tile, a word or a mark to pass over, or "other", which is refused.
    private static partial Regex Token();

    // Any words may head a list, as "Dealt:" does. Before one number they could mean anything, and are refused.
    [GeneratedRegex(@"(?<!\w)(?>\p{L}+ ?){1,3}[:=](?= *[\[({]? *[0-9]+(?:[ ,;]+[0-9]+){2})")]
    private static partial Regex ListLabel();

    [GeneratedRegex(@"^ *(?>\p{L}+ *){1,4}[:=]")]
    private static partial Regex CellLabel();

    [GeneratedRegex(@"^'?\+?(?<whole>[0-9]{1,3}(?:[,' \u2009][0-9]{3})+|[0-9]+)(?:[.,]0+)?$|^(?<whole>[0-9]{1,3})\.[0-9]{3}$")]
    private static partial Regex TargetCell();

    // In 1.325 the point may be a decimal one, or mark thousands.
    [GeneratedRegex(@"^[0-9]{1,3}\.[0-9]{3}$")]
    private static partial Regex AmbiguousPoint();
}
