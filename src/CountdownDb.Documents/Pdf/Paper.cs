using CountdownDb.Files.Printing;
using CountdownDb.Packs.Model;
using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace CountdownDb.Documents.Pdf;

/// <summary>The size, weight and colour of some text.</summary>
internal readonly record struct Style(double Size, XColor Colour, bool Bold = false);

/// <summary>Pages with a header and a footer, and the few things that are drawn on them. Lengths are in points.</summary>
internal sealed class Paper(PdfDocument document, PageFrame frame, CancellationToken cancellation) : IDisposable
{
    public const double Margin = 42;

    private readonly Dictionary<(double, bool), XFont> _fonts = [];
    private XGraphics? _graphics;

    public static XColor Ink { get; } = XColor.FromArgb(22, 27, 34);

    public static XColor Blue { get; } = XColor.FromArgb(20, 62, 140);

    public static XColor Pale { get; } = XColor.FromArgb(234, 240, 250);

    public static XColor Grey { get; } = XColor.FromArgb(95, 104, 117);

    public static XColor Rule { get; } = XColor.FromArgb(200, 207, 217);

    public static XColor Red { get; } = XColor.FromArgb(170, 30, 30);

    public Phrases Phrases => frame.Phrases;

    public double Width => (frame.IsLetter ? 612 : 595) - (2 * Margin);

    /// <summary>Where the content begins, below the header.</summary>
    public static double Top => 80;

    public double Bottom => (frame.IsLetter ? 792 : 842) - 46;

    private XGraphics Graphics => _graphics ?? throw new InvalidOperationException("No page has been begun.");

    public void NewPage(string label)
    {
        const double LabelWidth = 250;
        cancellation.ThrowIfCancellationRequested();
        _graphics?.Dispose();
        PdfPage page = document.AddPage();
        page.Size = frame.IsLetter ? PageSize.Letter : PageSize.A4;
        _graphics = XGraphics.FromPdfPage(page);
        Text(frame.Title, new Style(17, Blue, Bold: true), Margin, 56, Width - LabelWidth);
        Text(label, new Style(11, Ink, Bold: true), Margin + Width - LabelWidth + 8, 56, LabelWidth - 8, XStringAlignment.Far);
        Graphics.DrawLine(new XPen(Blue, 1.5), Margin, 66, Margin + Width, 66);
        Text(frame.Footer, new Style(7.5, Grey), Margin, Bottom + 20, Width - 90);
        Text(frame.NumberPage(document.PageCount), new Style(7.5, Grey), Margin, Bottom + 20, Width, XStringAlignment.Far);
    }

    /// <summary>One line on a baseline. Text that would not fit is made smaller, and never cut.</summary>
    public void Text(
        string text,
        Style style,
        double left,
        double baseline,
        double width,
        XStringAlignment alignment = XStringAlignment.Near
    )
    {
        double needed = Measure(text, style);
        if (needed > width)
            needed = Measure(text, style = style with { Size = Math.Max(1, Math.Floor(4 * style.Size * width / needed) / 4) });
        double offset = alignment == XStringAlignment.Near ? 0 : (width - needed) / (alignment == XStringAlignment.Center ? 2 : 1);
        Graphics.DrawString(text, Font(style), new XSolidBrush(style.Colour), left + offset, baseline);
    }

    public void Line(double left, double y, double width) => Graphics.DrawLine(new XPen(Rule, 0.5), left, y, left + width, y);

    public void Fill(Box box, XColor colour) => Graphics.DrawRectangle(new XSolidBrush(colour), box.Left, box.Top, box.Width, box.Height);

    public void Frame(double left, double top, double width, double height) =>
        Graphics.DrawRoundedRectangle(new XPen(Rule, 0.75), left, top, width, height, 10, 10);

    /// <summary>A row of tiles, as large as fits the width up to a side. Returns the side used.</summary>
    public double Tiles(PackPuzzle puzzle, double left, double top, double width, double largestSide, bool centred = false)
    {
        int[] tiles = [.. puzzle.Dealt];
        double side = Math.Min(largestSide, width / ((tiles.Length * 1.12) - 0.12));
        left += centred ? (width - (side * ((tiles.Length * 1.12) - 0.12))) / 2 : 0;
        for (int index = 0; index < tiles.Length; index++)
            Plaque($"{tiles[index]}", left + (index * side * 1.12), top, side, side, side * (tiles[index] < 100 ? 0.42 : 0.34), Pale, Blue);
        return side;
    }

    public void Target(PackPuzzle puzzle, double left, double top, double width, double height) =>
        Plaque($"{puzzle.Target}", left, top, width, height, height * 0.6, Blue, XColors.White);

    public void Dispose() => _graphics?.Dispose();

    private void Plaque(string text, double left, double top, double width, double height, double size, XColor fill, XColor ink)
    {
        Graphics.DrawRoundedRectangle(
            new XPen(Blue, Math.Max(0.75, height / 45)),
            new XSolidBrush(fill),
            left,
            top,
            width,
            height,
            height / 4,
            height / 4
        );
        Text(
            text,
            new Style(Math.Round(size), ink, Bold: true),
            left + (width * 0.1),
            top + (height / 2) + (size * 0.36),
            width * 0.8,
            XStringAlignment.Center
        );
    }

    private double Measure(string text, Style style) => Graphics.MeasureString(text, Font(style)).Width;

    private XFont Font(Style style)
    {
        if (_fonts.TryGetValue((style.Size, style.Bold), out XFont? font))
            return font;

        return _fonts[(style.Size, style.Bold)] = new XFont(
            EmbeddedFonts.Family,
            style.Size,
            style.Bold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
            new XPdfFontOptions(PdfFontEncoding.Unicode)
        );
    }
}
