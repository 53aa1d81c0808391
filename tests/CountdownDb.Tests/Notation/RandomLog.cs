using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace CountdownDb.Tests.Notation;

/// <summary>One numbers round of a made-up log. The episode or the date is null if the whole log does without it.</summary>
internal sealed record Aired(int? Episode, string Date, int Round, int[] Tiles, int Target)
{
    public string Id => $"{string.Join('-', Tiles.Order())}:{Target}";
}

/// <summary>A random log of broadcasts, which can be written in any of the layouts that people use.</summary>
internal sealed class RandomLog
{
    private static readonly int[] Pool = [.. Enumerable.Range(1, 10), .. Enumerable.Range(1, 10), 25, 50, 75, 100];

    private readonly Dice _dice;
    private readonly bool _hasEpisodes;
    private readonly bool _hasDates;

    public RandomLog(Dice dice)
    {
        _dice = dice;
        int facts = dice.Next(4);
        _hasEpisodes = facts != 0;
        _hasDates = facts != 1;
        Episodes = [.. Enumerable.Range(0, dice.Next(2, 6)).Select(NewEpisode)];
    }

    public Aired[][] Episodes { get; }

    /// <summary>The puzzles that were written so that they cannot be read.</summary>
    public List<Aired> Spoilt { get; } = [];

    /// <summary>Whether some puzzle's episode or date was rubbed out, so that the file no longer says what it is.</summary>
    public bool HasGap { get; private set; }

    /// <summary>What a failing test shows.</summary>
    public string Shown { get; private set; }

    public byte[] Write() => _dice.Pick(AsGrid, AsGrid, AsJson, AsTypedLines)();

    private Aired[] NewEpisode(int index)
    {
        int? number = _hasEpisodes ? 7031 + index : null;
        string date = _hasDates ? $"2026-03-{13 + index}" : null;
        int[] rounds = [3, 6, 9, 14];

        // No two puzzles have the same target, so each can be told from the others when it comes back.
        return [.. rounds.Take(_dice.Next(2, 5)).Select(round => new Aired(number, date, round, Deal(), 200 + 100 * index + round))];
    }

    private int[] Deal() => [.. Pool.OrderBy(_ => _dice.Next()).Take(6)];

    private bool OneIn(int times) => _dice.Next(times) == 0;

    private byte[] Text(string text)
    {
        Shown = text;
        return Encoding.UTF8.GetBytes(text);
    }

    private byte[] AsGrid()
    {
        string[] once = _dice.Pick<string[]>([], ["date"], ["episode", "date"]);
        bool hasOtherRounds = OneIn(2);
        bool isMerged = once.Length > 0 && OneIn(3);
        string[] columns = ["tiles", "target", _hasEpisodes ? "episode" : null, _hasDates ? "date" : null, OneIn(2) ? "round" : null];
        columns = [.. columns.OfType<string>().OrderBy(_ => _dice.Next())];

        List<string[]> grid = [columns];
        StringBuilder merges = new();
        foreach (Aired[] episode in Episodes)
        {
            int firstLine = grid.Count + 1;
            foreach (var (position, row) in RowsOf(episode, hasOtherRounds, mayHaveGap: once.Length == 0).Index())
                grid.Add([.. columns.Select(column => position > 0 && once.Contains(column) ? "" : row[column])]);

            foreach (char letter in once.Where(columns.Contains).Select(column => (char)('A' + Array.IndexOf(columns, column))))
                merges.Append($"<mergeCell ref='{letter}{firstLine}:{letter}{grid.Count}'/>");

            if (OneIn(4))
                grid.Add([.. columns.Select(_ => "")]);
        }

        char separator = _dice.Pick(',', ';', '\t');
        byte[] text = Text(string.Join('\n', grid.Select(row => string.Join(separator, row))));
        if (!isMerged && !OneIn(4))
            return text;

        string rows = string.Concat(grid.Select((row, index) => Xlsx.Row(index + 1, [.. row.Select(cell => cell == "" ? null : cell)])));
        return new Xlsx { Around = ("", isMerged ? $"<mergeCells>{merges}</mergeCells>" : "") }.Of(rows);
    }

