using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;

namespace CountdownDb.Files.Reading;

/// <summary>
/// Gives each row the episode and the date that a log writes only once, on an earlier row or in a heading. It sees every
/// row, even those that are later dropped, and it leaves a value blank unless something shows that the row belongs to it.
/// </summary>
internal sealed class CarryDown
{
    private readonly bool _isWrittenOnce;
    private readonly InputRow? _title;

    /// <summary>The values of the row above, with whatever was carried down to it.</summary>
    private AiringText _above = AiringText.None;

    /// <summary>The values of the heading that the rows stand under.</summary>
    private AiringText _heading = AiringText.None;
    private bool _isJustUnderHeading;
    private int? _lastRound;

    private CarryDown(List<InputRow> section)
    {
        _isWrittenOnce = section[0].Section is { IsGrid: true } && IsWrittenOnce(section);

        // A lone date above all the rows may as well say when the file was printed, unless each day of the log is written once.
        List<InputRow> headings = section.FindAll(row => row.Kind == RowKind.Heading);
        bool hasOnlyTitle = headings.Count == 1 && section[0] is { Kind: RowKind.Heading, Airing.Episode: "" };
        bool hasDaysOnce = _isWrittenOnce && section.TrueForAll(row => row.Airing is not { Episode.Length: > 0 });
        _title = hasOnlyTitle && !hasDaysOnce ? section[0] : null;
    }

    /// <summary>Returns the rows with their blanks filled. Nothing is carried from one sheet or list to the next.</summary>
    public static List<InputRow> Fill(List<InputRow> rows, ReadOptions options)
    {
        List<InputRow> filled = [];
        RowPlaces carried = new();
        foreach (List<InputRow> section in rows.GroupBy(row => row.Section).Select(alike => alike.ToList()))
        {
            CarryDown carrier = new(section);
            foreach (InputRow row in section)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                AiringText airing = carrier.Next(row);
                if (row.Kind == RowKind.Puzzle && row.Airing is not null && airing != row.Airing)
                    carried.Add(row.Place);

                filled.Add(row with { Airing = airing });
            }
        }

        if (carried.Count > 0)
            options.Say((Message)$"A blank episode or date is taken from above it, in {carried.Rows} ({carried}).");

        return filled;
    }

    /// <summary>Whether most episodes are followed by a blank, and none is written twice. In any other log a blank is a gap.</summary>
    private static bool IsWrittenOnce(List<InputRow> section)
    {
        AiringText[] airings = [.. section.Where(row => row.Kind != RowKind.Heading).Select(row => row.Airing ?? AiringText.None)];
        bool hasEpisodes = Array.Exists(airings, airing => airing.Episode.Length > 0);
        string ValueOf(AiringText airing) => hasEpisodes ? airing.Episode : airing.Date;
        bool AddsNothing(AiringText next, AiringText above) =>
            ValueOf(next).Length == 0 && (next.Date.Length == 0 || next.Date == above.Date);

        string[] written = [.. airings.Select(ValueOf).Where(value => value.Length > 0)];
        int beforeBlank = airings
            .Zip(airings.Skip(1))
            .Count(pair => ValueOf(pair.First).Length > 0 && AddsNothing(pair.Second, pair.First));
        bool repeats = written.Zip(written.Skip(1)).Any(pair => pair.First == pair.Second && pair.First.Any(char.IsDigit));
        return !repeats && 2 * beforeBlank > written.Length;
    }

    private static bool IsSameEpisode(string one, string other) =>
        one.Length > 0 && AiringText.ReadNumber(one) is { } number && number == AiringText.ReadNumber(other);

    private static AiringText WithBlanksFrom(AiringText own, AiringText other) =>
        own with
        {
            Episode = own.Episode.Length > 0 ? own.Episode : other.Episode,
            Date = own.Date.Length > 0 ? own.Date : other.Date,
        };

    private AiringText Next(InputRow row)
    {
        if (row.Airing is not { } own)
        {
            // The row could not be taken apart, and may have begun another episode.
            _above = AiringText.None;
            _heading = AiringText.None;
            return AiringText.None;
        }

        if (row.Kind == RowKind.Heading)
        {
            if (!ReferenceEquals(row, _title))
                BeginHeading(own);

            return own;
        }

        int? round = own.Round.Length == 0 ? null : AiringText.ReadNumber(own.Round);
        bool continues = ContinuesRowAbove(own, round);
        AiringText filled = WithHeading(continues ? WithBlanksFrom(own, _above) : own, round);
        _above = filled;
        _lastRound = round ?? (continues ? _lastRound : null);
        _isJustUnderHeading = false;
        return filled;
    }

    private bool ContinuesRowAbove(AiringText own, int? round)
    {
        if (own.Episode.Length > 0)
            return own.Date.Length == 0 && IsSameEpisode(own.Episode, _above.Episode);

        if (own.Date.Length > 0 && own.Date != _above.Date)
            return false;

        bool roundsTell = round is not null && _lastRound is not null;
        return roundsTell ? round > _lastRound : _isWrittenOnce;
    }

    private void BeginHeading(AiringText heading)
    {
        // An episode and its date may stand on a line each.
        bool addsToLast = _isJustUnderHeading && (heading.Episode.Length == 0) != (_heading.Episode.Length == 0);
        if (addsToLast || IsSameEpisode(heading.Episode, _heading.Episode))
            heading = WithBlanksFrom(heading, _heading);

        _heading = IsSameEpisode(heading.Episode, _above.Episode) ? WithBlanksFrom(heading, _above) : heading;
        _isJustUnderHeading = true;
        _above = AiringText.None;
        _lastRound = null;
    }

    /// <summary>Fills a row's blanks from its heading. A row that shows itself to be of another episode ends the heading.</summary>
    private AiringText WithHeading(AiringText own, int? round)
    {
        bool hasOtherEpisode = own.Episode.Length > 0 && _heading.Episode.Length > 0 && !IsSameEpisode(own.Episode, _heading.Episode);
        bool hasOtherDate = own.Date.Length > 0 && _heading.Date.Length > 0 && own.Date != _heading.Date;
        bool roundsBeginAgain = own.Episode.Length == 0 && round < _lastRound;
        if (hasOtherEpisode || hasOtherDate || roundsBeginAgain)
            _heading = AiringText.None;

        // An episode has one date, so once a row has given it, a row with another date is of another episode.
        if (_heading.Episode.Length > 0)
            _heading = WithBlanksFrom(_heading, own);

        return WithBlanksFrom(own, _heading);
    }
}
