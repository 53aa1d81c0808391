using System.IO.Compression;
using System.Text;
using System.Xml;

namespace CountdownDb.Files.Reading.Workbooks;

/// <summary>
/// One file of a workbook, read an element at a time in bounded memory. Names are matched without their namespace,
/// which differs between the format's editions.
/// </summary>
internal sealed class XmlPart : IDisposable
{
    private const int MaxTextLength = 1 << 20;

    private readonly MeteredStream _stream;
    private readonly XmlReader _xml;
    private readonly StringBuilder _text = new();
    private readonly CancellationToken _cancellation;

    public XmlPart(ZipArchiveEntry entry, CancellationToken cancellation)
    {
        _stream = new MeteredStream(entry.Open());
        _cancellation = cancellation;
        _xml = XmlReader.Create(_stream, new XmlReaderSettings { CloseInput = true });
    }

    public string Name => _xml.LocalName;

    /// <summary>An attribute of the current element, or empty text.</summary>
    public string this[string name]
    {
        get
        {
            bool has = _xml.MoveToFirstAttribute();
            while (has && _xml.LocalName != name)
                has = _xml.MoveToNextAttribute();

            string value = _xml.NodeType == XmlNodeType.Attribute && _xml.LocalName == name ? _xml.Value : "";
            _xml.MoveToElement();
            return value;
        }
    }

    /// <summary>Moves to each element inside the current one, however deep, and gives its name. At the start that is all of them.</summary>
    public IEnumerable<string> Inside()
    {
        int depth = _xml.ReadState == ReadState.Initial ? -1 : _xml.Depth;
        bool isOpen = !_xml.IsEmptyElement;
        while (isOpen && Next() && _xml.Depth > depth)
        {
            if (_xml.NodeType == XmlNodeType.Element)
                yield return _xml.LocalName;
        }
    }

    /// <summary>All the text inside the current element, without the guides to pronunciation that Japanese workbooks have.</summary>
    public string Text()
    {
        _text.Clear();
        int depth = _xml.Depth;
        string parent = _xml.LocalName;
        bool isGuide = false;
        bool isOpen = !_xml.IsEmptyElement;
        while (isOpen && Next() && _xml.Depth > depth)
        {
            if (_xml.LocalName == "rPh")
                isGuide = _xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false };
            else if (_xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
                parent = _xml is { NodeType: XmlNodeType.Element, IsEmptyElement: false } ? _xml.LocalName : "";
            else if (!isGuide && parent is "t" or "v" or "f" && _text.Append(_xml.Value).Length > MaxTextLength)
                throw TooLong();
        }

        // A workbook writes a carriage return as _x000D_.
        return XmlConvert.DecodeName(_text.ToString());
    }

    public void Dispose() => _xml.Dispose();

    private static InputException TooLong() => new("The workbook has a cell of over 1 MB: clear it, and save the workbook again.");

    private bool Next()
    {
        _cancellation.ThrowIfCancellationRequested();
        _stream.Allowance = 4 * MaxTextLength;
        return _xml.Read();
    }

    /// <summary>The parser keeps a whole text or tag in memory, so it is given only so many bytes for each.</summary>
    private sealed class MeteredStream(Stream packed) : MemoryStream
    {
        public int Allowance { get; set; } = MaxTextLength;

        public override bool CanSeek => false;

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            int count = packed.Read(buffer);
            if ((Allowance -= count) < 0)
                throw TooLong();

            return count;
        }

        protected override void Dispose(bool disposing)
        {
            packed.Dispose();
            base.Dispose(disposing);
        }
    }
}
