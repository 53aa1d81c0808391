using CountdownDb.Documents.Components;
using CountdownDb.Documents.Pdf;
using CountdownDb.Documents.Slides;
using CountdownDb.Files.Printing;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.Model;
using CountdownDb.Tables;

namespace CountdownDb.Documents.Exports;

/// <summary>How to write a pack. Make it before the pack is drawn, so that a bad option saves nothing.</summary>
internal sealed class PackExport
{
    private const string ForScreen = "episode,round,tiles,target,nearest,level,chance,expression";
    private const string WithoutAnswers =
        "episode,round,id,tiles,target,large,pack,title,number,date,dealt,revision,operators,min_used,fractions";

    private readonly IReadOnlyList<Field<(Pack, PackPuzzle)>> _fields;
    private readonly Copy _copy;
    private readonly Phrases _phrases;
    private readonly bool _isLetter;

    /// <param name="columns">For a row format, the names of the fields, between commas.</param>
    public PackExport(OutputFormat format, Copy copy, Phrases phrases, bool isLetter, string? columns)
    {
        Format = format;
        _copy = copy;
        _phrases = phrases;
        _isLetter = isLetter;
        if (format == OutputFormat.Pptx && _copy is not (Copy.Host or Copy.Contestant))
            throw new InputException("Slides come as the host's copy or the contestant's: choose one of those, or another format.");
        if (_copy == Copy.Graphics && (format is OutputFormat.Pdf or OutputFormat.Html || columns is not null))
            throw new InputException("The graphics operator's copy is a table with columns of its own: write it as Excel, CSV or JSON.");

        if (
            _phrases.Code != Phrases.English.Code
            && !(_copy is Copy.Contestant or Copy.Worksheet && format is OutputFormat.Pdf or OutputFormat.Html or OutputFormat.Pptx)
        )
            throw new InputException(
                "Only worksheets and the contestant's copy come in other languages, as PDF, slides or a web page: choose one of those, or English."
            );

        _fields =
            _copy == Copy.Contestant
                ? new FieldList<(Pack, PackPuzzle)>(PackFields.Puzzles.Pick(WithoutAnswers)).Pick(columns)
                : PackFields.Puzzles.Pick(columns ?? (format == OutputFormat.Table ? ForScreen : null));
    }

    public static IReadOnlyList<OutputFormat> Formats { get; } =
    [.. OutputFormats.Rows, OutputFormat.Html, OutputFormat.Pdf, OutputFormat.Pptx];

    public OutputFormat Format { get; }

    public Copy Copy => _copy;

    /// <summary>A sentence if a PDF of a pack would not print its title or its name rightly.</summary>
    public static string? PdfWarningAbout(Pack pack) => Lettering.WarningAbout(pack.Title, pack.Name);

    /// <summary>The same for this copy. Only the host's has the name.</summary>
    public string? WarningAbout(Pack pack)
    {
        if (Format != OutputFormat.Pdf)
            return null;
        if (_copy == Copy.Host)
            return PdfWarningAbout(pack);

        return Lettering.WarningAbout(pack.Title);
    }

    /// <param name="puzzles">For row formats, the puzzles to write if not all.</param>
    public void Write(Stream output, Pack pack, IEnumerable<PackPuzzle>? puzzles = null, CancellationToken cancellation = default)
    {
        (Pack, PackPuzzle) Row(PackPuzzle puzzle)
        {
            cancellation.ThrowIfCancellationRequested();
            return (pack, puzzle);
        }

        if (Format == OutputFormat.Pdf)
            PackPdf.Write(output, pack, _copy, _phrases, _isLetter, cancellation);
        else if (Format == OutputFormat.Pptx)
            PackSlides.Write(output, pack, _copy == Copy.Host, _phrases, cancellation);
        else if (Format == OutputFormat.Html)
            WriteHtml(output, pack);
        else
            RowWriter.Write(output, Format, FieldsFor(pack), (puzzles ?? pack.Puzzles).Select(Row));
    }

    private IReadOnlyList<Field<(Pack, PackPuzzle)>> FieldsFor(Pack pack) =>
        _copy == Copy.Graphics ? GraphicsFields.For(pack.Puzzles.Max(puzzle => puzzle.Dealt.Count)).All : _fields;

    // In a method of its own, so that no other format loads Razor.
    private void WriteHtml(Stream output, Pack pack)
    {
        if (_copy == Copy.Worksheet)
            HtmlFile.Write<SheetsFile, Pack>(output, pack, new() { [nameof(SheetsFile.Language)] = _phrases.Code });
        else
            HtmlFile.Write<PackFile, Pack>(
                output,
                pack,
                new() { [nameof(PackFile.ShowsAnswers)] = _copy == Copy.Host, [nameof(PackFile.Language)] = _phrases.Code }
            );
    }
}
