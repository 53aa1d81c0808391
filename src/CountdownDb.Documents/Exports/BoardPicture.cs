using System.Text;

namespace CountdownDb.Documents.Exports;

/// <summary>One puzzle's board as SVG, with real text and no answer.</summary>
internal static class BoardPicture
{
    private const int Width = 1_920;
    private const int Height = 1_080;
    private const int Margin = 90;

    // A bold digit in the widest of the fonts is about this share of the text's height.
    private const double DigitWidth = 0.7;

    public static void Write(Stream output, IReadOnlyList<int> dealt, int target, bool hasBackground)
    {
        Box[] tiles = Box.Row(dealt.Count, top: 600, mostWidth: 270, page: Width, margin: Margin);
        double size = 0.88 * tiles[0].Width / DigitWidth / Math.Max(3, $"{dealt.Max()}".Length);
        double targetWidth = (Math.Max(3, $"{target}".Length) * 200 * DigitWidth) + 200;
        string[] lines =
        [
            $"""<svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height}" viewBox="0 0 {Width} {Height}" role="img" """
                + """font-family="Arial, 'DejaVu Sans', sans-serif" font-weight="bold" text-anchor="middle">""",
            $"  <title>Make {target} from {string.Join(", ", dealt)}</title>",
            .. hasBackground ? [$"""  <rect id="background" width="{Width}" height="{Height}" fill="#0b2150"/>"""] : Array.Empty<string>(),
            Card("target", Box.Centred(190, targetWidth, 290, page: Width), target, 200, fill: "#000000", ink: "#ffd84d"),
            .. dealt.Select((tile, index) => Card($"tile{index + 1}", tiles[index], tile, size, fill: "#eaf0fa", ink: "#143e8c")),
            "</svg>\n",
        ];
        output.Write(Encoding.UTF8.GetBytes(string.Join('\n', lines)));
    }

    // The baseline is set by hand, since several editors ignore dominant-baseline.
    private static string Card(string id, Box box, int number, double size, string fill, string ink) =>
        $"""
              <g id="{id}">
                <rect x="{box.Left:0.#}" y="{box.Top:0.#}" width="{box.Width:0.#}" height="{box.Height:0.#}" rx="{box.Height
                / 8:0.#}" fill="{fill}" stroke="{ink}" stroke-width="6"/>
                <text x="{box.Left + (box.Width / 2):0.#}" y="{box.Top
                + (box.Height / 2)
                + (0.36 * size):0.#}" font-size="{size:0.#}" fill="{ink}">{number}</text>
              </g>
            """;
}
