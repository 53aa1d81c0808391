using System.Text.RegularExpressions;

namespace CountdownDb.Tests.ManyUsers;

/// <summary>Holds what a page says it has just done to what happened in the store. A new kind of notice fails until it is listed here.</summary>
internal sealed class Claims(StoreFacts before, StoreFacts after)
{
    private readonly string[] _changed = after.Differences(before);

    private (string Words, Func<Match, bool> IsTrue)[] Known =>
        [
            ("^The pack is as you asked already", _ => _changed.Length == 0),
            (@"^Put (\d+ from [\d ]+) in episode \d+, round (\d+)", said =>
                Became($"/{said.Groups[2]}/.* board", said.Groups[1].Value) == 1
            ),
            ("^Exchanged", _ => Changed(" board") is 0 or >= 2),
            (@"(?<!Undid this: .*)Marked (episode|\d+)[^.]* as aired", said => Became(" status", "aired") == RoundsIn(said)),
            (@"(?<!Undid this: .*)Marked (episode|\d+)[^.]* as not aired", said => Unaired() >= RoundsIn(said)),
            ("(?<!Undid this: .*)Named it '(.*?)'", said => Became(" name", said.Groups[1].Value) == 1),
            ("(?<!Undid this: .*)Gave it the title '(.*?)'", said => Became(" title", said.Groups[1].Value) == 1),
            (@"(?<!Undid this: .*)(?:Numbered it from episode|the number) (\d+)", said => Became(" number", said.Groups[1].Value) == 1),
            ("(?<!Undid this: .*)(Dated it|Moved episode|Removed its dates)", _ => Changed(" date") > 0),
            ("^Changed its calendar, and no episode moved", _ => _changed.Length == 0),
            ("^(Episodes now fall|It skips|It no longer skips)", _ => Changed(" date") == _changed.Length),
            ("^Released it", _ => Became(" released", "yes") == 1),
            ("^Undid this: (?!Changed its calendar|Episodes now|It skips|It no longer|Exchanged)", _ => _changed.Length > 0),
            ("^Undid this", _ => Changed("^pack ") == _changed.Length),
            ("^The import is undone", _ => Became(@"^import \d+$", null) == 1),
            (@"^Forgot that (\S+)", said => Became($" has {said.Groups[1]} ", null) > 0),
            ("^The rounds are marked as aired", _ => after.All.Values.Contains("aired")),
            ("^The sheets are saved as the pack", _ => Changed(" name") == 1),
        ];

    public void AssertTrue(string notice)
    {
        var made = Known
            .Select(claim => (Said: Regex.Match(notice, claim.Words), claim.IsTrue))
            .Where(claim => claim.Said.Success)
            .ToList();
        Assert.True(made.Count > 0, $"Nothing checks this notice: {notice}");
        Assert.True(
            made.TrueForAll(claim => claim.IsTrue(claim.Said)),
            $"'{notice}' is untrue. What changed: {string.Join("; ", _changed)}"
        );
    }

    private static int RoundsIn(Match said) => int.TryParse(said.Groups[1].Value, out int rounds) ? rounds : 1;

    private int Changed(string pattern) => _changed.Count(name => Regex.IsMatch(name, pattern));

    private int Became(string pattern, string value) => _changed.Count(name => Regex.IsMatch(name, pattern) && after[name] == value);

    private int Unaired() => _changed.Count(name => before[name] == "aired" && after[name] == "scheduled");
}
