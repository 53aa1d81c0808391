using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Files.Reading;

/// <summary>How many tiles the rows of a file have. One too many or too few is the mark of a number that was misread.</summary>
internal sealed class TileCounts(Game game)
{
    private const int MaxPlaces = 10;

    private readonly SortedDictionary<int, Rows> _bySize = [];

    public bool IsEmpty => _bySize.Count == 0;

    public void Add(string place, int tiles)
    {
        if (!_bySize.TryGetValue(tiles, out Rows? rows))
            _bySize[tiles] = rows = new Rows();
        if (++rows.Count <= MaxPlaces)
            rows.Places.Add(place);
    }

    public IEnumerable<Message> Warnings()
    {
        int commonest = IsEmpty ? game.Size : _bySize.MaxBy(size => (size.Value.Count, size.Key == game.Size)).Key;
        foreach ((int size, Rows rows) in _bySize.Where(size => size.Key != game.Size || size.Key != commonest))
        {
            string expected = size == commonest || commonest == game.Size ? $"the game deals {game.Size}" : $"most rows have {commonest}";
            string more = rows.Count > MaxPlaces ? $"; and {rows.Count - MaxPlaces:N0} more" : "";
            Message check =
                size == commonest
                    ? (Message)
                        $"{Remedy.CheckColumns.About($"If that is meant, add {GameOptions.Size.Is(size)}; if not, see {ReadingOptions.Map.Bare}")}"
                    : "Check for a stray or a missing number";
            yield return Message.Warning(
                $"{Plural.Of(rows.Count, "row")} with {Plural.Of(size, "tile")}, where {expected} ({string.Join("; ", rows.Places)}{more}). {check}."
            );
        }
    }

    private sealed class Rows
    {
        public int Count { get; set; }

        public List<string> Places { get; } = [];
    }
}
