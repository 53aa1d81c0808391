namespace CountdownDb.Documents.Slides;

/// <summary>One of a deck's layouts. Two with one name are the same.</summary>
internal sealed record Layout(string Name, IReadOnlyList<Place> Places)
{
    // A bold digit is a little over half as wide as the text is high. This leaves a margin beside it.
    private const double DigitWidth = 0.68;

    public static Place Title { get; } = new("Title", Box.Centred(16, 880, 52), 28) { Kind = "title" };

    /// <summary>The pack's title and the episode.</summary>
    public static Layout Opening { get; } =
        new(
            "Episode",
            [Title with { Box = Box.Centred(130, 880, 170), Size = 44 }, new("Episode", Box.Centred(310, 880, 70), 28) { Ink = "accent2" }]
        );

    private static Place Onward => new("Next round", new Box(750, 492, 180, 32), 14) { Fill = "accent5" };

    /// <summary>The title, a question, and a button for each call.</summary>
    public static Layout Calls(int count) =>
        new(
            "Calls",
            [
                Title,
                new("Question", Box.Centred(140, 880, 90), 44),
                .. Box.Row(count, 280, 160, 110).Select((box, index) => Tile($"Call {index}", box, 20)),
            ]
        );

    /// <summary>The title, the target, the tiles, any rules, and a link onward.</summary>
    /// <param name="digits">Of the longest tile.</param>
    public static Layout Board(int tiles, int digits) =>
        new(
            NameOf("Board", tiles, digits),
            [
                Title,
                Target(Box.Centred(100, 400, 140), 80),
                .. Tiles(tiles, digits, top: 280, mostWidth: 135),
                new("Rules", Box.Centred(430, 880, 56), 18) { IsBold = false },
                Onward,
            ]
        );

    /// <summary>The same board set smaller, with the working in place of the rules.</summary>
    public static Layout Working(int tiles, int digits)
    {
        const double Height = 270;
        double size = Math.Min(36, Height / 1.25 / Math.Max(tiles, 6));
        return new(
            NameOf("Working", tiles, digits),
            [
                Title,
                Target(Box.Centred(72, 220, 62), 40),
                .. Tiles(tiles, digits, top: 144, mostWidth: 66),
                new("Working", Box.Centred(218, 880, Height), size),
                Onward,
                new("Note", new Box(40, 492, 690, 32), 18),
            ]
        );
    }

    private static string NameOf(string kind, int tiles, int digits) => $"{kind}, {tiles} {(digits > 3 ? "long " : "")}tiles";

    private static Place Target(Box box, double size) => new("Target", box, size) { Fill = "bg1", Ink = "accent2" };

    private static Place Tile(string name, Box box, double size) => new(name, box, size) { Fill = "tx2", Ink = "accent1" };

    private static IEnumerable<Place> Tiles(int count, int digits, double top, double mostWidth) =>
        Box.Row(count, top, mostWidth).Select((box, index) => Tile($"Tile {index + 1}", box, box.Width / DigitWidth / Math.Max(3, digits)));
}
