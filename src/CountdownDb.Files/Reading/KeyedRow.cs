namespace CountdownDb.Files.Reading;

/// <summary>A record that brings its own keys, as in JSON and Parquet. A bare list or text has none.</summary>
internal sealed record KeyedRow(string Place, string[] Keys, string[] Cells, string? Problem = null);
