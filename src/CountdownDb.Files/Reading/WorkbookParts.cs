using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace CountdownDb.Files.Reading;

/// <param name="Part">Its file inside the workbook.</param>
internal sealed record SheetPart(string Name, string Part, bool IsHidden);

/// <summary>A workbook's list of sheets. MiniExcel does not tell a sheet of cells from a chart, and fails on the chart.</summary>
internal static class WorkbookParts
{
    public static List<SheetPart> Worksheets(byte[] bytes, string name)
    {
        using ZipArchive archive = new(new MemoryStream(bytes));
        if (archive.Entries.Sum(entry => (double)entry.Length) > PuzzleFile.MostUnpackedBytes)
            throw new InputException($"{name} unpacks to more than 1 GB: split it, or save it as CSV.");
        Dictionary<string, string> parts = Elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
            .Where(link => Attribute(link, "Type").EndsWith("/worksheet", StringComparison.Ordinal))
            .ToDictionary(link => Attribute(link, "Id"), link => Attribute(link, "Target"));
        return
        [
            .. from sheet in Elements(archive, "xl/workbook.xml", "sheet")
            let part = parts.GetValueOrDefault(Attribute(sheet, "id"))
            where part is not null
            select new SheetPart(
                Attribute(sheet, "name"),
                part.StartsWith('/') ? part[1..] : $"xl/{part}",
                Attribute(sheet, "state") is "hidden" or "veryHidden"
            ),
        ];
    }

    public static XmlReader Open(ZipArchive archive, string part) =>
        XmlReader.Create(archive.GetEntry(part)!.Open(), new XmlReaderSettings { CloseInput = true });

    /// <summary>Names are matched without their namespace, which differs between the format's editions.</summary>
    public static string Attribute(XElement element, string name) =>
        element.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == name)?.Value ?? "";

    private static IEnumerable<XElement> Elements(ZipArchive archive, string part, string name)
    {
        using XmlReader reader = Open(archive, part);
        return XDocument.Load(reader).Descendants().Where(element => element.Name.LocalName == name);
    }
}
