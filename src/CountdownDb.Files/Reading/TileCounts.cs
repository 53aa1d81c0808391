using CountdownDb.Files.Reading.Cells;
using CountdownDb.Files.Reading.Tables;
using CountdownDb.Notation;
using CountdownDb.Rules;

namespace CountdownDb.Files.Reading;

/// <summary>How many tiles the rows of a file have. One too many or too few is the mark of a number that was misread.</summary>
internal sealed class TileCounts(Game game)
{
    private readonly SortedDictionary<int, RowPlaces> _bySize = [];

    public bool IsEmpty => _bySize.Count == 0;

    public void Add(string place, int tiles)
    {
        if (!_bySize.ContainsKey(tiles))
            _bySize[tiles] = new RowPlaces();

        _bySize[tiles].Add(place);
    }

    public IEnumerable<Message> Warnings()
    {
        int commonest = IsEmpty ? game.Size : _bySize.MaxBy(size => (size.Value.Count, size.Key == game.Size)).Key;
        foreach ((int size, RowPlaces rows) in _bySize.Where(size => size.Key != game.Size || size.Key != commonest))
        {
            string expected = size == commonest || commonest == game.Size ? $"the game deals {game.Size}" : $"most rows have {commonest}";
            Message check =
                size == commonest
                    ? (Message)
                        $"{Remedy.CheckColumns.About($"If that is meant, add {GameOptions.Size.Is(size)}; if not, see {ReadingOptions.Map.Bare}")}"
                    : "Check for a stray or a missing number";
            yield return Message.Warning($"{rows.Rows} with {Plural.Of(size, "tile")}, where {expected} ({rows}). {check}.");
        }
    }
}
