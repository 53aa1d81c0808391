using CountdownDb.Tables;
using Parquet;
using Parquet.Schema;

namespace CountdownDb.Files.Writing.Parquets;

/// <summary>A Parquet file, a row group at a time. One group is encoded on another thread while the next is filled.</summary>
internal sealed class RowGroups : IDisposable
{
    public const int Rows = 1 << 16;

    private readonly ParquetWriter _writer;
    private readonly DataField[] _fields;
    private ColumnBuffer[] _other;
    private Task _writing = Task.CompletedTask;

    public RowGroups(Stream output, IReadOnlyList<Heading> headings)
    {
        Columns = [.. headings.Select(ColumnBuffer.For)];
        _other = [.. headings.Select(ColumnBuffer.For)];
        _fields = Array.ConvertAll(Columns, column => column.Field);
        ParquetOptions options = new();
        foreach (
            Heading repeated in headings.Where(heading =>
                heading.Kind is CellKind.Integers or CellKind.Words || heading.Name == "technique"
            )
        )
            options.ColumnEncodingHints[repeated.Name] = EncodingHint.Dictionary;
        _writer = ParquetWriter.CreateAsync(new ParquetSchema(_fields), output, options).GetAwaiter().GetResult();
    }

    /// <summary>The group that is being filled.</summary>
    public ColumnBuffer[] Columns { get; private set; }

    /// <summary>How many more rows it can take.</summary>
    public int Room { get; private set; } = Rows;

    /// <summary>Counts rows that every column has been given.</summary>
    public void Added(int rows)
    {
        Room -= rows;
        if (Room == 0)
            Send();
    }

    public void Finish()
    {
        if (Room < Rows)
            Send();
        _writing.GetAwaiter().GetResult();
    }

    public void Dispose()
    {
        _writing.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        _writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private void Send()
    {
        _writing.GetAwaiter().GetResult();
        ColumnBuffer[] full = Columns;
        Columns = _other;
        _other = full;
        Room = Rows;
        _writing = Task.Run(async () =>
        {
            using ParquetRowGroupWriter group = _writer.CreateRowGroup();
            for (int index = 0; index < full.Length; index++)
                await full[index].WriteAsync(group, _fields[index]);
        });
    }
}
