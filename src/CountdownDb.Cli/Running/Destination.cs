using CountdownDb.App.Puzzles;
using CountdownDb.Cli.Terminal;
using CountdownDb.Documents.Exports;
using CountdownDb.Files.Writing;
using CountdownDb.Packs.Model;
using CountdownDb.Queries.Rows;
using CountdownDb.Tables;

namespace CountdownDb.Cli.Running;

/// <summary>Where results go, and in what format. Make it before any work, so that a bad name costs nothing.</summary>
internal sealed class Destination : IDisposable
{
    private readonly Session _session;
    private readonly OutputFile? _file;
    private readonly string? _path;

    public Destination(Session session, IReadOnlyList<OutputFormat>? formats = null)
    {
        formats ??= OutputFormats.Rows;
        _session = session;
        _path = session.Get(OutputOptions.Out) is { } path and not "-" ? path : null;
        bool isForExcel = session.Has(OutputOptions.Excel);
        OutputFormat defaultFormat = isForExcel ? OutputFormat.Csv : OutputFormat.Table;
        OutputFormat format = session.Get(OutputOptions.Format(formats))
            ?? (_path is null ? defaultFormat : OutputFormats.Parse(Path.GetExtension(_path), formats));
        Format = format.ForExcel(isForExcel);
        if (_path is null && Format.IsBinary())
            throw new InputException($"{Format.Name()} is written to a file: add --out FILE.{Format.Name()}.");
        _file = _path is null ? null : session.Workspace.NewOutput(_path, session.Has(OutputOptions.Force));
    }

    public OutputFormat Format { get; }

    public bool IsFile => _file is not null;

    /// <summary>Whether a person will read this, and has not asked for columns, so that it need not be a table.</summary>
    public bool WantsProse => Format == OutputFormat.Table && !_session.Has(OutputOptions.Columns);

    public void Write(Action<Stream> write)
    {
        _session.Progress.Clear();
        if (_file is not null)
            _file.Write(write);
        else if (_session.Streams.OutputIsTerminal)
            write(new ClearingStream(_session.Streams.Output, _session.Progress));
        else
            write(_session.Streams.Output);

        _session.Progress.Clear();
        if (_file is not null)
            _session.Say($"Wrote {_path}.");
    }

    public void WriteText(Action<TextWriter> write) =>
        Write(stream =>
        {
            using StreamWriter text = Streams.TextOn(stream);
            write(text);
        });

    /// <param name="puzzles">For row formats, the puzzles to write if not all.</param>
    public void WritePack(PackExport export, Pack pack, IEnumerable<PackPuzzle>? puzzles = null)
    {
        Write(stream => export.Write(stream, pack, puzzles, _session.Cancellation));
        if (export.WarningAbout(pack) is { } warning)
            _session.Warn([warning]);
    }

    public void WriteRows<TRow>(IReadOnlyList<Field<TRow>> fields, IEnumerable<TRow> rows) =>
        Write(stream => RowWriter.Write(stream, Format, fields, rows));

    public void WriteCells(IReadOnlyList<Heading> headings, IEnumerable<Cell[]> rows) =>
        Write(stream => RowWriter.Write(stream, Format, headings, rows));

    /// <param name="areUnsolved">Even the plain fields need a search.</param>
    public void WritePuzzles(IReadOnlyList<Field<PuzzleRecord>> fields, IEnumerable<PuzzleRecord> puzzles, bool areUnsolved = false)
    {
        if (areUnsolved || PuzzleCells.NeedSearches(fields))
            WriteCells(fields, PuzzleCells.Read(fields, puzzles, _session.Settings.Threads, _session.Cancellation));
        else
            WriteRows(fields, puzzles);
    }

    public void Dispose() => _file?.Dispose();

    /// <summary>Takes the progress line off the screen before results are written over it.</summary>
    private sealed class ClearingStream(Stream screen, ProgressLine progress) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            progress.Clear();
            screen.Write(buffer);
        }
    }
}
