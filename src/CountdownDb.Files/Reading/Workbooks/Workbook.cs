using System.Diagnostics.CodeAnalysis;
using System.IO.Compression;

namespace CountdownDb.Files.Reading.Workbooks;

/// <param name="Part">Its file inside the workbook.</param>
internal sealed record SheetPart(string Name, string Part, bool IsHidden);

/// <summary>An xlsx workbook: its sheets of cells, and the texts and formats that they share. Charts are left out.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The archive is over bytes in memory, and its rows are read lazily.")]
internal sealed class Workbook
{
    private const string UsualBook = "xl/workbook.xml";
    private const long MaxUnpackedBytes = 1L << 30;

    // Real workbooks unpack to some twenty times their size.
    private const int MaxUnpackRatio = 200;
    private const long AlwaysUnpackedBytes = 32 << 20;

    private readonly ZipArchive _archive;
    private readonly CancellationToken _cancellation;
    private readonly List<(string Id, string Kind, string Part)> _links;

    public Workbook(byte[] bytes, string name, CancellationToken cancellation)
    {
        _archive = new ZipArchive(new MemoryStream(bytes));
        _cancellation = cancellation;
        double unpacked = _archive.Entries.Sum(entry => (double)entry.Length);
        if (unpacked > MaxUnpackedBytes)
            throw new InputException($"{name} unpacks to more than 1 GB: split it, or save it as CSV.");

        if (unpacked > Math.Max(AlwaysUnpackedBytes, (double)MaxUnpackRatio * bytes.Length))
            throw new InputException($"{name} unpacks to over {MaxUnpackRatio} times its size: clear any huge cell, or save it as CSV.");

        // The package says where its workbook is, and the workbook says where its own parts are.
        string book = LinksOf("").Find(link => link.Kind == "officeDocument").Part ?? UsualBook;
        _links = LinksOf(book);
        bool isFrom1904 = Each(book, "workbookPr", facts => facts["date1904"] is "1" or "true").Contains(true);
        Formats = new CellFormats(Has(Linked("styles")) ? Open(Linked("styles")) : null, isFrom1904);
        Dictionary<string, string> parts = _links.Where(link => link.Kind == "worksheet").ToDictionary(link => link.Id, link => link.Part);
        Sheets = Each(book, "sheet", sheet => new SheetPart(
                sheet["name"],
                parts.GetValueOrDefault(sheet["id"], ""),
                sheet["state"] is "hidden" or "veryHidden"
            ))
            .FindAll(sheet => sheet.Part.Length > 0);
    }

    public List<SheetPart> Sheets { get; }

    public CellFormats Formats { get; }

    public List<string> SharedTexts => field ??= Each(Linked("sharedStrings"), "si", text => text.Text());

    public XmlPart Open(string part) => new(Entry(part) ?? throw new InvalidDataException($"There is no part {part}."), _cancellation);

    /// <summary>Reads every element of a name in one part.</summary>
    public List<TItem> Each<TItem>(string part, string element, Func<XmlPart, TItem> read)
    {
        using XmlPart xml = Open(part);
        return [.. xml.Inside().Where(name => name == element).Select(_ => read(xml))];
    }

    /// <summary>Returns the name of the part that a link leads to. A target may be relative, or written with backslashes or escapes.</summary>
    private static string Resolve(string fromPart, string target)
    {
        Uri from = new(new Uri("package://book/"), fromPart);
        return Uri.UnescapeDataString(new Uri(from, target.Replace('\\', '/')).AbsolutePath).TrimStart('/');
    }

    /// <summary>Returns the links of a part, or those of the whole package if the part's name is empty.</summary>
    private List<(string Id, string Kind, string Part)> LinksOf(string part)
    {
        int nameStart = part.LastIndexOf('/') + 1;
        string links = $"{part[..nameStart]}_rels/{part[nameStart..]}.rels";
        if (part.Length == 0 && !Has(links))
            return [];

        return Each(links, "Relationship", link =>
            (link["Id"], link["Type"].Split('/')[^1], link["TargetMode"] == "External" ? "" : Resolve(part, link["Target"]))
        );
    }

    private string Linked(string kind) => _links.Find(link => link.Kind == kind).Part ?? $"xl/{kind}.xml";

    private bool Has(string part) => Entry(part) is not null;

    private ZipArchiveEntry? Entry(string part) =>
        _archive.GetEntry(part)
        ?? _archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').TrimStart('/').Equals(part, StringComparison.OrdinalIgnoreCase)
        );
}