    private IEnumerable<Dictionary<string, string>> RowsOf(Aired[] episode, bool hasOtherRounds, bool mayHaveGap)
    {
        foreach (Aired aired in episode)
        {
            Dictionary<string, string> Row(int round, string tiles, string target) =>
                new()
                {
                    ["episode"] = $"{aired.Episode}",
                    ["date"] = aired.Date,
                    ["round"] = $"{round}",
                    ["tiles"] = tiles,
                    ["target"] = target,
                };

            if (hasOtherRounds)
                yield return Row(aired.Round - 1, _dice.Pick("GYHDNOEUR", "T E A S R L I N O", "Letters", ""), "");

            var row = Row(aired.Round, string.Join(' ', aired.Tiles), $"{aired.Target}");
            if (Spoilt.Count == 0 && OneIn(12))
            {
                Spoilt.Add(aired);
                row[_dice.Pick("tiles", "target")] = "tbc";
            }
            else if (mayHaveGap && !HasGap && OneIn(8))
            {
                HasGap = true;
                row["episode"] = "";
                row["date"] = "";
            }

            yield return row;
        }

        if (hasOtherRounds && OneIn(2))
            yield return new()
            {
                ["episode"] = $"{episode[0].Episode}",
                ["date"] = episode[0].Date,
                ["round"] = "15",
                ["tiles"] = "Conundrum",
                ["target"] = "",
            };
    }

    private byte[] AsJson()
    {
        JsonNode[] items = _dice.Pick(FlatItems, NestedItems, KeyedItems)();
        if (OneIn(3))
            return Text(string.Join('\n', items.Select(item => item.ToJsonString())));

        JsonNode root = items.Length == 1 ? items[0] : new JsonArray(items);
        for (int depth = _dice.Next(3); depth > 0; depth--)
            root = new JsonObject { ["source"] = "studio log", [_dice.Pick("data", "series", "archive")] = root };

        return Text(root.ToJsonString(new JsonSerializerOptions { WriteIndented = OneIn(2) }));
    }

    private JsonNode[] FlatItems() => [.. Episodes.SelectMany(episode => episode).Select(aired => WithFacts(PuzzleOf(aired), aired))];

    private JsonNode[] NestedItems() => [.. Episodes.Select(episode => WithFacts(ListsOf(episode), episode[0]))];

    private JsonNode[] KeyedItems()
    {
        JsonObject keyed = [];
        foreach (Aired[] episode in Episodes)
            keyed[episode[0].Date ?? $"Episode {episode[0].Episode}"] = WithFacts(ListsOf(episode), episode[0] with { Date = null });

        return [keyed];
    }

    private JsonObject ListsOf(Aired[] episode)
    {
        JsonArray List(IEnumerable<Aired> rounds) => [.. rounds.Select(PuzzleOf)];
        return _dice.Next(3) switch
        {
            0 => new JsonObject { ["rounds"] = List(episode) },
            1 => new JsonObject { ["gentle"] = List(episode[..1]), ["fierce"] = List(episode[1..]) },
            _ => new JsonObject
            {
                ["opener"] = PuzzleOf(episode[0]),
                ["rest"] = new JsonObject { ["list"] = List(episode[1..]) },
            },
        };
    }

    private JsonObject PuzzleOf(Aired aired) =>
        new()
        {
            ["target"] = aired.Target,
            [_dice.Pick("tiles", "numbers")] = new JsonArray([.. aired.Tiles.Select(tile => (JsonNode)tile)]),
        };

    private JsonObject WithFacts(JsonObject item, Aired aired)
    {
        if (aired.Episode is not null)
            item.Insert(_dice.Pick(0, item.Count), "episode", aired.Episode);

        if (aired.Date is not null)
            item.Insert(_dice.Pick(0, item.Count), "date", aired.Date);

        return item;
    }

    private byte[] AsTypedLines()
    {
        bool hasHeadings = OneIn(2);
        StringBuilder text = new();
        foreach (Aired[] episode in Episodes)
        {
            string facts = $"{(_hasEpisodes ? $"Episode {episode[0].Episode}" : "")} {episode[0].Date}".Trim();
            if (hasHeadings)
                text.AppendLine(facts);

            foreach (Aired aired in episode)
            {
                string label = hasHeadings ? "" : $"{facts} ";
                if (OneIn(3))
                    text.AppendLine($"{label}R{aired.Round - 1}: GYHDNOEUR");

                text.AppendLine($"{label}R{aired.Round}: {string.Join(' ', aired.Tiles)} -> {aired.Target}");
            }
        }

        return Text(text.ToString());
    }
}
