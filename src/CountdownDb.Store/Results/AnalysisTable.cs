using CountdownDb.Analysis;
using CountdownDb.EveryTarget;
using CountdownDb.Rules;
using CountdownDb.Store.Checksums;

namespace CountdownDb.Store.Results;

/// <summary>
/// A table with a row for each analysed set. A row's checksum covers every blob of its table, so a released table can never
/// gain a column. A new column of the analysis gets a new table.
/// </summary>
/// <param name="Columns">Its blobs, in the order in which the row's checksum takes them.</param>
internal sealed record AnalysisTable(string Name, AnalysisColumn[] Columns)
{
    public static AnalysisTable[] All { get; } =
    [
        new("set_analysis", [AnalysisColumn.Difficulties, AnalysisColumn.Techniques, AnalysisColumn.Solutions, AnalysisColumn.Peaks]),
        new("set_themes", [AnalysisColumn.Tricks, AnalysisColumn.Neighbours]) { HasChances = true },
    ];

    /// <summary>Whether it also has the blob in which the views look up a puzzle's chance. That follows from the tiles, and has no checksum.</summary>
    public bool HasChances { get; private init; }

    public string ColumnNames => string.Join(", ", Array.ConvertAll(Columns, column => column.Name));

    /// <summary>Returns which of the tables holds a column, and which of that table's blobs it is.</summary>
    public static (int Table, int Blob) Locate(AnalysisColumn column)
    {
        for (int table = 0; table < All.Length; table++)
        {
            int blob = Array.IndexOf(All[table].Columns, column);
            if (blob >= 0)
                return (table, blob);
        }

        throw new InvalidOperationException($"No table holds the column {column.Name}.");
    }

    public long ChecksumOf(string gameKey, TileSet tiles, SetAnalysis analysis)
    {
        Checksum checksum = default(Checksum).Add(gameKey).Add(tiles.ToString());
        foreach (AnalysisColumn column in Columns)
            checksum = checksum.Add(column.In(analysis).Bytes);
        return checksum.Value;
    }
}
